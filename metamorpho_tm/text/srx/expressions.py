"""Rewrites the regular expressions of SRX, which are ICU's or Java's, for the `regex` library."""

import re
from dataclasses import dataclass

import regex

# The library unrolls counted repeats when it compiles, so a short expression could take gigabytes.
_LARGEST = 50_000
_ESCAPE = r"""
    \\Q(?P<quoted>.*?)(?:\\E|\Z)
  | \\u(?P<high>[dD][89abAB][0-9a-fA-F]{2})\\u(?P<low>[dD][c-fC-F][0-9a-fA-F]{2})
  | \\x\{(?P<hex>[0-9a-fA-F]{1,6})\}
  | \\0(?P<octal>[0-3]?[0-7]{1,2})
  | \\c(?P<control>[@-_a-z])
  | \\(?P<p>[pP])\{(?P<property>[^}]*)\}
  | \\N\{[^}]*\} | \\u[0-9a-fA-F]{4} | \\.
"""
_IN_SET = re.compile(_ESCAPE + r"| \[:\^?\w{2,}:\] | \[\^?\]? | (?<=[\]}])(?P<operator>[-&])(?=\[) | .", re.X | re.S)
_OUTSIDE = re.compile(
    r"""
    \\(?P<reference>[1-9]) | \\k<(?P<named_reference>\w+)>
  | \(\?\#[^)]*\)
  | \(\?(?P<flags>[idmsuwxU]*(?:-[idmsuwxU]+)?)(?P<flags_end>[:)])
  | \(\?<(?P<name>[A-Za-z]\w*)> | \(\?(?:<?[=!]|>)?
  | (?:[*+?]|\{(?P<least>\d{1,9})(?:,\d*)?\})(?P<manner>[+?]?)
  | \[\^?\]? |"""
    + _ESCAPE
    + "| .",
    re.X | re.S,
)
_VERTICAL = r"\n-\r\x85\u2028\u2029"
_SHORTHANDS = {
    r"\h": r"[\t\p{Zs}]",
    r"\H": r"[^\t\p{Zs}]",
    r"\v": f"[{_VERTICAL}]",
    r"\V": f"[^{_VERTICAL}]",
    r"\R": rf"(?:\r\n|[{_VERTICAL}])",
    r"\e": r"\x1b",
    r"\z": r"\Z",
    r"\Z": rf"(?=(?:\r\n|[{_VERTICAL}])?\Z)",
    # Okapi's sign for an inline code.
    r"\Y": r"\ufffc",
    # Literal there, but the library's own syntax.
    "{": r"\{",
}
_PROPERTIES = {
    "javaLowerCase": "Lowercase",
    "javaUpperCase": "Uppercase",
    "javaTitleCase": "Lt",
    "javaWhitespace": "White_Space",
    "javaSpaceChar": "Z",
    "javaDigit": "Nd",
    "javaLetter": "L",
    "javaLetterOrDigit": "Alnum",
    "javaAlphabetic": "Alphabetic",
    "javaIdeographic": "Ideographic",
    "javaMirrored": "Bidi_Mirrored",
}


@dataclass(frozen=True, slots=True)
class Expression:
    pattern: str
    """One group, with its flags inside, so that it can stand beside others."""
    reversible: bool
    """Whether it means the same when matched from its end, as a look-behind is."""


