"""Reads Hungarian UniMorph rows as words with the features that the tagger uses."""

import lzma
from collections.abc import Iterator
from pathlib import Path

from metamorpho_tm.analysis.tokens import format_features, parse_features
from treebank import Word

_CASES = {
    "NOM": "Nom", "ACC": "Acc", "DAT": "Dat", "INS": "Ins", "PRP": "Cau", "TRANS": "Tra", "TERM": "Ter",
    "IN+ESS": "Ine", "ON+ESS": "Sup", "AT+ESS": "Ade", "IN+ALL": "Ill", "ON+ALL": "Sbl", "AT+ALL": "All",
    "IN+ABL": "Ela", "ON+ABL": "Del", "AT+ABL": "Abl", "FRML": "Abs",
}  # fmt: skip
_FEATURES = {
    **{tag: f"Case={case}" for tag, case in _CASES.items()},
    **{person: f"Person={person}" for person in "123"},
    **{f"PSS{p}{n[0]}": f"Number[psor]={n}|Person[psor]={p}" for p in "123" for n in ("Sing", "Plur")},
    "SG": "Number=Sing", "PL": "Number=Plur", "LGSPEC01": "Number[psed]=Sing", "LGSPEC02": "Number[psed]=Plur",
    "IND": "Mood=Ind", "COND": "Mood=Cnd", "SBJV": "Mood=Imp", "POT": "Mood=Pot",
    "PRS": "Tense=Pres", "PST": "Tense=Past", "FUT": "Tense=Fut",
    "DEF": "Definite=Def", "INDF": "Definite=Ind", "LGSPEC03": "Definite=2",
    "NFIN": "VerbForm=Inf", "V.PTCP": "VerbForm=Part", "V.CVB": "VerbForm=Conv", "V.MSDR": "VerbForm=Vnoun",
    "N": "", "ADJ": "", "V": "",
}  # fmt: skip


def read(path: Path) -> Iterator[Word]:
    """Leaves out the rows whose tags have no counterpart."""
    for line in lzma.decompress(path.read_bytes()).decode().splitlines():
        lemma, form, joined = line.split("\t")
        tags = joined.split(";")
        if all(tag in _FEATURES for tag in tags):
            features = format_features(parse_features("|".join(_FEATURES[tag] for tag in tags)))
            yield Word(form, lemma, {"N": "NOUN", "ADJ": "ADJ"}.get(tags[0], "VERB"), features)
