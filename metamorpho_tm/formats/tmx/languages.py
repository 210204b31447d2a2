"""Which languages a TMX file holds, and which of them make the pair."""

from collections import Counter
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import permutations

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.text.language_codes import is_code, normalize, primary, same_language


@dataclass(slots=True)
class Survey:
    """The languages met so far."""

    declared: str = ""
    """The source language that the file names."""
    units: Counter[tuple[str, ...]] = field(default_factory=Counter)
    """How many units hold each combination of codes."""

    def codes(self) -> Counter[str]:
        """How many units hold each code, in the order of first appearance."""
        codes: Counter[str] = Counter()
        for combination, units in self.units.items():
            codes.update(dict.fromkeys(filter(None, combination), units))
        return codes

    def listing(self) -> str:
        return ", ".join(self.codes()) or "none"


class AmbiguousLanguages(MetaMorphoError):
    """The caller must name the pair. `languages` are the file's, for a dialog to offer."""

    def __init__(self, message: str, languages: tuple[str, ...]) -> None:
        super().__init__(message)
        self.languages = languages


@lru_cache(maxsize=1024)
def read_code(attribute: str) -> str:
    """Empty for what is no language, such as `*all*`."""
    return normalize(attribute) if is_code(attribute) else ""


@lru_cache(maxsize=1024)
def choose_variant(codes: tuple[str, ...], wanted: str, other: str) -> int | None:
    """The position of the code that best stands for `wanted`: itself, a wider or narrower one, or another region's.

    In a pair such as en-US and en-GB the region is all that tells the sides apart, so there it must agree.
    """
    if wanted in codes:
        return codes.index(wanted)
    fitting = [at for at, code in enumerate(codes) if code and same_language(code, wanted)]
    if same_language(wanted, other):
        fitting = [at for at in fitting if _narrows(codes[at], wanted) and not _narrows(codes[at], other)]
    return min(fitting, key=lambda at: (not _narrows(wanted, codes[at]), not _narrows(codes[at], wanted)), default=None)


def variant_notices(survey: Survey, name: str, source: str, target: str) -> tuple[str, ...]:
    """Tells where another region's text was taken for a side of the pair, and where a variant was left out."""
    counts: Counter[str] = Counter()
    for codes, units in survey.units.items():
        chosen = choose_variant(codes, source, target), choose_variant(codes, target, source)
        if chosen[0] is None or chosen[1] is None:
            continue
        for code, wanted in ((codes[chosen[0]], source), (codes[chosen[1]], target)):
            if not _narrows(code, wanted) and not _narrows(wanted, code):
                counts[f"text in {code} was taken for {wanted}"] += units
        if sum(same_language(code, source) or same_language(code, target) for code in codes) > 2:
            counts["one of several variants in a language was taken"] += units
    return tuple(f"{name}: in {n:,} of the units, {what}." for what, n in counts.items())


def choose_pair(survey: Survey, name: str, source: str | None, target: str | None) -> tuple[str, str]:
    """Fills in the languages that the user left out."""
    codes = survey.codes()
    if not source and survey.declared and survey.declared != target:
        source = _usual_code(survey.declared, codes)
        if target and same_language(source, target) and len({primary(code) for code in codes}) > 1:
            source = None
    if not source and not target and codes:
        # The file names no source language. With two to choose from, tools write the source first.
        first = next(iter(codes))
        source = first if _counterpart(survey, first) else None
    if source and not target:
        target = _counterpart(survey, source)
    elif target and not source:
        source = _counterpart(survey, target)
    if not source or not target:
        missing = " and ".join(option for option, code in (("--source", source), ("--target", target)) if not code)
        raise AmbiguousLanguages(
            f"{name} does not show which language pair is meant (its languages: {survey.listing()}). "
            f"Choose it with {missing}.",
            tuple(codes),
        )
    return source, target


def _narrows(code: str, wider: str) -> bool:
    return f"{code}-".startswith(f"{wider}-")


def _usual_code(declared: str, codes: Counter[str]) -> str:
    if declared in codes:
        return declared
    return next((code for code, _ in codes.most_common() if same_language(code, declared)), declared)


def _counterpart(survey: Survey, known: str) -> str | None:
    """The one other language of the file. Two regions of it side by side in a unit are two languages."""
    codes = [code for code, _ in survey.codes().most_common()]
    others = [code for code in codes if not same_language(code, known)]
    if not others:
        beside = [code for code in codes if any(known != code in unit and known in unit for unit in survey.units)]
        return beside[0] if len(beside) == 1 else None
    rivals = any(
        pair[0] in others and pair[1] in others for unit in survey.units for pair in permutations(set(unit), 2)
    )
    return None if rivals or len({primary(code) for code in others}) > 1 else others[0]
