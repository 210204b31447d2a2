"""The values of one language pair: finding them, pairing them across a unit, and writing new ones."""

import re
from dataclasses import dataclass

from metamorpho_tm.languages.hu import endings
from metamorpho_tm.transfer.values.cautions import caution, shares_period
from metamorpho_tm.transfer.values.identifiers import write_phone
from metamorpho_tm.transfer.values.model import OPEN, WEAK, Draft, Link, Number, Pair, Reading, Value, Written
from metamorpho_tm.transfer.values.numbers import has_dot
from metamorpho_tm.transfer.values.pairing import COPY, pair_values
from metamorpho_tm.transfer.values.reader import reader_for
from metamorpho_tm.transfer.values.writer import Writer

_CODES = ("number", "code", "postcode", "phone")
# The other kinds that may take the place of each.
_STAND_INS = {
    **dict.fromkeys(_CODES, _CODES),
    "number": (*_CODES, "time", "measure", "percentage", "currency"),
}


@dataclass(frozen=True)
class Notations:
    source_language: str
    target_language: str

    def find(self, text: str) -> list[Value]:
        """The values of a text in the source language, left to right and without overlap."""
        return reader_for(self.source_language).values(text)

    def pair(self, source: str, target: str) -> list[Pair]:
        """For each value of the source, the places of the target that mean the same."""
        return pair_values(self.find(source), target, reader_for(self.target_language))

    def write(self, value: Value, like: Pair | None, place: int = 0, *, convert_units: bool = False) -> Written | None:
        """The value for one of the pair's places, or in the locale's own notation. None if it cannot stand there."""
        writer = Writer(reader_for(self.target_language), convert_units)
        if like is None:
            readings = _likeliest(value, value.readings[0])
            drafts = [writer.usual(value, each) for each in readings]
            if not drafts[0]:
                return None
            return Written(
                drafts[0].text, _rivalry(value, drafts) or drafts[0].unsure or shares_period(value, readings[0])
            )
        if place >= len(like.links) or _role(value) != _role(like.value):
            return None
        links = like.links[place]
        tries = [(new, link) for link in links for new in _readings_for(value, link, like.target)]
        # "15/01/2008" can be read in one way only, whatever the stored date showed.
        tries = [each for each in tries if each[0].order == each[1].source.order] or tries
        drafts = [self._draft(writer, value, new, like, link) for new, link in tries]
        text = drafts[0] and _with_ending(drafts[0], like.target, tries[0][1].target)
        if not drafts[0] or not text:
            return None
        unsure = _rivalry(value, drafts) or drafts[0].unsure
        new, link = tries[0]
        unsure = unsure or caution(value, new, like, link, writer.target) or shares_period(value, new)
        return Written(text, unsure)

    def _draft(self, writer: Writer, value: Value, new: Reading, pair: Pair, link: Link) -> Draft | None:
        old, shown = link
        is_ordinal = has_dot(writer.target.conventions) and re.match(r"\.(?:,|\s+[^\W\dA-Z])", pair.target[shown.end :])
        if type(new.meaning) is not type(old.meaning) or (isinstance(new.meaning, str) and new.kind != old.kind):
            if new.kind not in _STAND_INS.get(pair.value.kind, ()) or (is_ordinal and new.kind != "code"):
                return None
            return Draft(value.bare) if isinstance(shown.meaning, str) else writer.usual(value, new)
        if new.kind == shown.kind == "phone":
            return write_phone(value.bare, pair.value.bare, _bare(pair.target, shown))
        # "Section 3.2" is "3.2. szakasz".
        if shown.kind == COPY or (is_ordinal and isinstance(new.meaning, Number) and new.meaning.fraction):
            return Draft(value.bare)
        return writer.like(value, new, link)


def _readings_for(value: Value, link: Link, target: str) -> list[Reading]:
    """Those that are like the stored source's, where the value can be read so."""
    old = link.source
    if old.order and (same := [each for each in value.readings if each.order == old.order]):
        is_date = value.kind == "date"
        if is_date or old.doubt >= WEAK:
            return same
    if value.name and old.kind == "number" and isinstance(old.meaning, Number) and not old.meaning.fraction:
        # A name is left as it is in the translation.
        is_version = value.name in target and "." in value.bare
        wanted = [each for each in value.readings if each.kind == ("code" if is_version else "number")]
        if wanted and wanted[0].doubt < WEAK and (not is_version or len(value.bare.partition(".")[2]) != 3):
            return wanted[:1]
    # That the stored number was no version says nothing of one that looks like it.
    if not old.order and (old.doubt or old.kind != "number"):
        alike = [each for each in value.readings if each.kind == old.kind]
        alike = [each for each in alike if max(each.doubt, OPEN) == max(old.doubt, OPEN)] or alike
        if alike:
            return _likeliest(value, alike[0])
    return _likeliest(value, value.readings[0])


def _role(value: Value) -> endings.Ending | None:
    """What the value's own ending says. It is the same in "15-ig" and in "1-jéig"."""
    reading = value.readings[0]
    return reading.ending._replace(possessed=False) if reading.ending and reading.kind == "date" else reading.ending


def _likeliest(value: Value, first: Reading) -> list[Reading]:
    """The reading, and the other order of day and month if nothing speaks against that."""
    return [
        first,
        *(each for each in value.readings if each.order and first.order and each is not first and each.doubt < WEAK),
    ]


def _rivalry(value: Value, drafts: list[Draft | None]) -> str:
    texts = list(dict.fromkeys(draft.text for draft in drafts if draft))
    if len(texts) > 1 and any(each.kind == "date" for each in value.readings):
        return f'Day and month are ambiguous in "{value.bare}". It may also be "{texts[1]}".'
    return ""


def _with_ending(draft: Draft, target: str, place: Reading) -> str | None:
    if not place.ending:
        return draft.text
    # The translator knows best how "USD" is spoken.
    unit = re.search(r"[^\d\s]+$", _bare(target, place))
    if place.ending_text and unit and re.search(rf"[\d\s]{re.escape(unit[0])}$", draft.text):
        return draft.text + place.ending_text
    return endings.attach(draft.text, place.ending, draft.heard)


def _bare(target: str, place: Reading) -> str:
    return target[place.start : place.end - len(place.ending_text)]
