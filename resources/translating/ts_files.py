"""Qt's translation sources (.ts), which Qt Linguist edits, and their compiled form (.qm), which the product reads."""

import subprocess
import sysconfig
from collections.abc import Iterable, Mapping
from pathlib import Path

from lxml import etree

Key = tuple[str, str]
"""The English text, and the comment that tells it from another of the same wording."""


def read(file: Path) -> dict[Key, str]:
    """The translation is empty where there is none yet."""
    return {
        (message.findtext("source", ""), message.findtext("comment", "")): message.findtext("translation", "")
        for message in etree.parse(file).iter("message")
    }


def write(file: Path, translations: Mapping[Key, str], *, keep_comments: bool = False) -> None:
    """Also compiles it. The file is named CONTEXT_LANGUAGE.ts."""
    name, _, language = file.stem.partition("_")
    root = etree.Element("TS", version="2.1", language=language, sourcelanguage="en")
    context = etree.SubElement(root, "context")
    # lrelease drops the comments that a look-up does not need, except in a context without a name.
    etree.SubElement(context, "name").text = "" if keep_comments else name
    for (source, comment), translation in translations.items():
        message = etree.SubElement(context, "message")
        etree.SubElement(message, "source").text = source
        if comment:
            etree.SubElement(message, "comment").text = comment
        etree.SubElement(message, "translation", {} if translation else {"type": "unfinished"}).text = translation
    file.write_bytes(
        etree.tostring(root, encoding="utf-8", xml_declaration=True, doctype="<!DOCTYPE TS>", pretty_print=True)
    )
    compile_to(file, file.with_suffix(".qm"))


def update(file: Path, keys: Iterable[Key], *, keep_comments: bool = False) -> dict[Key, str]:
    """Makes the file hold just these texts, with the translations that it had for them."""
    known = read(file) if file.exists() else {}
    translations = {key: known.get(key, "") for key in keys}
    write(file, translations, keep_comments=keep_comments)
    return translations


def compile_to(file: Path, out: Path) -> None:
    program = Path(sysconfig.get_path("scripts"), "pyside6-lrelease")
    subprocess.run([program, "-silent", file, "-qm", out], check=True)
