"""The gender and number in which words agree, and the closed classes that list a form for each."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from metamorpho_tm.analysis.tokens import Token
from metamorpho_tm.languages.editing import changed, in_case_of


class Concord(NamedTuple):
    gender: str
    number: str

    @property
    def is_plural(self) -> bool:
        return self.number == "Plur"

    @property
    def is_feminine(self) -> bool:
        return self.gender == "Fem"

    def on(self, features: str) -> str:
        return changed(features, {"Gender": self.gender, "Number": self.number})


CONCORDS = tuple(Concord(gender, number) for number in ("Sing", "Plur") for gender in ("Masc", "Fem"))
Paradigm = dict[Concord, str]


def concord_of(features: Mapping[str, str]) -> Concord:
    """A missing feature has the value of the dictionary form."""
    feminine, plural = features.get("Gender") == "Fem", features.get("Number") == "Plur"
    return Concord("Fem" if feminine else "Masc", "Plur" if plural else "Sing")


def paradigm(text: str) -> Paradigm:
    """From "el/la/los/las", in the order of `CONCORDS`. A form that does not exist is left empty."""
    return {concord: form for concord, form in zip(CONCORDS, text.split("/"), strict=False) if form}


def paradigms(text: str) -> Iterator[Paradigm]:
    return map(paradigm, text.split())


def respelled(token: Token, form: str) -> Token:
    """Keeps the capital. A lone capital letter, as in "L'", does not make the new form all capitals."""
    model = token.surface if sum(map(str.isalpha, token.surface)) > 1 else token.surface[:1]
    return token._replace(surface=in_case_of(form, model))
