"""Reads CoNLL-U treebanks for the training recipes."""

import lzma
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

TRAINING_FILES = {"en": ("ewt-train", "pud-train"), "hu": ("nerkor-train",)}


@dataclass(frozen=True)
class Word:
    form: str
    lemma: str
    pos: str
    features: str = ""
    head: int = -1
    relation: str = ""


Sentence = list[Word]


def read(path: Path) -> Iterator[Sentence]:
    for block in lzma.decompress(path.read_bytes()).decode().split("\n\n"):
        rows = (line.split("\t") for line in block.split("\n"))
        if sentence := [_word(row) for row in rows if row[0].isdigit()]:
            yield sentence


def training_sentences(treebanks: Path, language: str) -> list[Sentence]:
    return [s for name in TRAINING_FILES[language] for s in read(treebanks / language / f"{name}.conllu.xz")]


def _word(row: list[str]) -> Word:
    head = int(row[6]) - 1 if row[6].isdigit() else -1
    return Word(row[1], row[2], row[3], "" if row[5] == "_" else row[5], head, row[7])
