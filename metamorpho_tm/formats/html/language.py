"""Sets the language of a translated page, and the direction of its script."""

from collections.abc import Iterator, Sequence

from babel import Locale, UnknownLocaleError

from metamorpho_tm.formats.html.tokens import Tag
from metamorpho_tm.formats.passages import Edit, Token
from metamorpho_tm.text.language_codes import same_language


def language_edits(
    tokens: Sequence[Token], offered: Sequence[Tag], source: str, target: str, *, xml: bool
) -> Iterator[Edit]:
    """An inner element that names another language than the page's is a quotation, and keeps it."""
    root = next(
        (each for each in tokens if isinstance(each, Tag) and (each.kind, each.name) == ("start", "html")), None
    )
    direction = _direction(target)
    wanted: dict[str, str]
    if root:
        wanted = {name: target for name in ("lang", "xml:lang") if name in root.attributes}
        wanted = wanted or ({"lang": target, "xml:lang": target} if xml else {"lang": target})
        if direction == "rtl" or root.get("dir") == "rtl":
            wanted["dir"] = direction
        yield from _set(root, wanted)
    elif doctype := next((token for token in tokens if token.name == "doctype"), None):
        start = f'<html lang="{target}" dir="rtl">' if direction == "rtl" else f'<html lang="{target}">'
        yield doctype.start, doctype.end, doctype.raw + start
    for tag in offered:
        if tag is not root:
            wanted = {name: target for name in ("lang", "xml:lang") if same_language(tag.get(name), source)}
            if tag.name == "body" and tag.get("dir") in ("ltr", "rtl"):
                wanted["dir"] = direction
            if tag.name == "meta" and "content" in tag.attributes:
                key = tag.get("http-equiv") or tag.get("name") or tag.get("property")
                if key in ("content-language", "language", "dc.language", "og:locale"):
                    wanted["content"] = target.replace("-", "_") if key == "og:locale" else target
            yield from _set(tag, wanted)


def _set(tag: Tag, values: dict[str, str]) -> Iterator[Edit]:
    added = ""
    for name, value in values.items():
        if (old := tag.attributes.get(name)) is None:
            added += f' {name}="{value}"'
        else:
            has_sign = old.start < old.end or tag.raw[: old.start - tag.start].rstrip().endswith("=")
            yield old.start, old.end, "=" * (not has_sign) + old.quote + value + old.quote
    if added:
        after_name = tag.start + 1 + len(tag.name)
        yield after_name, after_name, added


def _direction(language: str) -> str:
    for code in (language, language.partition("-")[0]):
        try:
            return Locale.parse(code, sep="-").text_direction
        except (UnknownLocaleError, ValueError):
            continue
    return "ltr"
