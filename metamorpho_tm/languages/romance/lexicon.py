"""The genders of nouns and the list of adjectives, as `train_lexicon.py` gathers them."""

import json
import lzma
from collections import Counter
from dataclasses import asdict, dataclass
from functools import cached_property
from pathlib import Path
from typing import NamedTuple, Self

LEXICON_FILE = "lexicon.json.xz"
_LONGEST_ENDING = 6
_SURE_SHARE, _SURE_NOUNS = 0.985, 25
_SMOOTHING = 1.5


class Gender(NamedTuple):
    value: str
    sure: bool
    """Whether it may overrule the article that stands before the noun."""


@dataclass
class Lexicon:
    genders: dict[str, str]
    """The commoner gender of each noun, by its singular."""
    doubtful: list[str]
    """The nouns that have both genders, or too little evidence for one."""
    adjectives: list[str]

    @classmethod
    def load(cls, path: Path) -> Self:
        return cls(**json.loads(lzma.decompress(path.read_bytes())))

    def save(self, path: Path) -> None:
        path.write_bytes(lzma.compress(json.dumps(asdict(self), ensure_ascii=False, sort_keys=True).encode()))

    def gender(self, noun: str) -> Gender:
        if noun in self.genders:
            return Gender(self.genders[noun], noun not in self._doubtful)
        first = noun.partition("-")[0]
        if first != noun and first in self.genders:
            return Gender(self.genders[first], False)
        return self.gender_by_ending(noun)

    def gender_by_ending(self, noun: str) -> Gender:
        """Each longer ending refines what the shorter ones say."""
        feminine, sure = 0.45, ""
        for length in range(1, min(len(noun), _LONGEST_ENDING) + 1):
            women, men = (self._endings[noun[-length:], gender] for gender in ("Fem", "Masc"))
            feminine = (women + _SMOOTHING * feminine) / (women + men + _SMOOTHING)
            if women + men >= _SURE_NOUNS and max(women, men) >= _SURE_SHARE * (women + men):
                sure = "Fem" if women > men else "Masc"
        value = "Fem" if feminine > 0.5 else "Masc"
        return Gender(value, value == sure and noun.isalpha())

    @cached_property
    def _doubtful(self) -> frozenset[str]:
        return frozenset(self.doubtful)

    @cached_property
    def _endings(self) -> Counter[tuple[str, str]]:
        return Counter(
            (noun[-length:], gender)
            for noun, gender in self.genders.items()
            for length in range(1, min(len(noun), _LONGEST_ENDING) + 1)
        )
