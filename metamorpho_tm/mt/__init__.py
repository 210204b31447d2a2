"""Machine translation, the last step of the fall-back order. A provider is one module and one line in `PROVIDERS`."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Protocol

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.suggestion import Suggestion
from metamorpho_tm.text.segment import Segment


@dataclass(frozen=True, slots=True)
class Request:
    segment: Segment
    source_language: str
    target_language: str
    suggestions: Sequence[Suggestion] = ()
    """What the memory offers, for providers that can start from it."""


class Provider(Protocol):
    def translate(self, request: Request) -> Segment | None:
        """The translation, or None if there is none to offer. A failure raises `MetaMorphoError`."""


PROVIDERS: dict[str, Callable[[], Provider]] = {}


def provider(name: str) -> Provider:
    if name not in PROVIDERS:
        known = ", ".join(sorted(PROVIDERS)) or "none"
        raise MetaMorphoError(f"There is no machine translation provider named {name!r}. Providers: {known}.")
    return PROVIDERS[name]()
