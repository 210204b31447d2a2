"""A locale's names of months and weekdays, and the patterns of its dates."""

import re
from collections.abc import Iterator, Mapping

from babel.dates import tokenize_pattern

from metamorpho_tm.transfer.values.conventions import SPACES, Conventions, Names, folded
from metamorpho_tm.transfer.values.model import Piece

ROMAN = ("I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII")
_SKELETONS = ("yMMMMd", "yMMMd", "MMMMd", "MMMd", "yMMMM", "yMMM", "MMMMEd", "yMd", "Md")
# What people write between and after the fields, though CLDR does not. Model-written.
_MORE_WORDS = {"en": ["of", "the"], "es": ["del"], "ru": ["го"], "de": ["den", "dem"], "hu": ["év", "hó"]}
_MORE_TAILS = {"pl": [" r.", " roku"], "ru": [" года"], "uk": [" року"]}

Table = Mapping[int, str]


class Calendar:
    def __init__(self, conventions: Conventions) -> None:
        locale = self._locale = conventions.locale
        self.months = dict(_tables(locale.months))
        self.weekdays = dict(_tables(locale.days))
        if conventions.language == "en":
            self.months["sept"] = {**self.months["format abbreviated"], 9: "Sept"}
            self.months["sep"] = {**self.months["format abbreviated"], 9: "Sep"}
            self.months["sept."] = _dotted(self.months["sept"], self.months["format wide"])
        self.month_names = _names(conventions, self.months)
        self.weekday_names = _names(conventions, self.weekdays)
        starts = {name[:3] for name in self.month_names}
        self.month_start = re.compile(f"(?=(?:{'|'.join(map(re.escape, sorted(starts)))}))")
        self.patterns = {name: self._pieces(locale.date_formats[name].pattern) for name in ("full", "long", "medium")}
        skeletons = locale.datetime_skeletons
        self.patterns |= {name: self._pieces(skeletons[name].pattern) for name in _SKELETONS if name in skeletons}
        self.words = set(_MORE_WORDS.get(conventions.language, ()))
        """That may stand between two fields."""
        self.tails: dict[str, set[str]] = {"y": set(_MORE_TAILS.get(conventions.language, ())), "d": set(), "M": set()}
        """What may follow each field at the end of a date."""
        for pieces in self.patterns.values():
            self.words |= {word for piece in pieces if not piece.field and (word := piece.form.strip(SPACES + ".,/-"))}
            if not pieces[-1].field and pieces[-2].field in self.tails:
                tail = pieces[-1].form
                self.tails[pieces[-2].field] |= {tail, f" {tail}"} if tail.isalpha() else {tail}

    def gaps(self, first: str, second: str) -> set[str]:
        """What the patterns have between two fields."""
        triples = (
            each for pieces in self.patterns.values() for each in zip(pieces, pieces[1:], pieces[2:], strict=False)
        )
        return {gap.form for left, gap, right in triples if (left.field, gap.field, right.field) == (first, "", second)}

    def has_weekday(self, text: str) -> bool:
        return any(folded(name) in folded(text) for name in self.weekdays["format wide"].values())

    def order(self, pattern: str) -> str:
        """Such as "dMy"."""
        return "".join(piece.field for piece in self.patterns.get(pattern, ()) if piece.field != "E")

    def _pieces(self, pattern: str) -> tuple[Piece, ...]:
        pieces: list[Piece] = []
        for kind, token in tokenize_pattern(pattern):
            letter, width = ("", 0) if kind == "chars" else (token[0].replace("Y", "y"), int(token[1]))
            context = "stand-alone" if letter in ("L", "c") else "format"
            if letter in ("", "G"):
                literal = self._locale.eras["abbreviated"][1] if letter else str(token)
                pieces.append(Piece("", (pieces.pop().form if pieces and not pieces[-1].field else "") + literal))
            elif letter in "Ec":
                pieces.append(Piece("E", f"{context} wide"))
            elif letter in "ML" and width > 2:
                pieces.append(Piece("M", f"{context} {'wide' if width > 3 else 'abbreviated'}"))
            else:
                pieces.append(Piece(letter.replace("L", "M"), "padded" if width == 2 and letter != "y" else ""))
        return tuple(pieces)


def _tables(names: Mapping[str, Mapping[str, Table]]) -> Iterator[tuple[str, Table]]:
    """The likelier first. People add a dot to an abbreviation or leave it off, whatever CLDR does."""
    for width in ("wide", "abbreviated"):
        for context in ("format", "stand-alone"):
            yield f"{context} {width}", dict(names[context][width])
    short = dict(names["format"]["abbreviated"])
    yield "undotted", {number: name.rstrip(".") for number, name in short.items()}
    yield "dotted", _dotted(short, names["format"]["wide"])
    if short[1][0].isdecimal():
        yield "spaced", {number: re.sub(r"(?<=\d)(?=\D)", " ", name) for number, name in short.items()}
        yield "zero", {number: name if name[1:2].isdecimal() else f"0{name}" for number, name in short.items()}


def _dotted(short: Table, wide: Table) -> Table:
    return {number: name if name == wide[number] else name.rstrip(".") + "." for number, name in short.items()}


def _names(conventions: Conventions, tables: Mapping[str, Table]) -> Names[tuple[int, str]]:
    names = ((folded(name), (number, form)) for form, table in tables.items() for number, name in table.items())
    return Names(conventions, (each for each in names if not each[0].strip(".").isdecimal()))
