"""Finds the lemma of a tagged word: from a list of exceptions, else by rules on its ending."""

import json
import lzma
from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path
from typing import Self

from metamorpho_tm.analysis.tokenizer import fold

LONGEST_ENDING = 8
_SHORTEST_COMPOUND_PART = 4
_KNOWN_LEMMA_FACTOR = 30.0
_KNOWN_COMPOUND_FACTOR = 6.0
_POS_ONLY_WEIGHT = 0.15

Edits = dict[str, int]
"""Counts of edits, each as "front 2 a": cut "front" from the front and two letters from the end, then add "a"."""


@dataclass
class Lemmatizer:
    rules: dict[str, dict[str, Edits]]
    """By tag ("NOUN", and "NOUN Case=Acc|Number=Sing") and ending."""
    lemmas: dict[str, set[str]]
    """The known lemmas of each part of speech."""
    exceptions: dict[str, str]
    """By "form NOUN", and by "form NOUN features" where the features decide."""

    @classmethod
    def load(cls, path: Path) -> Self:
        data = json.loads(lzma.decompress(path.read_bytes()))
        return cls(data["rules"], {pos: set(known) for pos, known in data["lemmas"].items()}, data["exceptions"])

    def save(self, path: Path) -> None:
        lemmas = {pos: sorted(known) for pos, known in self.lemmas.items()}
        data = {"rules": self.rules, "lemmas": lemmas, "exceptions": self.exceptions}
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
        return max(chances, key=lambda lemma: chances[lemma] * self._familiarity(lemma, pos))

    def _edits(self, form: str, by_ending: dict[str, Edits]) -> dict[str, float]:
        """Each longer ending refines what the shorter ones say (Witten-Bell interpolation)."""
        chances: dict[str, float] = {}
        for length in range(min(len(form), LONGEST_ENDING) + 1):
            if (edits := by_ending.get(form[len(form) - length :])) is not None:
                total = sum(edits.values()) + len(edits)
                chances = {edit: chance * len(edits) / total for edit, chance in chances.items()}
                for edit, count in edits.items():
                    chances[edit] = chances.get(edit, 0.0) + count / total
        return chances

    def _familiarity(self, lemma: str, pos: str) -> float:
        known = self.lemmas.get(pos, set())
        if lemma in known:
            return _KNOWN_LEMMA_FACTOR
        last_parts = (lemma[start:] for start in range(2, len(lemma) - _SHORTEST_COMPOUND_PART + 1))
        return _KNOWN_COMPOUND_FACTOR if any(part in known for part in last_parts) else 1.0
