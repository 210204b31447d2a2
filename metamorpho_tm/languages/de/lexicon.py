"""The gender and the plural of a noun: from the list, else from a compound's last part, else from the ending."""

import json
import lzma
import re
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import NamedTuple, Self

from metamorpho_resources import MODELS
from metamorpho_tm.languages.word_lists import words

NOUN_FILE = "nouns.json.xz"
LONGEST_ENDING = 5
WEAK = "weak"
"""In the place of a plural: -(e)n in every form but the nominative singular."""
PLURAL_ONLY = "only"
_SHORT_PARTS = words("tag weg zug art typ bit tür uhr rad ton amt bau gas maß fuß bus set pad box hof arm ort")
"""Other nouns of three letters end too many words by chance, as "Tor" ends "Operator"."""
_FEMININE = re.compile(r"..(ung|heit|keit|schaft|[stgx]ion|tät|enz|anz|erin)$")


class Noun(NamedTuple):
    gender: str
    plural: str
    """An edit such as "^0er": an umlaut, cut no letter, add "er". Or `WEAK` or `PLURAL_ONLY`."""
    sure: bool = True
    """False if the gender is only guessed from the ending."""


@dataclass(frozen=True)
class Lexicon:
    """All keys are in lower case."""

    genders: dict[str, str]
    plurals: dict[str, str]
    gender_by_ending: dict[str, str]
    plural_by_ending: dict[str, str]
    """By gender and ending: "Fem ung"."""

    @classmethod
    def load(cls, path: Path) -> Self:
        return cls(**json.loads(lzma.decompress(path.read_bytes())))

    def save(self, path: Path) -> None:
        path.write_bytes(lzma.compress(json.dumps(vars(self), ensure_ascii=False, sort_keys=True).encode()))

    def noun(self, lemma: str, gender: str = "") -> Noun:
        """`gender` is believed for a word whose own is not known."""
        parts = _last_parts(lemma)
        word = parts[0]
        listed = next((part for part in parts if part in self.genders), "")
        known = self.genders[listed] if listed else "Fem" if _FEMININE.search(word) else ""
        endings = [word[len(word) - length :] for length in range(min(len(word), LONGEST_ENDING), -1, -1)]
        gender = known or gender or next(filter(None, map(self.gender_by_ending.get, endings)))
        plural = next((self.plurals[part] for part in parts if part in self.plurals and len(part) >= len(listed)), "")
        if not plural and not lemma.rpartition("-")[2][-1:].islower():
            plural = "0s"
        guesses = (self.plural_by_ending.get(f"{gender} {ending}") for ending in endings)
        return Noun(gender, plural or next(filter(None, guesses)), bool(known))

    def known_length(self, lemma: str) -> int:
        """The length of the longest last part that is listed, or 0."""
        return next((len(part) for part in _last_parts(lemma) if part in self.genders or part in self.plurals), 0)


@cache
def lexicon() -> Lexicon:
    return Lexicon.load(MODELS / "de" / NOUN_FILE)


def _last_parts(lemma: str) -> list[str]:
    """The word after its last hyphen, and each end of it that may be a word, the longest first."""
    word = lemma.lower().rpartition("-")[2]
    parts = [word, *(word[start:] for start in range(max(2, len(word) - 30), len(word) - 3))]
    return [*parts, word[-3:]] if len(word) > 5 and word[-3:] in _SHORT_PARTS else parts
