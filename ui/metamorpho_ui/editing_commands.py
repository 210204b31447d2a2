"""The Edit, Segment and View menus."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtGui import QActionGroup
from PySide6.QtWidgets import QApplication, QInputDialog

from metamorpho_tm.project.rows import Status
from metamorpho_tm.text.segment import Segment
from metamorpho_ui.i18n import tr
from metamorpho_ui.key_presets import OURS, PRESETS
from metamorpho_ui.workspace import Workspace

if TYPE_CHECKING:
    from metamorpho_ui.window import MainWindow


class EditingCommands:
    def __init__(self, window: "MainWindow") -> None:
        self._window = window
        self._hard_spaces = window.commands["show_hard_spaces"]
        self._hard_spaces.setCheckable(True)
        self._hard_spaces.setChecked(window.settings.shows_hard_spaces())
        self._add_presets()
        window.opened.connect(self._attach)

    def handlers(self) -> dict[str, Callable[[], object]]:
        on_workspace: dict[str, Callable[[Workspace], object]] = {
            "undo": Workspace.undo,
            "redo": Workspace.redo,
            "find": lambda work: work.find_bar.open(),
            "replace": lambda work: work.find_bar.open(replacing=True),
            "filter": lambda work: work.find_bar.open(filtering=True),
            "find_next": partial(_find_again, 1),
            "find_previous": partial(_find_again, -1),
            "copy_source": Workspace.copy_source,
            "insert_tag": Workspace.insert_tag,
            "insert_hard_space": lambda work: work.grid.target.insert(Segment("\u00a0")),
            "confirm": Workspace.confirm,
            "mark_reviewed": lambda work: work.confirm(Status.REVIEWED),
            "mark_rejected": lambda work: work.mark(Status.REJECTED),
            "mark_draft": lambda work: work.mark(Status.DRAFT),
            "lock": Workspace.toggle_lock,
            "comment": _comment,
            "split": Workspace.split,
            "join": Workspace.join,
            "next_segment": lambda work: work.grid.step(1),
            "previous_segment": lambda work: work.grid.step(-1),
            "next_unconfirmed": Workspace.go_to_unconfirmed,
            "go_to": _ask_for_segment,
            "next_document": partial(_step_document, 1),
            "previous_document": partial(_step_document, -1),
            "switch_side": _switch_side,
            "next_area": _focus_next_area,
            "next_panel": lambda work: work.panels.setCurrentIndex(
                (work.panels.currentIndex() + 1) % work.panels.count()
            ),
            "preview": lambda work: work.show_panel(work.preview),
        }
        handlers: dict[str, Callable[[], object]] = {
            name: partial(self._on_current, handler) for name, handler in on_workspace.items()
        }
        return handlers | {"show_hard_spaces": self._show_hard_spaces}

    def _on_current(self, handler: Callable[[Workspace], object]) -> None:
        handler(self._window.current)

    def _attach(self, workspace: Workspace) -> None:
        workspace.grid.show_hard_spaces(self._hard_spaces.isChecked())
        for editor in (workspace.grid.source, workspace.grid.target):
            editor.entered.connect(lambda: self._window.attempt(self._enter))

    def _enter(self) -> None:
        workspace = self._window.current
        row = workspace.segments.row(workspace.grid.current)
        confirms = self._window.menus.preset.enter_confirms and row.has_target and not row.done
        if confirms:
            workspace.segments.confirm(workspace.grid.current)
        workspace.grid.step(1)

    def _show_hard_spaces(self) -> None:
        self._window.settings.note_shows_hard_spaces(self._hard_spaces.isChecked())
        if workspace := self._window.workspace:
            workspace.grid.show_hard_spaces(self._hard_spaces.isChecked())

    def _add_presets(self) -> None:
        menu = self._window.menus.menu("View").addMenu(tr("&Keys Like"))
        group = QActionGroup(menu)
        stored = self._window.settings.key_preset()
        for name in PRESETS:
            action = self._window.commands[f"keys_{name}"] = group.addAction(name)
            action.setCheckable(True)
            action.setChecked(name == (stored if stored in PRESETS else OURS))
            action.triggered.connect(lambda _=False, name=name: self._choose_preset(name))
        menu.addActions(group.actions())
        self._window.menus.use(PRESETS.get(stored, PRESETS[OURS]))

    def _choose_preset(self, name: str) -> None:
        self._window.settings.note_key_preset(name)
        self._window.menus.use(PRESETS[name])


def _find_again(direction: int, workspace: Workspace) -> None:
    if workspace.find_bar.isHidden():
        workspace.find_bar.open()
    workspace.find_bar.step(direction)


def _comment(workspace: Workspace) -> None:
    workspace.show_panel(workspace.comment)
    workspace.comment.setFocus()


def _ask_for_segment(workspace: Workspace) -> None:
    grid = workspace.grid
    dialog = QInputDialog(workspace)
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    dialog.setWindowTitle(tr("Go to Segment"))
    dialog.setLabelText(tr("Segment number"))
    dialog.setIntRange(1, grid.segments.rowCount())
    dialog.setIntValue(grid.current + 1)
    dialog.intValueSelected.connect(lambda number: grid.go_to(number - 1))
    dialog.open()


def _step_document(direction: int, workspace: Workspace) -> None:
    ids = [document.id for document in workspace.project.documents()]
    if len(ids) > 1:
        workspace.show_document(ids[(ids.index(workspace.segments.document_id or 0) + direction) % len(ids)])


def _switch_side(workspace: Workspace) -> None:
    grid = workspace.grid
    (grid.target if grid.source.hasFocus() else grid.source).setFocus()


def _focus_next_area(workspace: Workspace) -> None:
    areas = [workspace.grid, workspace.pane.list, workspace.panels, workspace.find_bar]
    entries = [workspace.grid.target, workspace.pane.list, workspace.panels.tabBar(), workspace.find_bar.text]
    focus = QApplication.focusWidget()
    place = next((place for place, area in enumerate(areas) if focus and area.isAncestorOf(focus)), -1)
    next((entry for entry in entries[place + 1 :] if entry.isVisible()), entries[0]).setFocus()