def translate(source: str, prefix: str = "g") -> Expression:
    """`prefix` keeps the groups apart from those of another expression. Raises `regex.error`."""
    pieces: list[str] = []
    groups: list[tuple[int, str]] = []
    sizes, last_size = [0], 0
    sets, at, reversible, refers = 0, 0, True, False
    while found := (_IN_SET if sets else _OUTSIDE).match(source, at):
        piece, at = found[0], found.end()
        if sets or piece[0] == "[":
            sets += (piece[0] == "[" and not piece.startswith("[:")) - (piece == "]")
            pieces.append(_set_piece(found))
            size = 1
        elif found["manner"] is not None:
            reversible &= found["manner"] != "+"
            pieces.append(piece)
            size = last_size * max(int(found["least"] or 1) - 1, 0)
        elif reference := found["reference"] or found["named_reference"]:
            numbers = [n for n, (_, name) in enumerate(groups, 1) if reference in (str(n), name)]
            if not numbers:
                raise regex.error(f"there is no group {reference}")
            pieces.append(f"(?P={prefix}{numbers[0]})")
            size, reversible, refers = 1, False, True
        elif piece[0] == "(":
            size = 0
            if piece == "(" or found["name"]:
                groups.append((len(pieces), found["name"]))
            if piece[-1] != ")":
                sizes.append(0)
            reversible &= piece != "(?>"
            pieces.append(_group_start(found))
        elif piece == ")":
            if len(sizes) == 1:
                raise regex.error("a ) closes nothing")
            pieces.append(piece)
            size = sizes.pop()
        else:
            pieces.append(_literal(found))
            size = 1
        sizes[-1] += size
        last_size = size
        if sizes[-1] > _LARGEST + len(source):
            raise regex.error("it repeats too many times")
    if sets or len(sizes) > 1:
        raise regex.error(f"a {'[' if sets else '('} is not closed")
    if pieces[-1:] == ["\\"]:
        raise regex.error("it ends with a backslash")
    for number, (index, _) in enumerate(groups if refers else (), 1):
        pieces[index] = f"(?P<{prefix}{number}>"
    # In free-spacing mode a final comment would swallow the bracket.
    end = "(?x)\n)" if "#" in pieces else ")"
    return Expression(f"(?:{''.join(pieces)}{end}", reversible)


def compiled(pattern: str) -> regex.Pattern[str]:
    """Version 1 has nested sets and scoped flags. Its full case folding is slow, and Java has none."""
    try:
        return regex.compile(f"(?-f:{pattern})", regex.VERSION1, cache_pattern=False)
    except (RecursionError, OverflowError, ValueError) as error:
        raise regex.error("it is too large or too deeply nested") from error


def cause_of(error: regex.error) -> str:
    """Without the position, which is one in the rewritten expression."""
    return re.sub(r" at position \d+.*", "", str(error))


def _group_start(found: re.Match[str]) -> str:
    if found["flags_end"]:
        # The others choose between ASCII and Unicode, and everything here is Unicode.
        flags = re.sub("[duwU]", "", found["flags"]).rstrip("-")
        return "" if not flags and found["flags_end"] == ")" else f"(?{flags}{found['flags_end']}"
    if found[0] == "(?":
        raise regex.error("(? begins no known kind of group")
    return "(?:" if found[0] == "(" or found["name"] else "" if found[0].startswith("(?#") else found[0]


def _set_piece(found: re.Match[str]) -> str:
    piece = found[0]
    if found.lastgroup == "operator":
        return piece * 2
    if piece in ("[]", "[^]"):
        return piece[:-1] + r"\]"
    return "\\" + piece if piece in ("|", "~") else _literal(found)


def _literal(found: re.Match[str]) -> str:
    piece = found[0]
    if piece in _SHORTHANDS:
        return _SHORTHANDS[piece]
    if found["quoted"] is not None:
        return "".join(_character(ord(character)) for character in found["quoted"])
    if found["high"]:
        return _character(ord(bytes.fromhex(found["high"] + found["low"]).decode("utf-16-be")))
    if found["hex"] or found["octal"]:
        return _character(int(found["hex"], 16) if found["hex"] else int(found["octal"], 8))
    if found["control"]:
        return _character(ord(found["control"].upper()) ^ 0x40)
    if found["property"]:
        return rf"\{found['p']}{{{_PROPERTIES.get(found['property'], found['property'])}}}"
    return piece


def _character(code: int) -> str:
    if code > 0x10FFFF:
        raise regex.error(f"there is no character U+{code:X}")
    return rf"\U{code:08x}"
