"""Puts the cache and batching before a provider, and turns its failures into messages."""

from collections.abc import Sequence
from dataclasses import replace
from textwrap import shorten

from metamorpho_tm.errors import Cancelled, MetaMorphoError
from metamorpho_tm.mt import cache
from metamorpho_tm.mt.checks import is_plausible
from metamorpho_tm.mt.interface import Description, Hints, Rejected, Request, Setup
from metamorpho_tm.progress import Progress, ignore_progress
from metamorpho_tm.text.segment import Segment

_MOST_REJECTIONS = 3
"""In a row. Then the fault is hardly in the texts."""


class Service:
    """A provider that raises no error. After a failure it answers from the cache alone, until `resume`."""

    def __init__(self, setup: Setup, description: Description) -> None:
        self.setup, self.description = setup, description
        self.provider = description.make(setup)
        self._problems: list[str] = []
        self._rejections = 0
        self.out_of_order = False

    def resume(self) -> None:
        self._rejections, self.out_of_order = 0, False

    def take_problems(self) -> list[str]:
        """Those that have come up since the last call."""
        problems, self._problems = list(dict.fromkeys(self._problems)), []
        return problems

    def translate(self, requests: Sequence[Request], progress: Progress = ignore_progress) -> list[Segment | None]:
        if not self.description.takes_hints:
            requests = [replace(request, hints=Hints()) for request in requests]
        keys = [cache.key_of(self.setup, request) for request in requests]
        known = cache.recall(keys) if self.description.cached else {}
        waiting = list({key: each for key, each in zip(keys, requests, strict=True) if key not in known}.items())
        for start in range(0, len(waiting), self.description.batch):
            progress("Translating by machine", start, len(waiting))
            new = self._ask(waiting[start : start + self.description.batch], progress)
            if new and self.description.cached:
                cache.keep(new)
            known |= new
        return [known.get(key) for key in keys]

    def _ask(self, batch: list[tuple[bytes, Request]], progress: Progress) -> dict[bytes, Segment]:
        if self.out_of_order:
            return {}
        try:
            replies = self.provider.translate([request for _, request in batch], progress)
        except Rejected as error:
            # A server may limit the size of a request without saying so beforehand.
            if half := len(batch) // 2:
                return self._ask(batch[:half], progress) | self._ask(batch[half:], progress)
            self._problems.append(str(error))
            self._rejections += 1
            self.out_of_order = self._rejections >= _MOST_REJECTIONS
            return {}
        except Cancelled:
            raise
        except Exception as error:
            # The libraries behind a provider fail in many ways, and their messages might quote a key.
            unforeseen = f"{self.description.label} failed unexpectedly ({type(error).__name__})."
            self._problems.append(str(error) if isinstance(error, MetaMorphoError) else unforeseen)
            self.out_of_order = True
            return {}
        self._rejections, usable = 0, {}
        for (key, request), reply in zip(batch, replies, strict=True):
            if reply and is_plausible(request.segment, reply):
                usable[key] = reply
            else:
                text = shorten(request.segment.text, 60, placeholder="…")
                self._problems.append(f"{self.description.label} gave no usable translation of “{text}”.")
        return usable
