"""Every command with its menu, name and keys, in one table.

Nothing is bound to Ctrl+Alt+letter: that is AltGr, which types `[`, `@` and more on many keyboards.
"""

from dataclasses import dataclass
from enum import IntEnum

from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QMainWindow, QMenu

from metamorpho_tm.project.lookup import MOST_SUGGESTIONS
from metamorpho_ui.key_presets import Preset


class Needs(IntEnum):
    NOTHING = 0
    PROJECT = 1
    DOCUMENT = 2


@dataclass(frozen=True)
class Command:
    name: str
    label: str
    keys: tuple[str, ...] = ()
    needs: Needs = Needs.DOCUMENT


_INSERTIONS = tuple(
    Command(f"insert_{number}", f"Suggestion &{number}", (f"Ctrl+{number}",))
    for number in range(1, MOST_SUGGESTIONS + 1)
)

# None is a separator.
MENUS: dict[str, tuple[Command | None, ...]] = {
    "&File": (
        Command("new_project", "&New Project…", ("Ctrl+N",), Needs.NOTHING),
        Command("open", "&Open…", ("Ctrl+O",), Needs.NOTHING),
        Command("open_sample", "Open the Sam&ple", (), Needs.NOTHING),
        Command("close_project", "&Close Project", ("Ctrl+W",), Needs.PROJECT),
        None,
        Command("add_document", "&Add Document…", ("Ctrl+Shift+O",), Needs.PROJECT),
        Command("update_document", "Load New &Version…"),
        Command("reading_options", "Rea&ding Options…"),
        Command("save", "&Save", ("Ctrl+S",)),
        None,
        Command("export_translation", "&Export Translation…", ("Ctrl+D",)),
        Command("send_xliff", "Export as &XLIFF…"),
        Command("send_table", "Export Review &Table…"),
        Command("take_back", "Import &Reviewed File…"),
        None,
        Command("quit", "&Quit", ("Ctrl+Q",), Needs.NOTHING),
    ),
    "&Edit": (
        Command("undo", "&Undo", ("Ctrl+Z",)),
        Command("redo", "&Redo", ("Ctrl+Y", "Ctrl+Shift+Z")),
        None,
        Command("copy_source", "Copy &Source", ("Ctrl+Shift+S", "Ctrl+Insert")),
        Command("insert_tag", "Insert Next &Tag", ("F9", "Ctrl+,")),
        Command("insert_hard_space", "Insert Non-&breaking Space", ("Ctrl+Shift+Space",)),
        None,
        Command("find", "&Find…", ("Ctrl+F",)),
        Command("find_next", "Find &Next", ("F4",)),
        Command("find_previous", "Find &Previous", ("Shift+F4",)),
        Command("replace", "R&eplace…", ("Ctrl+H",)),
        Command("filter", "F&ilter…", ("Ctrl+Shift+F",)),
    ),
    "&Segment": (
        Command("confirm", "&Confirm", ("Ctrl+Return", "Ctrl+Enter")),
        Command("mark_reviewed", "Confirm as &Reviewed", ("Ctrl+Shift+Return", "Ctrl+Shift+Enter")),
        Command("mark_rejected", "R&eject", ("Ctrl+Shift+X",)),
        Command("mark_draft", "Back to &Draft", ("Ctrl+Shift+D",)),
        Command("lock", "&Lock or Unlock", ("Ctrl+L",)),
        None,
        Command("comment", "Co&mment", ("Ctrl+M",)),
        Command("split", "&Split at the Source's Cursor", ("Ctrl+T",)),
        Command("join", "&Join with Next", ("Ctrl+J",)),
        None,
        Command("next_segment", "&Next", ("Alt+Down",)),
        Command("previous_segment", "&Previous", ("Alt+Up",)),
        Command("next_unconfirmed", "Next &Unconfirmed", ("Ctrl+U",)),
        Command("go_to", "&Go to Segment…", ("Ctrl+G",)),
    ),
    "&View": (
        Command("next_document", "Next &Document", ("Ctrl+PgDown",)),
        Command("previous_document", "Previous D&ocument", ("Ctrl+PgUp",)),
        None,
        Command("switch_side", "&Source or Translation", ("F2",)),
        Command("next_area", "Next &Area", ("F6",)),
        Command("next_panel", "&Next Panel", ("Shift+F6",)),
        Command("preview", "&Preview", ("Ctrl+P",)),
        None,
        Command("show_hard_spaces", "Show Non-&breaking Spaces", (), Needs.NOTHING),
    ),
    "S&uggestions": (
        Command("next_suggestion", "Select &Next", ("Ctrl+Down",)),
        Command("previous_suggestion", "Select &Previous", ("Ctrl+Up",)),
        Command("insert_selected", "&Insert Selected", ("Ctrl+R",)),
        None,
        *_INSERTIONS,
    ),
    "&Memory": (
        Command("import_tmx", "&Import Memory…", ("Ctrl+Shift+I",), Needs.PROJECT),
        Command("export_tmx", "&Export TMX…", (), Needs.PROJECT),
        None,
        Command("import_terms", "Import &Terms…", (), Needs.PROJECT),
        Command("add_term", "&Add Term…", ("Ctrl+E",), Needs.PROJECT),
        None,
        Command("resume_analysis", "&Resume Analysis", (), Needs.PROJECT),
        Command("choose_memory", "&Choose Memory…", (), Needs.PROJECT),
    ),
}
COMMANDS = tuple(command for commands in MENUS.values() for command in commands if command)


class Menus:
    """The window's menus, and the action of every command."""

    def __init__(self, window: QMainWindow) -> None:
        self._window = window
        self._menus: dict[str, QMenu] = {}
        self._commands: list[Command] = []
        self._available = Needs.NOTHING
        self.preset = Preset()
        self.actions: dict[str, QAction] = {}
        for title, commands in MENUS.items():
            for command in commands:
                if command:
                    self.add(title, command)
                else:
                    self.menu(title).addSeparator()

    def menu(self, title: str) -> QMenu:
        """Made if it is new. The `&` in a title may be left out."""
        name = title.replace("&", "")
        if name not in self._menus:
            self._menus[name] = QMenu(title, self._window)
            self._window.menuBar().addMenu(self._menus[name])
        return self._menus[name]

    def add(self, title: str, command: Command) -> QAction:
        action = self.actions[command.name] = QAction(command.label, self._window)
        self._commands.append(command)
        self._bind(command)
        action.setEnabled(command.needs <= self._available)
        self.menu(title).addAction(action)
        self._window.addAction(action)
        return action

    def use(self, preset: Preset) -> None:
        self.preset = preset
        for command in self._commands:
            self._bind(command)

    def _bind(self, command: Command) -> None:
        action = self.actions[command.name]
        action.setShortcuts([QKeySequence(keys) for keys in self.preset.keys_of(command.name, command.keys)])
        keys = action.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
        action.setToolTip(f"{action.iconText()} ({keys})" if keys else "")

    def enable(self, available: Needs) -> None:
        self._available = available
        for command in self._commands:
            self.actions[command.name].setEnabled(command.needs <= available)
