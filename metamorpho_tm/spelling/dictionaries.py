"""Finds the Hunspell dictionaries on this computer. A dictionary is named by its `.dic` file."""

import os
import sys
from collections.abc import Iterable
from pathlib import Path

from babel.core import get_global

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.text.language_codes import is_code, normalize, primary, same_language

_SYSTEM_PLACES = {
    "linux": (
        "~/.local/share/hunspell",
        "/usr/local/share/hunspell",
        "/usr/share/hunspell",
        "/usr/share/myspell",
        "/usr/share/myspell/dicts",
    ),
    "darwin": (
        "~/Library/Spelling",
        "/Library/Spelling",
        "/Applications/LibreOffice.app/Contents/Resources/extensions",
    ),
    "win32": ("$PROGRAMFILES/LibreOffice/share/extensions",),
}


def installed(own_folder: Path) -> list[Path]:
    """Those in the product's own folder come first, then those on Hunspell's `DICPATH`, then the system's."""
    places = [*os.environ.get("DICPATH", "").split(os.pathsep), *_SYSTEM_PLACES.get(sys.platform, ())]
    folders = [own_folder, *(Path(os.path.expandvars(place)).expanduser() for place in places if place)]
    found: dict[str, Path] = {}
    for folder in folders:
        # LibreOffice keeps a folder for each language.
        for path in (*sorted(folder.glob("*.dic")), *sorted(folder.glob("dict-*/*.dic"))):
            if path.with_suffix(".aff").is_file():
                found.setdefault(path.stem, path)
    return list(found.values())


def best_for(language: str, dictionaries: Iterable[Path]) -> Path | None:
    """The one for this very variant, else for the language's main country, else for any variant."""
    wanted = normalize(language)
    country = str(get_global("likely_subtags").get(primary(language), "")).rpartition("_")[2]
    preferred = [wanted, primary(language), f"{primary(language)}-{country}"]
    fitting = [path for path in dictionaries if is_code(path.stem) and same_language(path.stem, language)]
    return min(fitting, key=lambda path: [*preferred, normalize(path.stem)].index(normalize(path.stem)), default=None)


def check_files(dictionary: Path) -> None:
    for path in (dictionary.with_suffix(".dic"), dictionary.with_suffix(".aff")):
        if not path.is_file():
            raise MetaMorphoError(
                f"{path} is missing. A Hunspell dictionary is a .dic and an .aff file of one name, in one folder."
            )
