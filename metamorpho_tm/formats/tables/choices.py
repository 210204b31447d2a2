"""What a user can choose about the reading of a memory or a glossary, and what there is to choose from."""

from dataclasses import dataclass, field
from typing import Literal

from metamorpho_tm.errors import MetaMorphoError

Option = Literal["encoding", "separator", "sheet", "columns", "drafts"]

SEPARATORS = {"tab": "\t", "semicolon": ";", "comma": ",", "bar": "|"}


@dataclass(frozen=True, slots=True)
class Choices:
    """What is left at None is found out from the file."""

    encoding: str | None = None
    separator: str | None = None
    """A key of `SEPARATORS`."""
    sheet: str | None = None
    columns: tuple[str, str] | None = None
    """The source and the target column, each by its heading, its letter or its number."""
    header: bool | None = None
    drafts: bool = False
    """Take the unconfirmed translations of a bilingual document too."""


AUTOMATIC = Choices()


@dataclass(slots=True)
class Findings:
    """How a file was read. A reader fills it in as it goes, so it tells something even after an error."""

    notices: list[str] = field(default_factory=list)
    doubts: list[Option] = field(default_factory=list)
    """The choices that were made for the user, and may be wrong."""
    encoding: str | None = None
    """Of a text file."""
    separator: str | None = None
    sheets: list[str] = field(default_factory=list)
    sheet: str | None = None
    columns: dict[str, str] = field(default_factory=dict)
    """The text at the top of each column, by its letter."""
    chosen: tuple[str, str] | None = None
    header: bool = False
    drafts: int = 0

    def doubt(self, option: Option, notice: str) -> None:
        if notice not in self.notices:
            self.notices.append(notice)
        if option not in self.doubts:
            self.doubts.append(option)


class AmbiguousColumns(MetaMorphoError):
    """The caller must name the columns. `cause` is the message without its advice for the command line."""

    def __init__(self, cause: str, advice: str = "Choose two with --columns, as in A,B.") -> None:
        super().__init__(f"{cause} {advice}")
        self.cause = cause
