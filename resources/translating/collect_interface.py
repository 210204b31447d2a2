"""Collects the workbench's `tr` texts into its Qt translation files, and compiles them.

    python resources/translating/collect_interface.py [LANGUAGE ...]

Name a language, such as `de`, to start its file. Run it again after translating, or after changing a text in the code.
"""

import ast
import sys
from collections.abc import Iterator
from pathlib import Path

import metamorpho_ui
import ts_files
from metamorpho_ui.i18n import CATALOGUE, TRANSLATIONS

SOURCES = Path(metamorpho_ui.__file__).parent


def texts(package: Path = SOURCES) -> list[ts_files.Key]:
    """In the order of the sources, which keeps a dialog's texts together for the translator."""
    return list(dict.fromkeys(key for file in sorted(package.rglob("*.py")) for key in _texts_in(file)))


def _texts_in(file: Path) -> Iterator[ts_files.Key]:
    # pyside6-lupdate files a text under its class, which a plain function cannot know when it looks the text up.
    calls = (node for node in ast.walk(ast.parse(file.read_text("utf-8"))) if isinstance(node, ast.Call))
    for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset)):
        match call:
            case ast.Call(ast.Name("tr"), [ast.Constant(str(text))], []):
                yield text, ""
            case ast.Call(ast.Name("tr"), [ast.Constant(str(text)), ast.Constant(str(hint))], []):
                yield text, hint
            case ast.Call(ast.Name("tr")):
                raise ValueError(f"{file}, line {call.lineno}: tr takes one or two string literals.")


def main(new_languages: list[str]) -> None:
    keys = texts()
    new = {TRANSLATIONS / f"{CATALOGUE}_{language}.ts" for language in new_languages}
    for file in sorted(new.union(TRANSLATIONS.glob(f"{CATALOGUE}_*.ts"))):
        missing = sum(not translation for translation in ts_files.update(file, keys).values())
        print(f"{file}: {len(keys)} texts, {missing} not translated")


if __name__ == "__main__":
    main(sys.argv[1:])
