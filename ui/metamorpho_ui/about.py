"""Help > About: the version, the licences, and whose data the models were trained on."""

import re
from importlib.metadata import version
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QIcon
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QHBoxLayout, QLabel, QTextBrowser, QVBoxLayout, QWidget

from metamorpho_resources import MODELS, ROOT
from metamorpho_ui.commands import Command, Needs
from metamorpho_ui.desktop import ICON
from metamorpho_ui.i18n import tr
from metamorpho_ui.views.notice import plain_label

if TYPE_CHECKING:
    from metamorpho_ui.window import MainWindow

LICENCES = ROOT / "licences"
"""Only a desktop bundle has this folder."""
_CREDITS = re.compile(r"\A# (.*?)\n.*?^## Data and licence\n(.*?)(?=^## |\Z)", re.DOTALL | re.MULTILINE)
_ICON_PX = 64


def install(window: "MainWindow") -> None:
    command = Command("about", tr("&About MetaMorpho TM"), (), Needs.NOTHING)
    window.add_command("&Help", command, lambda: AboutDialog(window).open()).setMenuRole(QAction.MenuRole.AboutRole)


class AboutDialog(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("About MetaMorpho TM"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.resize(760, 560)
        lines = [
            tr("MetaMorpho TM {version}. Free software under the MIT licence.").format(
                version=version("metamorpho-tm")
            ),
            tr("It uses Qt, PySide6 and psycopg under the LGPL 3, and other libraries under their own licences."),
        ]
        if LICENCES.is_dir():
            lines.append(tr("The licences are in {folder}.").format(folder=LICENCES))
        self.summary = plain_label("\n".join(lines), self, wrap=True)
        self.summary.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.credits = QTextBrowser(self, openExternalLinks=True)
        self.credits.setMarkdown(_model_credits())
        caption = plain_label(tr("&Credits of the models"), self)
        caption.setBuddy(self.credits)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close, self)
        buttons.rejected.connect(self.reject)
        top = QHBoxLayout()
        top.setSpacing(16)
        top.addWidget(QLabel(self, pixmap=QIcon(str(ICON)).pixmap(_ICON_PX)))
        top.addWidget(self.summary, stretch=1)
        layout = QVBoxLayout(self)
        layout.addLayout(top)
        for widget in (caption, self.credits, buttons):
            layout.addWidget(widget)


def _model_credits() -> str:
    """In Markdown, from the models' own READMEs, so that each credit is written once."""
    readmes = [MODELS / "README.md", *sorted(MODELS.glob("*/README.md"))]
    found = (_CREDITS.search(readme.read_text(encoding="utf-8")) for readme in readmes)
    return "\n".join(f"### {match[1]}\n{match[2]}" for match in found if match)
