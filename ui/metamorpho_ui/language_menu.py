"""Chooses the interface's language, and makes Qt's own buttons and dialogs follow it."""

from functools import partial
from typing import TYPE_CHECKING

from babel import Locale
from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator
from PySide6.QtGui import QActionGroup

from metamorpho_ui.i18n import (
    ENGLISH,
    TRANSLATIONS,
    capitalised,
    choose_language,
    chosen_language,
    interface_language,
    interface_languages,
    pass_language_on,
    tr,
)

if TYPE_CHECKING:
    from metamorpho_ui.window import MainWindow


def speak_language(application: QCoreApplication) -> None:
    """To be called before the first widget or worker is made."""
    pass_language_on()
    if interface_language() != ENGLISH:
        locale = QLocale(interface_language())
        QLocale.setDefault(locale)
        qt_folder = QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
        # Qt's Hungarian calls the Return key "Enter". "Ctrl+Enter" is then parsed as Ctrl+Return, and a shortcut
        # that has both is ambiguous and never fires. The later catalogue wins, and takes that name back.
        for name, folder in (("qtbase", qt_folder), ("QShortcut", str(TRANSLATIONS))):
            translator = QTranslator(application)
            if translator.load(locale, name, "_", folder):
                application.installTranslator(translator)


def install(window: "MainWindow") -> None:
    """Each language goes by its own name, for the user who cannot read the present one."""

    def choose(language: str) -> None:
        choose_language(language)
        window.notice.tell(tr("The language changes when you next start the program."))

    menu = window.menus.menu("&View").addMenu(tr("&Language"))
    group = QActionGroup(menu)
    names = {code: capitalised(Locale.parse(code).get_display_name() or code) for code in interface_languages()}
    chosen = chosen_language() if chosen_language() in names else ""
    for code, name in ({"": tr("As the &System")} | names).items():
        action = window.commands[f"language_{code or 'system'}"] = group.addAction(name)
        action.setCheckable(True)
        action.setChecked(code == chosen)
        action.triggered.connect(lambda _=False, code=code: window.attempt(partial(choose, code)))
    menu.addActions(group.actions())
