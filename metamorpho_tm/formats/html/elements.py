"""What HTML's elements and attributes mean to a translator."""

import re
from collections.abc import Iterator

from metamorpho_tm.formats.html.tokens import Attribute, Tag


def _names(names: str) -> frozenset[str]:
    return frozenset(names.split())


BLOCKS = _names(
    "address article aside base blockquote body caption center col colgroup dd desc details dialog dir div dl dt "
    "fieldset figcaption figure footer foreignobject form frame frameset h1 h2 h3 h4 h5 h6 head header hgroup hr html "
    "legend li link listing main menu meta nav noembed noframes noscript ol optgroup option p pre search section "
    "summary table tbody td template text tfoot th thead title tr ul xmp"
)
"""Any other element, a custom one too, is part of the text around it."""
VOID = _names("area base basefont br col embed frame hr img input keygen link meta param source track wbr")
CODE = _names("code listing math rp samp script style svg var xmp")
SVG_TEXT = _names("desc foreignobject text title")
APART = _names("audio button canvas datalist iframe map object rt select textarea video")
"""These are one tag in the sentence around them, and their own text is offered after it."""
LINKS = _names("a label link_open")

_CELLS, _SECTIONS = _names("td th"), _names("tbody tfoot thead caption colgroup")
ENDED_BY = {
    "li": (("li",), ("ul", "ol", "menu", "table")),
    **dict.fromkeys(("dt", "dd"), (("dt", "dd"), ("dl", "table"))),
    **dict.fromkeys(_CELLS, (tuple(_CELLS), ("table",))),
    "tr": (("tr", "caption", *_CELLS), ("table",)),
    **dict.fromkeys(_SECTIONS, (("tr", *_CELLS, *_SECTIONS), ("table",))),
    "option": (("option",), ("select", "datalist")),
    "optgroup": (("option", "optgroup"), ("select",)),
    **dict.fromkeys(("rb", "rt", "rp"), (("rb", "rt", "rp"), ("ruby",))),
    "a": (("a",), ("table",)),
    "body": (("head",), ()),
}
"""For a start tag, the open elements that it ends, and those that shield them from it."""

_EVERYWHERE = _names(
    "alt title placeholder aria-label aria-description aria-placeholder aria-roledescription aria-valuetext"
)
_ON_ELEMENT = {"optgroup": "label", "option": "label", "track": "label", "table": "summary", "th": "abbr", "td": "abbr"}
_META = _names(
    "description keywords abstract subject title application-name apple-mobile-web-app-title dc.title dc.description "
    "dc.subject og:title og:description og:site_name og:image:alt twitter:title twitter:description twitter:image:alt"
)
_HIDING = re.compile(r"(?:^|[;\s])(?:display\s*:\s*none|visibility\s*:\s*hidden)")
_CODE_SIGNS = re.compile(r"[{}=<>_$\\|#@`]|\w\(|\w/\w|\s--?\w|;\s*$|\b[A-Z]{3,} .*\b[A-Z]{3,}\b", re.M)


def worded_attributes(tag: Tag) -> Iterator[Attribute]:
    """Those whose values people read."""
    own = _ON_ELEMENT.get(tag.name)
    if tag.name == "input" and tag.get("type") in ("button", "submit", "reset"):
        own = "value"
    elif tag.name == "meta" and (tag.get("name") or tag.get("property") or tag.get("itemprop")) in _META:
        own = "content"
    elif tag.name in ("link", "style"):
        # Their titles name sets of style sheets.
        return
    yield from (attribute for name, attribute in tag.attributes.items() if name in _EVERYWHERE or name == own)


def wants_translation(tag: Tag) -> bool | None:
    """None if the element does not say."""
    for name in ("translate", "its:translate"):
        if name in tag.attributes and tag.get(name) in ("yes", "no", ""):
            return tag.get(name) != "no"
    return False if "notranslate" in tag.get("class").split() else None


def is_hidden(tag: Tag) -> bool:
    if "hidden" in tag.attributes:
        return tag.get("hidden") != "until-found"
    return bool(_HIDING.search(tag.get("style")))


def is_prose(preformatted: str) -> bool:
    """Whether the text of a `pre` is a poem or a letter rather than a listing."""
    text = preformatted.strip().lstrip("\"'“„‘«([")
    return text[:1].isalpha() and not text[0].islower() and not _CODE_SIGNS.search(text)
