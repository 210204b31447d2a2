"""A mock translation that is still legible, so that text which was missed stands out."""

import re
from string import ascii_letters

from metamorpho_tm.text.segment import Segment

_ACCENTED = str.maketrans(ascii_letters, "áƀçđéƒğĥíĵķłɱñőþɋŕšţűṽŵẋýžÁƁÇĐÉƑĞĤÍĴĶŁṀÑŐÞɊŔŠŢŰṼŴẊÝŽ")
# Programs fill these in, and would stop at a changed one.
_PLACEHOLDER = re.compile(
    r"(%(?:\(\w+\)|\d+\$)?[-+#0'^_]*[\d*]*(?:\.[\d*]+)?(?:hh|ll|[hlLqjztEO])?(?:[A-Za-z@]|<PRI\w+>)|\{[^{}\s]*\}"
    r"|\$\w+|</?[A-Za-z][^<>]*>|&#?\w+;|\\[a-z])"
)


def pseudo_translation(source: Segment) -> Segment:
    """Accents on the letters, and brackets that show where the segment begins and ends."""
    runs = _PLACEHOLDER.split(source.text)
    text = "".join(run if place % 2 else run.translate(_ACCENTED) for place, run in enumerate(runs))
    pieces = list(Segment(text, source.tags).pieces())
    # Spaces and line ends stay at the edges, where gettext wants them.
    lead = trail = ""
    if pieces and isinstance(first := pieces[0], str):
        pieces[0] = first.lstrip()
        lead = first[: len(first) - len(first.lstrip())]
    if pieces and isinstance(last := pieces[-1], str):
        pieces[-1] = last.rstrip()
        trail = last[len(last.rstrip()) :]
    return Segment.join([lead, "[", *pieces, "]", trail])
