"""What a provider is asked, and what it says of itself."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Protocol

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.progress import Progress, ignore_progress
from metamorpho_tm.text.segment import Segment

Pairs = tuple[tuple[str, str], ...]


@dataclass(frozen=True, slots=True)
class Hints:
    """What the memory knows of a segment, for a provider that can start from it."""

    units: Pairs = ()
    composite: str = ""
    terms: Pairs = ()
    sentence: str = ""
    """For a phrase, the segment that it stands in."""


@dataclass(frozen=True, slots=True)
class Request:
    segment: Segment
    source_language: str
    target_language: str
    hints: Hints = Hints()


class Provider(Protocol):
    def translate(self, requests: Sequence[Request], progress: Progress = ignore_progress) -> list[Segment | None]:
        """A translation or None for each request. They share their languages."""


class Rejected(MetaMorphoError):
    """The provider will not take these texts, but may take others. Any other error means that it is out of order."""


@dataclass(frozen=True, slots=True)
class Setup:
    """A user's choice. An empty address or model stands for the provider's default."""

    provider: str
    address: str = ""
    model: str = ""


@dataclass(frozen=True, kw_only=True)
class Description:
    label: str
    make: Callable[[Setup], Provider]
    """Quick: it starts and loads nothing."""
    batch: int
    """The most texts in one call."""
    hosts: tuple[str, ...] = ()
    """Where it sends to by default. Empty for one that runs inside the program."""
    model: str = ""
    """What to enter as its model. Empty if it has none."""
    takes_hints: bool = False
    cached: bool = True
