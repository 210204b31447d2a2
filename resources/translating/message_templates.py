"""Finds the engine's texts for users in its sources, as templates such as "%1 has no unit %2."

The engine does not mark them, so they are told from SQL, markup and word lists by their looks and their modules.
"""

import ast
import re
from collections.abc import Iterator
from itertools import product
from pathlib import Path
from typing import NamedTuple

from message_tables import GLUED, KINDS, LOCAL_KINDS, NOT_PROSE, SILENT, SINGLE_WORDS
from ts_files import Key

_WORDS = re.compile(r"\b[A-Z]?[a-z]+\b")
_STAGE = re.compile(r"[A-Z][a-z]+ing")
_FIELD = re.compile(r"\{(\w*)\}")


class _Value(NamedTuple):
    kind: str


_Pieces = list[str | _Value]


def templates(package: Path) -> Iterator[Key]:
    """The comment of each names the values that are to be translated too, as in "%1 place, %2 phrase"."""
    for file in sorted(package.rglob("*.py")):
        module = file.relative_to(package).as_posix()
        if SILENT.match(module):
            continue
        for node in _texts(ast.parse(file.read_text("utf-8"))):
            for pieces in _wordings(node, module):
                source, comment = _template(_trimmed(pieces))
                if not (_is_prose(source) or source in SINGLE_WORDS.get(module, "").split()):
                    continue
                if source in GLUED:
                    yield from (_whole(text.replace("*", source)) for text in GLUED[source])
                else:
                    yield source, comment


def _whole(text: str) -> Key:
    pieces = _FIELD.split(text)
    return _template([_Value(piece) if place % 2 else piece for place, piece in enumerate(pieces)])


def _texts(node: ast.AST) -> Iterator[ast.expr]:
    if isinstance(node, ast.JoinedStr) or (isinstance(node, ast.Constant) and isinstance(node.value, str)):
        yield node
    elif not (isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)):
        for child in ast.iter_child_nodes(node):
            yield from _texts(child)


def _wordings(node: ast.expr, module: str) -> list[_Pieces]:
    """A choice between words inside a text makes a whole text of each."""
    match node:
        case ast.Constant(value=str(text)) if text.startswith("{name} "):
            return [[_Value("place"), text.removeprefix("{name}")]]
        case ast.Constant(value=str(text)):
            return [[text]]
        case ast.JoinedStr(values=parts):
            choices = product(*(_wordings(part, module) for part in parts))
            return [[piece for part in choice for piece in part] for choice in choices]
        case ast.FormattedValue(value=value, format_spec=ast.JoinedStr() as spec) if "," in ast.unparse(spec):
            return [[_Value("number")]]
        case ast.FormattedValue(value=value):
            return _wordings(value, module)
        case ast.IfExp(body=first, orelse=second) | ast.BoolOp(values=[first, second]):
            return _wordings(first, module) + _wordings(second, module)
    return [[_Value(_kind(ast.unparse(node), module))]]


def _kind(expression: str, module: str) -> str:
    forms = [*LOCAL_KINDS.get(module, {}).items(), *KINDS.items()]
    return next((kind for kind, form in forms if re.fullmatch(form, expression)), "")


def _trimmed(given: _Pieces) -> _Pieces:
    """Without the sentences that values put before or after it, and with a value for the text that it continues."""
    pieces: _Pieces = []
    for piece in filter(None, given):
        if pieces and isinstance(piece, str) and isinstance(pieces[-1], str):
            pieces[-1] += piece
        elif pieces and isinstance(pieces[-1], str) and pieces[-1].endswith((", line ", ", row ")):
            pieces.append(_Value("number"))
        elif not (pieces and isinstance(piece, _Value) and isinstance(pieces[-1], _Value)):
            pieces.append(piece)
    match pieces:
        case [_Value(), str(text), *_] if re.match(" [A-Z][a-z]", text):
            del pieces[0]
        case [str(text), *_] if re.match(r"[,.] \w| \(| and $", text):
            pieces.insert(0, _Value("place" if text.startswith(", line") else "phrase"))
    match pieces:
        case [*_, str(text), _Value()] if text.rstrip().endswith("."):
            del pieces[-1]
    return pieces


def _template(pieces: _Pieces) -> Key:
    values = [piece for piece in pieces if isinstance(piece, _Value)]
    numbers = iter(range(1, len(values) + 1))
    source = "".join(piece if isinstance(piece, str) else f"%{next(numbers)}" for piece in pieces)
    return source.strip(), ", ".join(f"%{number} {value.kind}" for number, value in enumerate(values, 1) if value.kind)


def _is_prose(source: str) -> bool:
    if _STAGE.fullmatch(source):
        return not NOT_PROSE.search(source)
    words = _WORDS.findall(re.sub(r"<[^>]*>|%\d+\w+|[-./:]\w+", "", source))
    return " " in source and bool(words) and not NOT_PROSE.search(source)
