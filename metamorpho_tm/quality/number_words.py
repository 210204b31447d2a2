"""Small numbers in words, since style guides differ on where digits begin. CLDR's rules for them are not in Babel."""

from functools import cache

import regex

from metamorpho_tm.text.language_codes import primary

# From zero to twelve. Each is the beginning of a word: a cardinal, an ordinal or a word made from one.
_WORDS = {
    "en": r"zero|null|nought one\b|first|once|single two|second|twice|double|both three|third|triple four five|fifth "
    r"six seven eight nine|ninth ten\b|tenth eleven twelve|twelfth|dozen",
    "hu": r"null|zér egy|első két|kett|másod|dupl három|harm|hárm négy|negyed öt hat(?:\b|o|tal|nál) hét|het[ei] nyolc "
    r"kilenc tíz|tized tizenegy tizenk[ée]t|tucat",
    "de": r"null ein|erst zwei|doppel|beide drei|dritt vier fünf sechs sieb acht neun zehn elf zwölf|dutzend",
    "es": r"cero un[oa]?\b|primer dos\b|segund|doble tres|tercer cuatro|cuart cinco|quint seis|sext siete|séptim "
    r"ocho|octav nueve|noven diez|décim once|undécim doce|duodécim",
    "fr": r"zéro une?\b|premi deux|second|double trois quatr cinq six sept huit neuf|neuvi dix onz douz",
}


def spells(text: str, number: int, language: str) -> bool:
    patterns = _patterns(primary(language))
    return 0 <= number < len(patterns) and bool(patterns[number].search(text))


@cache
def _patterns(language: str) -> list[regex.Pattern[str]]:
    return [regex.compile(rf"(?i)\b(?:{words})") for words in _WORDS.get(language, "").split()]
