"""Reads one side of a pattern into its terms."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from metamorpho_tm.analysis.tokenizer import bare_token
from metamorpho_tm.analysis.tokens import Token
from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.languages.language import Language
from metamorpho_tm.patterns.pattern import PARTS_OF_SPEECH
from metamorpho_tm.text.segment import Segment

PHRASES = frozenset({"S", "NP", "VP", "PP"})
CATEGORY = r"[A-Z][A-Z0-9_]*"
IN_BRACKETS = r"(?:[^\[\]]|\[\w+\])*"

_WORD = r"['’]?[^\W\d_][\w\-]*(?:['’]\w+)?"
_TERM = re.compile(
    rf"""(?<![\w])(?:(?P<quoted>'[^'\s]+'|"(?!{CATEGORY}:\d)[^"\s]+")|(?P<words>{_WORD}(?:\|{_WORD})*))
    (?::(?P<category>(?i:{"|".join(sorted(PARTS_OF_SPEECH | PHRASES))})|{CATEGORY}(?=:\d))(?!\w))?
    (?::(?P<number>\d{{1,3}})(?!\w))?
    (?P<features>\[{IN_BRACKETS}\])?""",
    re.VERBOSE,
)
_NEEDS_QUOTES = re.compile(rf"'(?:{CATEGORY}(?::\d+)?|.*[=\[\]|#].*)'")
_FEATURE = re.compile(r"(\w+(?:\[\w+\])?)(!?=)([^=\s]*)")
_CLITIC = re.compile(r"\s*((?:n?['’])[^\W\d_]+)(?!\w)")


class Fault(MetaMorphoError):
    """What is wrong with one line."""


class Feature(NamedTuple):
    name: str
    value: str
    negated: bool


class Term(NamedTuple):
    """As it is written, on either side."""

    words: tuple[str, ...] = ()
    category: str = ""
    link: int = 0
    quote: str = ""
    features: tuple[Feature, ...] = ()
    spaced: bool = True

    @property
    def label(self) -> str:
        return ":".join(filter(None, ("|".join(self.words), self.category, str(self.link or ""))))


def read_terms(side: str, language: Language, full: bool) -> list[Term]:
    """In a simple line, which is not `full`, quotation marks and words such as NUM are plain text."""
    terms: list[Term] = []
    done = 0
    for found in _TERM.finditer(side):
        if term := _term(found, full):
            terms += _plain(side, done, found.start(), language)
            terms.append(term._replace(spaced=not found.start() or side[found.start() - 1].isspace()))
            done = found.end()
    return [*terms, *_plain(side, done, len(side), language)]


def read_features(text: str) -> tuple[Feature, ...]:
    features = []
    for written in re.split(r"[|;\s]+|,\s*(?=\w+(?:\[\w+\])?!?=)", re.sub(r"\s*(!?=)\s*(?!\S*=)", r"\1", text.strip())):
        if not (found := _FEATURE.fullmatch(written)):
            raise Fault(f'"{written}" is no feature. Write a name and a value, such as Case=Acc.')
        features.append(Feature(found[1][0].upper() + found[1][1:], found[3], found[2] == "!="))
    return tuple(features)


def tokens_of(text: str, language: Language) -> list[Token]:
    if text.isalpha() and text.isascii() and len(text) < 6:
        return [bare_token(text)]
    # A tokenizer knows a clitic only after a word.
    if (clitic := _CLITIC.match(text)) and len(hosted := language.tokenize(Segment("x" + clitic[1]))) == 2:
        return [hosted[1], *language.tokenize(Segment(text[clitic.end() :]))]
    return language.tokenize(Segment(text))


def _term(found: re.Match[str], full: bool) -> Term | None:
    quoted, words, category, link, brackets = found.groups("")
    name = words.upper() if words.upper() in PHRASES and link else words
    is_category = not category and bool(re.fullmatch(CATEGORY, name))
    if re.fullmatch(r"[NV]P\d", words) and not (link or full):
        raise Fault(f"Write {words[:2]}:{words[2]} for {words}, with a colon.")
    if brackets and "=" not in brackets and not (link or category):
        return None
    if link and not int(link):
        raise Fault(f"The numbers of terms begin at 1: {found[0]}.")
    if (link or category) and found.string[found.end() :].startswith("["):
        raise Fault(f"The [ after {found[0]} is not closed.")
    if (link or category) and re.match(r"\s+\[\w+=", found.string[found.end() :]):
        raise Fault(f"Leave out the space between {found[0]} and its features.")
    features = read_features(brackets[1:-1]) if brackets else ()
    if is_category and (link or brackets or name in PHRASES - {"S"} or (full and name in PARTS_OF_SPEECH - {"X"})):
        return Term((), name, int(link or 0), "", features)
    is_escaped = _NEEDS_QUOTES.fullmatch(quoted) or (quoted and full)
    if not (category or link or brackets or is_escaped or "|" in words):
        return None
    choices = (quoted[1:-1],) if quoted else tuple(words.split("|"))
    return Term(choices, category.upper(), int(link or 0), quoted[:1], features)


def _plain(side: str, start: int, end: int, language: Language) -> Iterator[Term]:
    text = side[start:end]
    for n, token in enumerate(tokens_of(text, language) if text.strip() else ()):
        yield Term((token.surface,), spaced=token.spaced if n else not start or text[0].isspace())
