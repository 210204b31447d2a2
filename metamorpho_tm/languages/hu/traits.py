"""What a word's spelling does not show: its harmony, its stems, its link vowel. Looked up, or else predicted."""

import json
import lzma
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Self

from metamorpho_resources import MODELS
from metamorpho_tm.analysis.tokens import parse_features
from metamorpho_tm.languages.hu.foreign import FOREIGN_SPELLING
from metamorpho_tm.languages.hu.sounds import BACK, vowels
from metamorpho_tm.languages.hu.speech import SPOKEN_TRAITS
from metamorpho_tm.languages.hu.verb_stems import PREFIXES

TRAITS_FILE = "inflection.json.xz"
_NOMINAL_CLASSES = ("NOUN", "ADJ", "PROPN")
_LONGEST_ENDING = 6
_VOWEL_KINDS = str.maketrans(BACK + "őüűí", "a" * len(BACK) + "öööi")


@dataclass(frozen=True, eq=False)
class Traits:
    words: dict[str, dict[str, str]]
    """By word class and lemma: the traits that the training data showed, as "link=low|stem=short"."""
    weights: dict[str, dict[str, dict[str, int]]]
    """By trait, clue and value: a linear model for the traits that it did not show."""

    @classmethod
    def load(cls, path: Path) -> Self:
        return cls(**json.loads(lzma.decompress(path.read_bytes())))

    def save(self, path: Path) -> None:
        data = {"words": self.words, "weights": self.weights}
        path.write_bytes(lzma.compress(json.dumps(data, ensure_ascii=False, sort_keys=True).encode()))

    def knows(self, word: str, word_class: str) -> bool:
        return any(word in self.words[other] for other in _related(word_class))

    def value(self, word: str, word_class: str, trait: str, values: Sequence[str]) -> str:
        if (seen := self._seen(word, word_class).get(trait, "")) in values:
            return seen
        part = self.last_part(word, word_class)
        # An adjective in -i may look like a compound by chance.
        if (
            part
            and len(part) > 2
            and word[-1] != "i"
            and (seen := self._seen(part, word_class).get(trait, "")) in values
        ):
            return seen
        weights = self.weights.get(trait_key(word_class, trait), {})
        scores: dict[str, int] = defaultdict(int)
        for clue in self.clues(word, word_class, trait):
            for value, weight in weights.get(clue, {}).items():
                scores[value] += weight
        return max(values, key=scores.__getitem__)

    def last_part(self, word: str, word_class: str) -> str | None:
        """The last part of a word that is made of two known ones."""
        return next((word[cut:] for cut in self._cuts(word, word_class) if self._is_first_part(word[:cut])), None)

    def clues(self, word: str, word_class: str, trait: str) -> list[str]:
        return self.spelling_clues(word, word_class, trait) + self.lexicon_clues(word, word_class, trait)

    def lexicon_clues(self, word: str, word_class: str, trait: str) -> list[str]:
        """What is known of this very word: its other traits, and this trait in another word class."""
        found = [f"own {name} {value}" for name, value in self._seen(word, word_class).items() if name != trait]
        for other in _related(word_class)[1:]:
            if word in self.words[other]:
                found += [f"{word_class} as {other} {self._seen(word, other).get(trait)}", f"as {other}-{word[-1:]}"]
        return found

    def spelling_clues(self, word: str, word_class: str, trait: str) -> list[str]:
        sounds = vowels(word)
        kinds = sounds.translate(_VOWEL_KINDS)
        has_back, size = "a" in kinds, min(len(sounds), 4)
        spelling = "foreign" if FOREIGN_SPELLING.search(word) else "plain" if word.isascii() else "accented"
        found = [word_class, f"{word_class} {spelling}", f"{spelling} {word[-2:]}", f"{spelling} ={sounds[-2:]}"]
        found += [f"-{word[-n:]}" for n in range(1, min(len(word), _LONGEST_ENDING) + 1)]
        for n in (1, 2, 3):
            found += [f"{word_class}-{word[-n:]}", f"{size}-{word[-n:]}", f"={kinds[-n:]}", f"{has_back}={kinds[-n:]}"]
            found.append(f"{kinds[-2:]}-{word[-n - 1 :]}")
        for cut in (1, 2, 3):
            root = word[:-cut]
            if len(root) > 2 and (known := "".join(c[0] for c in self.words if root in self.words[c])):
                found += [f"root-{word[-cut:]}", f"root {''.join(sorted(known))}-{word[-cut:]}"]
                if trait == "harmony":
                    found += [f"root {self._seen(root, c).get(trait)}-{word[-cut:]}" for c in ("NOUN", "VERB")]
        if word_class != "VERB" and word.startswith("leg"):
            found.append(f"leg-{word[-2:]}")
        return found + list(self._compound_clues(word, word_class, trait, has_back))

    def _compound_clues(self, word: str, word_class: str, trait: str, has_back: bool) -> Iterator[str]:
        told = False
        for cut in self._cuts(word, word_class):
            part = word[cut:]
            sure = self._is_first_part(word[:cut])
            size = min(len(part), 6)
            if sure:
                yield f"parts {size} {has_back} {vowels(part).translate(_VOWEL_KINDS)[-2:]}"
            value = next(filter(None, (self._seen(part, other).get(trait) for other in _related(word_class))), None)
            if value and (sure or not told):
                yield from (f"part {sure} {value}", f"part {sure} {size} {value}")
                told = True
                if sure:
                    return

    def _cuts(self, word: str, word_class: str) -> Iterator[int]:
        return (cut for cut in range(2, len(word) - 1) if self.knows(word[cut:], word_class))

    def _is_first_part(self, start: str) -> bool:
        return start in PREFIXES or (len(start) > 2 and (start in self.words["NOUN"] or start in self.words["ADJ"]))

    def _seen(self, word: str, word_class: str) -> dict[str, str]:
        if word_class != "VERB" and word in SPOKEN_TRAITS:
            return {"harmony": "front", "stem": "same", **SPOKEN_TRAITS[word]}
        return parse_features(self.words[word_class].get(word, ""))


@cache
def shipped_traits() -> Traits:
    return Traits.load(MODELS / "hu" / TRAITS_FILE)


def trait_key(word_class: str, trait: str) -> str:
    return f"verb {trait}" if word_class == "VERB" else trait


def _related(word_class: str) -> tuple[str, ...]:
    return (word_class,) if word_class == "VERB" else (word_class, *(c for c in _NOMINAL_CLASSES if c != word_class))
