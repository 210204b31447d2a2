"""Every command with its menu, name and keys, in one table.

Nothing is bound to Ctrl+Alt+letter: that is AltGr, which types `[`, `@` and more on many keyboards.
"""

from dataclasses import dataclass
from enum import IntEnum

from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QMainWindow, QMenu

from metamorpho_tm.project.lookup import MOST_SUGGESTIONS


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
        Command("save", "&Save", ("Ctrl+S",)),
        Command("export_translation", "&Export Translation…", ("Ctrl+D",)),
        None,
        Command("quit", "&Quit", ("Ctrl+Q",), Needs.NOTHING),
    ),
    "&Segment": (
        Command("confirm", "&Confirm", ("Ctrl+Return", "Ctrl+Enter")),
        Command("copy_source", "Copy &Source", ("Ctrl+Shift+S", "Ctrl+Insert")),
        Command("insert_tag", "Insert Next &Tag", ("F9", "Ctrl+,")),
        None,
        Command("undo", "&Undo", ("Ctrl+Z",)),
        Command("redo", "&Redo", ("Ctrl+Y", "Ctrl+Shift+Z")),
        None,
        Command("next_unconfirmed", "&Next Unconfirmed", ("Ctrl+U",)),
        Command("go_to", "&Go to Segment…", ("Ctrl+G",)),
    ),
    "S&uggestions": (
        Command("next_suggestion", "Select &Next", ("Ctrl+Down",)),
        Command("previous_suggestion", "Select &Previous", ("Ctrl+Up",)),
        Command("insert_selected", "&Insert Selected", ("Ctrl+R",)),
        None,
        *_INSERTIONS,
    ),
    "&Memory": (
        Command("import_tmx", "&Import TMX…", ("Ctrl+Shift+I",), Needs.PROJECT),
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


def build_menus(window: QMainWindow) -> dict[str, QAction]:
    """The actions, by the names of their commands."""
    actions = {}
    for title, commands in MENUS.items():
        menu = QMenu(title, window)
        window.menuBar().addMenu(menu)
        for command in commands:
            if command is None:
                menu.addSeparator()
                continue
            action = actions[command.name] = QAction(command.label, window)
            action.setShortcuts([QKeySequence(keys) for keys in command.keys])
            if command.keys:
                keys = action.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
                action.setToolTip(f"{action.iconText()} ({keys})")
            menu.addAction(action)
            window.addAction(action)
    return actions
