"""Reads CoNLL-U treebanks for the training recipes."""

import lzma
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from metamorpho_tm.languages.editing import changed


@dataclass(frozen=True)
class Word:
    form: str
    lemma: str
    pos: str
    features: str = ""
    head: int = -1
    relation: str = ""
    misc: str = ""
    written: str = ""
    """On the first word of a multi-word token, the token: "zum" on the "zu" of "zu dem"."""
    length: int = 1
    """There too, the number of its words."""


Sentence = list[Word]


def read(path: Path) -> Iterator[Sentence]:
    for block in lzma.decompress(path.read_bytes()).decode().split("\n\n"):
        rows = [line.split("\t") for line in block.split("\n") if line[:1].isdigit()]
        tokens = {row[0].split("-")[0]: row for row in rows if "-" in row[0]}
        if sentence := [_word(row, tokens.get(row[0])) for row in rows if row[0].isdigit()]:
            yield sentence


def as_written(sentence: Sentence) -> Sentence:
    """With each multi-word token whole, as running text has it, and without the tree.

    It has the lemma and the tag of its first word. A preposition also takes its article's features, but is none.
    """
    tokens, i = [], 0
    while i < len(sentence):
        first, *rest = sentence[i : i + sentence[i].length]
        taken = [word.features for word in rest if first.pos == "ADP" and word.pos == "DET"]
        features = changed("|".join([first.features, *taken]), {"PronType": ""}) if taken else first.features
        tokens.append(Word(first.written or first.form, first.lemma, first.pos, features))
        i += first.length
    return tokens


def capitalised(word: Word) -> Word:
    return replace(word, form=word.form[:1].upper() + word.form[1:])


def _word(row: list[str], token: list[str] | None) -> Word:
    head = int(row[6]) - 1 if row[6].isdigit() else -1
    written, length = (token[1], int(token[0].split("-")[1]) - int(row[0]) + 1) if token else ("", 1)
    return Word(row[1], row[2], row[3], "" if row[5] == "_" else row[5], head, row[7], row[9], written, length)
