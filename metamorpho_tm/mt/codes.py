"""The parts of a language code that providers tell apart."""

from metamorpho_tm.text.language_codes import normalize, primary


def subtags(code: str) -> set[str]:
    """Its script and region."""
    return set(normalize(code).split("-")[1:])


def is_traditional_chinese(code: str) -> bool:
    details = subtags(code)
    return primary(code) == "zh" and "Hans" not in details and bool(details & {"Hant", "TW", "HK", "MO"})
