"""Finds the lemma of a tagged word: from a list of exceptions, else by rules on its ending."""

import json
import lzma
import math
from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path
from typing import Self

from metamorpho_tm.analysis.tokenizer import fold

LEMMA_FILE = "lemmas.json.xz"
LONGEST_ENDING = 8
_SHORTEST_COMPOUND_PART = 3
_KNOWN_LEMMA_FACTOR = 100.0
_KNOWN_COMPOUND_FACTOR = 8.0
_RELATED_LEMMA_FACTOR = 40.0
_SHORT_FACTOR = 30.0
_HIGHEST_FAMILIARITY = 20_000.0
_FORM_COUNT_POWER = 1.5
_RELATED = {"NOUN": ("ADJ",), "ADJ": ("NOUN",), "PROPN": ("NOUN",)}
_FIRST_PARTS = ("NOUN", "ADJ", "ADV", "PART")
_POS_ONLY_WEIGHT = 0.3

Edits = dict[str, int]
"""Counts of edits, each as "front 2 a": cut "front" from the front and two letters from the end, then add "a"."""


@dataclass
class Lemmatizer:
    rules: dict[str, dict[str, Edits]]
    """By tag ("NOUN", and "NOUN Case=Acc|Number=Sing") and ending."""
    lemmas: dict[str, dict[str, int]]
    """The known lemmas of each part of speech, each with the number of its forms that were seen."""
    exceptions: dict[str, str]
    """By "form NOUN", and by "form NOUN features" where the features decide."""

    @classmethod
    def load(cls, path: Path) -> Self:
        data = json.loads(lzma.decompress(path.read_bytes()))
        return cls(data["rules"], data["lemmas"], data["exceptions"])

    def save(self, path: Path) -> None:
        data = {"rules": self.rules, "lemmas": self.lemmas, "exceptions": self.exceptions}
        path.write_bytes(lzma.compress(json.dumps(data, ensure_ascii=False, sort_keys=True).encode()))

    def __call__(self, surface: str, pos: str, features: str) -> str:
        form = fold(surface)
        key = f"{form} {pos}"
        lemma = self.exceptions.get(f"{key} {features}") or self.exceptions.get(key) or self.guess(form, pos, features)
        if pos != "PROPN" and surface[1:] == form[1:]:
            return lemma
        # Names and abbreviations keep their capitals.
        shared = next((i for i, (a, b) in enumerate(zip(form, lemma, strict=False)) if a != b), len(lemma))
        return surface[:shared] + lemma[shared:] if len(surface) == len(form) else lemma

    def guess(self, form: str, pos: str, features: str) -> str:
        chances: dict[str, float] = defaultdict(float, {form: 1e-4})
        for tag, weight in ((f"{pos} {features}", 1.0), (pos, _POS_ONLY_WEIGHT)):
            for edit, chance in self._edits(form, self.rules.get(tag, {})).items():
                front, back, addition = edit.split(" ", 2)
                if form.startswith(front) and len(front) + int(back) < len(form):
                    chances[form[len(front) : len(form) - int(back)] + addition] += weight * chance
        best, best_score = form, 0.0
        for lemma in sorted(chances, key=chances.__getitem__, reverse=True):
            if chances[lemma] * _HIGHEST_FAMILIARITY < best_score:
                break
            if (score := chances[lemma] * min(self._familiarity(lemma, pos), _HIGHEST_FAMILIARITY)) > best_score:
                best, best_score = lemma, score
        return best

    def _edits(self, form: str, by_ending: dict[str, Edits]) -> dict[str, float]:
        """Each longer ending refines what the shorter ones say (Witten-Bell interpolation)."""
        chances: dict[str, float] = defaultdict(float)
        share = 1.0
        for length in range(min(len(form), LONGEST_ENDING), -1, -1):
            if (edits := by_ending.get(form[len(form) - length :])) is not None:
                share /= sum(edits.values()) + len(edits)
                for edit, count in edits.items():
                    chances[edit] += share * count
                share *= len(edits)
        return chances

    def _familiarity(self, lemma: str, pos: str) -> float:
        """A lemma with many forms is surely a word. One with a single form may be a slip of the treebank."""
        known = self.lemmas.get(pos, {})
        if lemma in known:
            # A letter or two is the start of too many words.
            return _KNOWN_LEMMA_FACTOR * math.pow(known[lemma], _FORM_COUNT_POWER) if len(lemma) > 2 else _SHORT_FACTOR
        if len(lemma) > 2 and self._is_among(lemma, _RELATED.get(pos, ())):
            return _RELATED_LEMMA_FACTOR
        for start in range(2, len(lemma) - _SHORTEST_COMPOUND_PART + 1):
            first, forms = lemma[:start], known.get(lemma[start:])
            if forms and (first[-1] == "-" or (start > 2 and self._is_among(first, _FIRST_PARTS))):
                return _KNOWN_COMPOUND_FACTOR * math.pow(forms, _FORM_COUNT_POWER)
        return 1.0

    def _is_among(self, lemma: str, parts_of_speech: tuple[str, ...]) -> bool:
        return any(lemma in self.lemmas.get(pos, ()) for pos in parts_of_speech)
