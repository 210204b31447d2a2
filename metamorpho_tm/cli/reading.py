"""How the commands read and write a document."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import wraps
from pathlib import Path
from typing import Any

import click

from metamorpho_tm import formats
from metamorpho_tm.cli.output import PATH, encoding_option, print_notice
from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.formats.document import Document, Reading, Target
from metamorpho_tm.formats.writing import tag_problems, write_document
from metamorpho_tm.text import files
from metamorpho_tm.text.srx import check_rules


@dataclass(frozen=True, slots=True)
class Reader:
    encoding: str | None
    hidden: bool
    srx: Path | None

    def read(self, file: Path, source: str, target: str | None = None) -> Document:
        """Prints what had to be assumed."""
        rules = None
        if self.srx:
            rules = files.read_bytes(self.srx)
            check_rules(rules, str(self.srx))
        reading = Reading(source, self.encoding, self.hidden, rules, target)
        document = formats.read_document(str(file), files.read_bytes(file), reading)
        for notice in document.notices:
            print_notice(notice)
        return document


def reader_options(command: Callable[..., None]) -> Callable[..., None]:
    """Gives the command a `Reader` as its argument `reader`."""

    @encoding_option
    @click.option("--hidden", is_flag=True, help="Take in hidden text too.")
    @click.option("--srx", type=PATH, metavar="FILE", help="Split sentences by these SRX rules.")
    @wraps(command)
    def with_reader(encoding: str | None, hidden: bool, srx: Path | None, **others: Any) -> None:
        command(reader=Reader(encoding, hidden, srx), **others)

    return with_reader


def refuse_overwriting(output: Path, *inputs: Path | None) -> None:
    for kept in filter(None, inputs):
        if files.same_file(output, kept):
            raise MetaMorphoError(f"{output} would overwrite {kept}. Choose another name for the translation.")


def write(document: Document, targets: Sequence[Target | None], language: str | None, output: Path) -> None:
    for place, problem in tag_problems(document, targets):
        print_notice(f"Segment {document.segments[place].id}: {problem}.")
    rendered = write_document(document, targets, language)
    for notice in rendered.notices:
        print_notice(notice)
    files.write_bytes(output, rendered.data)
