"""The files that the workbench opens: its own by a double click, the others through "Open with"."""

from dataclasses import dataclass

from metamorpho_tm.formats import DOCUMENT_FORMATS
from metamorpho_tm.formats.memories import MEMORY_SUFFIXES
from metamorpho_tm.project.project import MEMORY_SUFFIX, PROJECT_SUFFIX


@dataclass(frozen=True)
class OwnType:
    name: str
    suffix: str
    title: str
    hungarian_title: str

    @property
    def mime_type(self) -> str:
        return f"application/x-metamorpho-{self.name}"


OWN_TYPES = (
    OwnType("project", PROJECT_SUFFIX, "MetaMorpho TM project", "MetaMorpho TM-projekt"),
    OwnType("memory", MEMORY_SUFFIX, "MetaMorpho TM memory", "MetaMorpho TM-fordítómemória"),
)


def other_suffixes() -> list[str]:
    """Windows and macOS go by a name's last suffix alone, so .tmx.gz is not among them."""
    suffixes = (*(suffix for each in DOCUMENT_FORMATS for suffix in each.suffixes), *MEMORY_SUFFIXES)
    return [suffix for suffix in suffixes if suffix.count(".") == 1]
