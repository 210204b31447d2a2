"""A project's transfer rules and patterns. They are kept as they were typed, so a faulty line is never lost."""

import re
from dataclasses import replace
from pathlib import Path
from typing import Literal

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.formats.xml_text import declared_encoding
from metamorpho_tm.project.project import Project
from metamorpho_tm.rulebook import Rulebook
from metamorpho_tm.text import files
from metamorpho_tm.text.decoding import Decoded, decode

Where = Literal["rules", "patterns"]

_MOST_BYTES = 10_000_000
_LINE_END = re.compile("\r\n?|[\u2028\u2029]")
_DECLARED_ENCODING = re.compile(r"""\A(\s*<\?xml[^>]*?encoding\s*=\s*["'])[^"']+""")
_ROOT_END = re.compile(r"</transfer\s*>\s*\Z")
_BARE_RULE = re.compile(
    r"<instance[\s>](?:(?!<instance[\s>]).)*(?:</(?:source|target|orders)\s*>|<rules\s[^<>]*/>)", re.DOTALL
)
_ENVELOPE = re.compile(r"(?:<\?xml[^>]*>|</?transfer(?:\s[^>]*)?>)[ \t]*\n?")


def rulebook_of(project: Project) -> Rulebook:
    query = "SELECT name, value FROM settings WHERE name IN ('transfer_rules', 'patterns', 'convert_units')"
    with project.reading():
        stored = dict(project.db.execute(query))
    rules, patterns = stored.get("transfer_rules", ""), stored.get("patterns", "")
    return Rulebook(rules, patterns, convert_units=bool(stored.get("convert_units")))


def set_rulebook(project: Project, rulebook: Rulebook) -> None:
    chosen = {"transfer_rules": rulebook.rules, "patterns": rulebook.patterns, "convert_units": rulebook.convert_units}
    with project.writing():
        project.db.conn.executemany("INSERT OR REPLACE INTO settings VALUES (?, ?)", chosen.items())


def read_file(file: Path, where: Where, languages: tuple[str, str]) -> Decoded:
    """In any usual encoding. The lines end in line feeds."""
    data = files.read_bytes(file)
    if len(data) > _MOST_BYTES:
        raise MetaMorphoError(
            f"{file} has over {_MOST_BYTES // 1_000_000} MB, which is too much for a file of {where}."
        )
    declared = declared_encoding(data, str(file))
    # An editor that saves a file as UTF-8 leaves the declaration as it was.
    trusted = declared != "utf-8" and data.decode("utf-8", "ignore").encode() != data
    decoded = decode(data, str(file), encoding=declared if trusted else None, languages=languages)
    if not decoded.text.strip():
        raise MetaMorphoError(f"{file} is empty.")
    if where == "patterns" and re.search("<instance[ >]", decoded.text) and decoded.text.lstrip().startswith("<"):
        raise MetaMorphoError(f"{file} holds transfer rules, not patterns. Load it as transfer rules.")
    return replace(decoded, text=_LINE_END.sub("\n", decoded.text))


def write_file(project: Project, file: Path, where: Where, text: str) -> None:
    """In UTF-8, which an XML declaration is made to say."""
    project.check_output(file)
    files.write_bytes(file, (_DECLARED_ENCODING.sub(r"\1UTF-8", text) if where == "rules" else text).encode())


def with_addition(where: Where, text: str, addition: str) -> tuple[str, int]:
    """The text with more at its end, and the line where that begins. Rules go inside the one root element."""
    before, after = text, ""
    if where == "rules":
        before, addition = _enclosed(text), _enclosed(_ENVELOPE.sub("", addition))
        if not text.strip():
            before, after = "<transfer>\n", "</transfer>\n"
        elif end := _ROOT_END.search(before):
            before, after = before[: end.start()], end[0]
    before += "\n" * (not before.endswith("\n") and bool(before))
    return before + addition.strip("\n") + "\n" + after, before.count("\n") + 1


def _enclosed(rules: str) -> str:
    """The paper prints rules with no element around them. Beside enclosed ones, such rules would not be read."""
    return rules if re.search(r"(?i)<rule[\s>]", rules) else _BARE_RULE.sub(r"<rule>\g<0></rule>", rules)
