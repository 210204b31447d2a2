from pathlib import Path

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QPushButton

from metamorpho_tm import Term, TranslationMemory
from metamorpho_ui.assist.commands import Assistant


@pytest.fixture(autouse=True)
def dictionary(tmp_path) -> Path:
    """In the product's own folder, where it hides any Hungarian dictionary of this computer."""
    folder = tmp_path / "home" / "spelling"
    folder.mkdir(parents=True)
    (folder / "hu.aff").write_text("SET UTF-8\nTRY aoóknrtj\nSFX A Y 1\nSFX A 0 ra .\n", encoding="utf-8")
    (folder / "hu.dic").write_text("6\naz\nikon/A\ngomb/A\nkattintson\najtó/A\nR&D\n", encoding="utf-8")
    return folder / "hu.dic"


@pytest.fixture
def assistant(translator):
    """Gives the helpers of the project that is open by then."""
    return lambda: translator.window.current.findChild(Assistant)


@pytest.fixture
def make_memory(tmp_path):
    def make(name: str, pairs: dict[str, str] | None = None, terms: tuple[Term, ...] = (), target="hu") -> Path:
        with TranslationMemory.create(tmp_path / name, "en", target) as memory:
            memory.add_terms(terms)
            for pair in (pairs or {}).items():
                memory.confirm(*pair, author="<b>Éva</b>")
        return tmp_path / name

    return make


@pytest.fixture
def click(qtbot):
    """Clicks a button of the open dialog. Its Alt key would do so only after an animation."""

    def click(label: str) -> None:
        buttons = QApplication.activeModalWidget().findChildren(QPushButton)
        qtbot.mouseClick(next(button for button in buttons if label in button.text()), Qt.MouseButton.LeftButton)

    return click


@pytest.fixture
def marked():
    """The words of an editor that have an underline of this style."""
    return lambda editor, style: [
        mark.cursor.selectedText() for mark in editor.extraSelections() if mark.format.underlineStyle() == style
    ]
