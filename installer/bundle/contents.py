"""What goes into the bundle, where following the imports would give too little or too much."""

import re
from collections.abc import Iterable

from bundle import BuildError

OURS = ("metamorpho_tm", "metamorpho_ui", "metamorpho_resources")
WHOLE = (
    *OURS,
    *("spacy_legacy", "spacy_loggers"),
    *("blis", "cymem", "murmurhash", "preshed", "srsly", "rapidfuzz", "psycopg"),
)
"""Packages whose modules are imported by a computed name, through an entry point, or from compiled code."""
LEFT_OUT = ("readline", "_gdbm", "_dbm", "curses", "tkinter", "spacy.tests", "thinc.tests", "PySide6.QtNetwork")
AS_SOURCE = {
    # The LGPL lets users replace these, which they could not do inside the program's archive.
    "PySide6": "py",
    "shiboken6": "py",
    "psycopg": "py",
    "psycopg_binary": "py",
    # A snapshot tells one build from another by the engine's source files.
    "metamorpho_tm": "pyz+py",
}

# Only what is named goes in, since some of Qt's other modules, such as the virtual keyboard, are under the GPL alone.
_QT_MODULES = {"Core", "Gui", "Widgets", "Svg", "DBus", "XcbQpa", "WaylandClient"}
_QT_PLUGINS = {
    *("qxcb", "qwayland", "qwindows", "qcocoa", "qoffscreen", "xdg-shell", "adwaita", "bradient"),
    *("qmodernwindowsstyle", "qmacstyle", "qxdgdesktopportal", "qsvg", "qsvgicon"),
    *("composeplatforminputcontextplugin", "ibusplatforminputcontextplugin"),
}
_QT_MODULE = re.compile(r"(?:^|/)(?:lib)?Qt6?([A-Z]\w+)(?:\.|$)")
_QT_PLUGIN = re.compile(r"PySide6/(?:Qt/)?plugins/[^/]+/(?:lib)?([^.]+)")
_UNUSED = re.compile(
    r"PySide6/(Qt/)?translations/(?!qtbase_)|opengl32sw\.dll$|^(spacy|thinc)/(tests/|.*\.(pyx|pxd|pyi|c|cpp|hh?)$)"
    # It holds the path of the checkout.
    r"|\.dist-info/direct_url\.json$"
)
_GPL_ALONE = re.compile(r"(?:^|[/\\])(?:lib|_)?(?:readline|gdbm)\b")


def is_wanted_module(name: str) -> bool:
    return not {"tests", "__main__", "__pyinstaller"} & set(name.split("."))


def is_wanted_file(place: str) -> bool:
    """Takes a file's path inside the bundle."""
    place = place.replace("\\", "/")
    if plugin := _QT_PLUGIN.match(place):
        return plugin[1] in _QT_PLUGINS
    if module := _QT_MODULE.search(place):
        return module[1] in _QT_MODULES
    return not _UNUSED.search(place)


def refuse_gpl(places: Iterable[str]) -> None:
    """Some builds of Python link these into modules that cannot be left out."""
    if found := sorted(filter(_GPL_ALONE.search, places)):
        raise BuildError(f"The bundle would hold GPL code: {', '.join(found)}. Build it with another Python.")
