"""Every command with its menu, name and keys, in one table.

Nothing is bound to Ctrl+Alt+letter: that is AltGr, which types `[`, `@` and more on many keyboards.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum

from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QMainWindow, QMenu

from metamorpho_tm.project.lookup import MOST_SUGGESTIONS
from metamorpho_ui.i18n import tr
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
    Command(f"insert_{place}", tr("Suggestion &{number}").format(number=place), (f"Ctrl+{place}",))
    for place in range(1, MOST_SUGGESTIONS + 1)
)

# In the order of the menu bar. The code knows a menu by its English title.
_TITLES = {
    "File": tr("&File"),
    "Edit": tr("&Edit"),
    "View": tr("&View"),
    "Segment": tr("&Segment"),
    "Suggestions": tr("S&uggestions"),
    "Assistance": tr("&Assistance"),
    "Review": tr("&Review", "menu"),
    "Project": tr("&Project", "menu"),
    "Memory": tr("&Memory", "menu"),
    "Help": tr("&Help"),
}

# Many features add to the Memory menu, each when it is installed.
MEMORY_GROUPS = (
    ("browse_memory", "import_tmx", "export_tmx", "past_imports", "align_documents"),
    ("add_term", "edit_terms", "import_terms", "export_terms", "extract_terms", "missing_terms"),
    ("rules", "make_pattern"),
    ("choose_memory", "references", "machine_translation", "language_models"),
    ("resume_analysis", "verify_memory"),
)

# None is a separator.
MENUS: dict[str, tuple[Command | None, ...]] = {
    "&File": (
        Command("new_project", tr("&New Project…"), ("Ctrl+N",), Needs.NOTHING),
        Command("open", tr("&Open…"), ("Ctrl+O",), Needs.NOTHING),
        Command("open_sample", tr("Open the Sam&ple"), (), Needs.NOTHING),
        Command("close_project", tr("&Close Project"), ("Ctrl+W",), Needs.PROJECT),
        None,
        Command("add_document", tr("&Add Document…"), ("Ctrl+Shift+O",), Needs.PROJECT),
        Command("update_document", tr("Load New &Version…")),
        Command("reading_options", tr("Rea&ding Options…")),
        Command("save", tr("&Save"), ("Ctrl+S",)),
        None,
        Command("export_translation", tr("&Export Translation…"), ("Ctrl+D",)),
        Command("send_xliff", tr("Export as &XLIFF…")),
        Command("send_table", tr("Export Review &Table…")),
        Command("take_back", tr("Import &Reviewed File…")),
        None,
        Command("quit", tr("&Quit"), ("Ctrl+Q",), Needs.NOTHING),
    ),
    "&Edit": (
        Command("undo", tr("&Undo"), ("Ctrl+Z",)),
        Command("redo", tr("&Redo"), ("Ctrl+Y", "Ctrl+Shift+Z")),
        None,
        Command("copy_source", tr("Copy &Source"), ("Ctrl+Shift+S", "Ctrl+Insert")),
        Command("insert_tag", tr("Insert Next &Tag"), ("F9", "Ctrl+,")),
        Command("insert_hard_space", tr("Insert Non-&breaking Space"), ("Ctrl+Shift+Space",)),
        None,
        Command("find", tr("&Find…"), ("Ctrl+F",)),
        Command("find_next", tr("Find &Next"), ("F4",)),
        Command("find_previous", tr("Find &Previous"), ("Shift+F4",)),
        Command("replace", tr("R&eplace…"), ("Ctrl+H",)),
        Command("filter", tr("F&ilter…"), ("Ctrl+Shift+F",)),
    ),
    "&Segment": (
        Command("confirm", tr("&Confirm"), ("Ctrl+Return", "Ctrl+Enter")),
        Command("mark_reviewed", tr("Confirm as &Reviewed"), ("Ctrl+Shift+Return", "Ctrl+Shift+Enter")),
        Command("mark_rejected", tr("R&eject"), ("Ctrl+Shift+X",)),
        Command("mark_draft", tr("Back to &Draft"), ("Ctrl+Shift+D",)),
        Command("lock", tr("&Lock or Unlock"), ("Ctrl+L",)),
        None,
        Command("comment", tr("Co&mment"), ("Ctrl+M",)),
        Command("split", tr("&Split at the Source's Cursor"), ("Ctrl+T",)),
        Command("join", tr("&Join with Next"), ("Ctrl+J",)),
        None,
        Command("next_segment", tr("&Next", "segment"), ("Alt+Down",)),
        Command("previous_segment", tr("&Previous", "segment"), ("Alt+Up",)),
        Command("next_unconfirmed", tr("Next &Unconfirmed"), ("Ctrl+U",)),
        Command("go_to", tr("&Go to Segment…"), ("Ctrl+G",)),
    ),
    "&View": (
        Command("next_document", tr("Next &Document"), ("Ctrl+PgDown",)),
        Command("previous_document", tr("Previous D&ocument"), ("Ctrl+PgUp",)),
        None,
        Command("switch_side", tr("&Source or Translation"), ("F2",)),
        Command("next_area", tr("Next &Area"), ("F6",)),
        Command("next_panel", tr("&Next Panel"), ("Shift+F6",)),
        Command("preview", tr("&Preview"), ("Ctrl+P",)),
        None,
        Command("show_hard_spaces", tr("Show Non-&breaking Spaces"), (), Needs.NOTHING),
    ),
    "S&uggestions": (
        Command("next_suggestion", tr("Select &Next"), ("Ctrl+Down",)),
        Command("previous_suggestion", tr("Select &Previous"), ("Ctrl+Up",)),
        Command("insert_selected", tr("&Insert Selected"), ("Ctrl+R",)),
        None,
        *_INSERTIONS,
    ),
    "&Memory": (
        Command("import_tmx", tr("&Import Memory…"), ("Ctrl+Shift+I",), Needs.PROJECT),
        Command("export_tmx", tr("&Export TMX…"), (), Needs.PROJECT),
        Command("import_terms", tr("Import &Terms…"), (), Needs.PROJECT),
        Command("add_term", tr("&Add Term…"), ("Ctrl+E",), Needs.PROJECT),
        Command("resume_analysis", tr("&Resume Analysis"), (), Needs.PROJECT),
        Command("choose_memory", tr("&Choose Memory…"), (), Needs.PROJECT),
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
        for name in _TITLES:
            self.menu(name)
        for title, commands in MENUS.items():
            for command in commands:
                if command:
                    self.add(title, command)
                else:
                    self.menu(title).addSeparator()

    def menu(self, title: str) -> QMenu:
        """Takes the English title, whose `&` may be left out. A new menu goes before Help."""
        name = title.replace("&", "")
        if name not in self._menus:
            self._menus[name] = QMenu(_TITLES.get(name, title), self._window)
            last = self._menus.get("Help") if name != "Help" else None
            if last:
                self._window.menuBar().insertMenu(last.menuAction(), self._menus[name])
            else:
                self._window.menuBar().addMenu(self._menus[name])
        return self._menus[name]

    def path(self, title: str, command: str) -> str:
        """As a notice names the command: "File > Backups"."""
        return f"{self.menu(title).menuAction().iconText()} > {self.actions[command].iconText().removesuffix('…')}"

    def regroup(self, title: str, groups: Sequence[Sequence[str]]) -> None:
        """Commands that no group names come last."""
        menu = self.menu(title)
        named = [[self.actions[name] for name in group] for group in groups]
        others = [each for each in menu.actions() if not (each.isSeparator() or any(each in group for group in named))]
        for action in menu.actions():
            menu.removeAction(action)
        for group in filter(None, (*named, others)):
            if not menu.isEmpty():
                menu.addSeparator()
            menu.addActions(group)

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
