"""The quoted strings of a PO file, with the escapes of C."""

import re

_WIDTH = 79
_LETTERS = {"a": "\a", "b": "\b", "f": "\f", "n": "\n", "r": "\r", "t": "\t", "v": "\v", '"': '"', "\\": "\\"}
_MEANINGS = _LETTERS | {"'": "'", "?": "?", "\n": "", "\r": "", "\r\n": ""}
_BYTE = re.compile(r"\\([0-3][0-7]{2}|[0-7]{1,2})|\\x([0-9a-fA-F]{1,2})")
_ESCAPE = re.compile(rf"(?P<bytes>(?:{_BYTE.pattern})+)|\\(?P<other>\r\n|.)", re.S)
_SPELLINGS = {code: f"\\{code:03o}" for code in (*range(32), 127)} | {
    ord(character): f"\\{letter}" for letter, character in _LETTERS.items()
}
_LINE = re.compile("[^\n]*\n|[^\n]+")
_WORD = re.compile("[^ ]* +|[^ ]+")


def unescaped(content: str, encoding: str) -> str:
    """A numeric escape is a byte in the file's encoding. An unknown escape stays as it is written."""

    def meaning(found: re.Match[str]) -> str:
        if not found["bytes"]:
            return _MEANINGS.get(found["other"], found[0])
        data = bytes(int(octal, 8) if octal else int(hexadecimal, 16) for octal, hexadecimal in _BYTE.findall(found[0]))
        try:
            return data.decode("utf-8" if encoding.startswith("utf") else encoding)
        except UnicodeError:
            return data.decode("latin-1")

    return _ESCAPE.sub(meaning, content)


def has_escaped_bytes(written: str) -> bool:
    return any(found["bytes"] for found in _ESCAPE.finditer(written))


def field_lines(keyword: str, value: str, *, wrap: bool = True) -> list[str]:
    """Laid out as gettext's tools do it, so that their next run changes little."""
    lines = [line.translate(_SPELLINGS) for line in _LINE.findall(value)]
    whole = f'{keyword} "{"".join(lines)}"'
    if len(lines) <= 1 and (len(whole) <= _WIDTH or not wrap):
        return [whole]
    return [f'{keyword} ""', *(f'"{part}"' for line in lines for part in (_wrapped(line) if wrap else [line]))]


def header_lines(header: str, before: list[str]) -> list[str]:
    """A field a line. One that is among the strings `before` keeps the way in which they divide it."""
    divisions: dict[str, list[str]] = {}
    parts: list[str] = []
    for content in filter(None, before):
        parts.append(content)
        if content.endswith(r"\n"):
            divisions["".join(parts)], parts = parts, []
    lines = (line.translate(_SPELLINGS) for line in _LINE.findall(header))
    return ['msgstr ""', *(f'"{part}"' for line in lines for part in divisions.get(line) or _wrapped(line))]


def _wrapped(line: str) -> list[str]:
    parts = [""]
    for word in _WORD.findall(line):
        if parts[-1] and len(parts[-1]) + len(word) > _WIDTH - 2:
            parts.append("")
        parts[-1] += word
    return parts
