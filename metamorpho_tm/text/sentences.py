"""Splits a paragraph into sentences, by our own SRX rules or a user's."""

from collections.abc import Iterator
from functools import cache, lru_cache
from itertools import pairwise

from metamorpho_resources import ROOT
from metamorpho_tm.text.srx.reading import RuleFile, read_rules
from metamorpho_tm.text.srx.splitter import Splitter

OWN_RULES = ROOT / "rules" / "sentences.srx"


def sentence_spans(text: str, language: str, rules: bytes | None = None) -> Iterator[tuple[int, int]]:
    """The start and end of each sentence, without the spaces around it.

    `rules` is an SRX file that takes the place of ours. U+FFFC stands for an inline code.
    """
    for start, end in pairwise([0, *_splitter(language, rules).breaks(text), len(text)]):
        piece = text[start:end]
        if piece.strip():
            yield end - len(piece.lstrip()), start + len(piece.rstrip())


@lru_cache(maxsize=16)
def _splitter(language: str, data: bytes | None) -> Splitter:
    file = _own_rules() if data is None else read_rules(data, "The SRX file")
    rules = file.rules_for(language)
    if file.builds_on_defaults:
        rules += _own_rules().rules_for(language)
    return Splitter(rules, includes_codes=file.includes_codes)


@cache
def _own_rules() -> RuleFile:
    return read_rules(OWN_RULES.read_bytes(), OWN_RULES.name)
