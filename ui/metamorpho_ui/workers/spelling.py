"""What the spelling worker does. It keeps one dictionary loaded, since a large one takes seconds."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING

from metamorpho_tm.progress import Progress
from metamorpho_tm.spelling.personal import WordList
from metamorpho_tm.text.segment import Segment
from metamorpho_ui.i18n import tr

if TYPE_CHECKING:
    from metamorpho_tm.spelling.checker import Checker


@dataclass(frozen=True)
class Speller:
    dictionary: Path
    word_list: WordList
    ignored: frozenset[str]

    def misspelled(self, segment: Segment, progress: Progress) -> list[tuple[int, int]]:
        return _checker(self.dictionary).misspelled(segment, self._accepted())

    def first_misspelled(self, segments: Sequence[Segment], progress: Progress) -> tuple[int, int, int] | None:
        """The place of the first segment with a wrong word, and that word's start and end."""
        accepted = self._accepted()
        for place, segment in enumerate(segments):
            progress(tr("Checking the spelling"), place, len(segments))
            if wrong := _checker(self.dictionary).misspelled(segment, accepted):
                return place, *wrong[0]
        return None

    def corrections(self, word: str, progress: Progress) -> list[str]:
        return _checker(self.dictionary).corrections(word, self.word_list.words())

    def _accepted(self) -> frozenset[str]:
        return self.ignored.union(self.word_list.words())


@lru_cache(maxsize=1)
def _checker(dictionary: Path) -> "Checker":
    # The window imports this module to name its tasks, and has no use for spylls.
    from metamorpho_tm.spelling.checker import Checker

    return Checker(dictionary)
