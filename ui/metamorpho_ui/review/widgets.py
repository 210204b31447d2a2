"""The parts that the reviewer's views share."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import QAbstractItemModel, Qt
from PySide6.QtGui import QFont, QKeySequence, QPalette, QShortcut, QTextBlockFormat, QTextCharFormat, QTextCursor
from PySide6.QtWidgets import QHeaderView, QPushButton, QTableView, QTreeWidget, QWidget

from metamorpho_ui.i18n import tr
from metamorpho_ui.views.colours import ink, wash

BUSY = tr("An import or export is running. Try again when it has ended.")
_CELL_PADDING_PX = 16


def line_table(name: str, model: QAbstractItemModel, widest: Sequence[str], parent: QWidget) -> QTableView:
    """Nothing in it is measured, so it may be long. `widest` has a sample for each column but the last."""
    table = QTableView(parent, showGrid=False, wordWrap=False)
    table.setTabKeyNavigation(False)
    table.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    table.setAccessibleName(name)
    table.setModel(model)
    table.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
    table.setSelectionMode(QTableView.SelectionMode.SingleSelection)
    table.verticalHeader().hide()
    table.verticalHeader().setDefaultSectionSize(table.fontMetrics().height() + 8)
    header = table.horizontalHeader()
    header.setSectionsClickable(False)
    header.setHighlightSections(False)
    header.setDefaultAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter)
    header.setSectionResizeMode(len(widest), QHeaderView.ResizeMode.Stretch)
    for column, sample in enumerate(widest):
        header.resizeSection(column, table.fontMetrics().horizontalAdvance(sample) + _CELL_PADDING_PX)
    return table


def short_list(name: str, headers: Sequence[str], parent: QWidget) -> QTreeWidget:
    tree = QTreeWidget(parent)
    tree.setAccessibleName(name)
    tree.setHeaderLabels(headers)
    tree.setRootIsDecorated(False)
    tree.setAllColumnsShowFocus(True)
    tree.header().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
    return tree


def key_button(label: str, keys: Sequence[str], act: Callable[[], object], parent: QWidget) -> QPushButton:
    """It shows its first key, and a click leaves the focus where it is."""
    shown = QKeySequence(keys[0]).toString(QKeySequence.SequenceFormat.NativeText).replace("Return", "Enter")
    button = QPushButton(f"{label} ({shown})", parent, autoDefault=False)
    button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
    button.clicked.connect(lambda: act())
    for each in keys:
        shortcut = QShortcut(QKeySequence(each), button)
        # A key that is held down must not decide about what nobody has read.
        shortcut.setAutoRepeat(False)
        shortcut.activated.connect(button.click)
    return button


def look(palette: QPalette, hue: str | None = None, *, bold: bool = False, ground: str = "") -> QTextCharFormat:
    result = QTextCharFormat()
    if hue:
        result.setForeground(ink(hue, palette))
    if ground:
        result.setBackground(wash(ground, palette))
    if bold:
        result.setFontWeight(QFont.Weight.Bold)
    return result


def begin_paragraph(cursor: QTextCursor, above_px: int) -> None:
    if not cursor.atStart():
        block = QTextBlockFormat()
        block.setTopMargin(above_px)
        cursor.insertBlock(block, QTextCharFormat())
