"""The checks that need no grammar: tags, copied text, spacing, end punctuation and length."""

from collections import Counter
from collections.abc import Iterator

import regex

from metamorpho_tm.quality.findings import Finding
from metamorpho_tm.text.language_codes import primary
from metamorpho_tm.text.segment import Segment, Tag

_OBJECT = "\ufffc"
# A word of running text, and no part of a name, path or formula.
_PROSE_WORD = regex.compile(r"(?<![^\s\"“„«'‘(¿¡])\p{L}[\p{Ll}\p{Lo}\p{M}]+(?=[.,;:!?\"”»'’)]*(?:\s|$))")
_CODE = regex.compile(r"[=_{}\[\]\\|<>]|\w\(|://")
_WIDE = regex.compile(r"[\p{Han}\p{Hiragana}\p{Katakana}\p{Hangul}]")

_DOUBLE_SPACE = regex.compile(r"(?<=\S)[ \u00a0]{2,}(?=\S)")
_SPACE_BEFORE = regex.compile(r"(?<=[\p{L}\p{N})”]) +[,.;:!?](?=\s|$)")
_FRENCH_SPACE_BEFORE = regex.compile(r"(?<=[\p{L}\p{N})”]) +[,.](?=\s|$)")
_NO_SPACE_AFTER = regex.compile(r"(?<=(?:^|\s)\p{L}\p{Ll}+)(?:,(?=\p{Ll}{2})|[.!?](?=\p{Lu}\p{Ll}*\s))")

_CLOSERS = regex.compile(r"(?r)[\s\p{Pe}\p{Pf}\p{Pi}\"'\p{Cf}]*$")
_END_MARKS = {
    "a full stop": ".。．।۔։።",
    "a question mark": "?？؟\u037e",
    "an exclamation mark": "!！",
    "a colon": ":：",
    "an ellipsis": "…",
}
_ORDINAL_OR_ABBREVIATION = regex.compile(
    r"(?i)(?:\d|\b(?:\p{L}\. ?\p{L}|etc|stb|usw|ecc|enz|itd|atd|osv|approx|kb|ca|min|max|no|nr|inc|ltd|kft))\.$"
)
# A translation may lead up to an icon or a list, or end in a command such as "Save As…".
_FAIR_CHANGES = frozenset({("", "a colon"), ("", "an ellipsis"), ("a full stop", "an ellipsis")})
_WITHOUT_FULL_STOPS = frozenset({"th", "lo"})

_SHORTEST_RATIO, _LONGEST_RATIO = 0.4, 3
_LENGTH_SLACK = 30


def tags(source: Segment, target: Segment) -> Iterator[Finding]:
    """Tags may change their order. Only the halves of one pair must keep theirs."""
    wanted, found = Counter(map(str, source.tags)), Counter(map(str, target.tags))
    if missing := " ".join(wanted - found):
        yield Finding("tags", f"Tags missing from the translation: {missing}", f"missing {missing}")
    if added := " ".join(found - wanted):
        yield Finding("tags", f"Tags that the source lacks, or has less often: {added}", f"added {added}")
    for number in sorted(_reversed_pairs(target) - _reversed_pairs(source)):
        yield Finding("tags", f"The tag </{number}> stands before <{number}>.", f"reversed {number}")


def _reversed_pairs(segment: Segment) -> set[int]:
    places = {(tag.number, tag.kind): place for place, tag in reversed(list(enumerate(segment.tags)))}
    return {n for (n, kind), place in places.items() if kind == "close" and places.get((n, "open"), -1) > place}


def untranslated(source: Segment, target: Segment) -> Iterator[Finding]:
    """A name, a formula or a single word is often the same in both languages."""
    text = source.text.strip()
    if text != target.text.strip():
        return
    words = _PROSE_WORD.findall(text)
    running = sum(not word[0].isupper() for word in words)
    is_prose = running >= 4 if _CODE.search(text) else (running and len(words) > 1) or (words and text[-1] in ".!?")
    if is_prose or len(_WIDE.findall(text)) > 3:
        yield Finding("untranslated", "The translation is the same as the source.")


def spacing(source: Segment, target: Segment, language: str) -> Iterator[Finding]:
    """Whatever the source does too is taken to be meant."""
    before, after = _with_objects(source), _with_objects(target)
    for edge, place in (("start", 0), ("end", -1)):
        wanted, found = before[place:][:1].isspace(), after[place:][:1].isspace()
        if wanted != found:
            has, lacks = ("source", "translation") if wanted else ("translation", "source")
            yield Finding("spacing", f"The {has} has a space at its {edge}, and the {lacks} has none.", edge)
    for pattern, fault in (
        (_DOUBLE_SPACE, "Two spaces in a row"),
        (_FRENCH_SPACE_BEFORE if primary(language) == "fr" else _SPACE_BEFORE, "A space before punctuation"),
        (_NO_SPACE_AFTER, "No space after punctuation"),
    ):
        if (slip := pattern.search(after)) and not pattern.search(before):
            word = after[: slip.start()].split()[-1].replace(_OBJECT, "")
            yield Finding("spacing", f"{fault}, after “{word}”." if word else f"{fault}.", f"{fault}: {word}")


def _with_objects(segment: Segment) -> str:
    """An empty tag may stand for an image or a variable, which has spaces around it like a word."""
    return "".join(_OBJECT * (p.kind == "empty") if isinstance(p, Tag) else p for p in segment.pieces())


def end_punctuation(source: Segment, target: Segment, languages: tuple[str, str]) -> Iterator[Finding]:
    texts = [_CLOSERS.sub("", segment.text, count=1) for segment in (source, target)]
    wanted, found = (_end_mark(text, language) for text, language in zip(texts, languages, strict=True))
    if wanted == found or (wanted, found) in _FAIR_CHANGES:
        return
    if {wanted, found} == {"", "a full stop"}:
        if source.text.endswith(")") and target.text.endswith(")"):
            return
        stopped, other = (0, 1) if wanted else (1, 0)
        # "3." and "stb." end no sentence. But "Wait until 3." does, unless its translation ends in a number too.
        shortened = _ORDINAL_OR_ABBREVIATION.search(texts[stopped])
        if shortened and (found or not shortened[0][0].isdigit()):
            return
        if primary(languages[other]) in _WITHOUT_FULL_STOPS:
            return
    message = f"The source ends with {wanted or 'no mark'}, the translation with {found or 'none'}."
    yield Finding("end_punctuation", message, f"{wanted}/{found}")


def _end_mark(text: str, language: str) -> str:
    last = "…" if text.endswith("...") else text[-1:]
    if last == ";" and primary(language) == "el":
        last = "?"
    return next((name for name, marks in _END_MARKS.items() if last and last in marks), "")


def length(source: Segment, target: Segment) -> Iterator[Finding]:
    wanted, found = _width(source.text), _width(target.text)
    if abs(wanted - found) > _LENGTH_SLACK and not _SHORTEST_RATIO * wanted <= found <= _LONGEST_RATIO * wanted:
        how = "longer" if found > wanted else "shorter"
        counts = f"{len(target.text):,} characters for {len(source.text):,}"
        yield Finding("length", f"The translation is much {how} than the source: {counts}.", how)


def _width(text: str) -> int:
    """A Chinese, Japanese or Korean character says about as much as three letters."""
    return len(text) + 2 * len(_WIDE.findall(text))
