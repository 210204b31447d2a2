"""Gathers the licences and credits of all that the bundle holds."""

import re
import shutil
import sys
import sysconfig
from collections.abc import Iterable
from importlib.metadata import Distribution, PackagePath, distributions
from pathlib import Path

from bundle import COMMAND, BuildError
from metamorpho_resources import MODELS

_INSTALLER = Path(__file__).parent.parent
_LICENCE = re.compile(r"(?i)licen[cs]e|copying|notice|authors")
_WITHOUT_TEXT = {"pyside6-essentials": "LGPL-3.txt", "shiboken6": "LGPL-3.txt"}
"""Wheels that lack the text of their licence, and the notice that has it."""


def gather(sources: Iterable[Path], folder: Path) -> list[Path]:
    """Fills the folder, and returns its files. `sources` are the files that the bundle is made of."""
    if folder.exists():
        shutil.rmtree(folder)
    shutil.copytree(_INSTALLER / "notices", folder)
    _copy(_INSTALLER.parent / "LICENSE", folder / "MetaMorpho-TM.txt")
    _copy(_python_licence(), folder / "Python.txt")
    for card in MODELS.rglob("README.md"):
        _copy(card, folder / "models" / card.relative_to(MODELS))
    lines = [_add_package(package, folder) for package in _owners(sources)]
    with (folder / "README.txt").open("a", encoding="utf-8") as index:
        index.writelines(sorted(lines))
    return [path for path in folder.rglob("*") if path.is_file()]


def _owners(sources: Iterable[Path]) -> list[Distribution]:
    used = set(sources)
    return [
        package
        for package in distributions()
        if _name(package) != COMMAND and any(Path(file.locate()) in used for file in package.files or ())
    ]


def _add_package(package: Distribution, folder: Path) -> str:
    """Returns its line in the index."""
    name = _name(package)
    texts = [file for file in package.files or () if _is_licence(file)]
    for file in texts:
        inside = [part for part in file.parts if not part.endswith(".dist-info") and part != "licenses"]
        _copy(Path(file.locate()), folder.joinpath("packages", name, *inside))
    if not texts:
        if name not in _WITHOUT_TEXT:
            raise BuildError(
                f"{name} comes without its licence. Put that in installer/notices, and name it in {__file__}."
            )
        _copy(folder / _WITHOUT_TEXT[name], folder / "packages" / name / _WITHOUT_TEXT[name])
    return f"    {name} {package.version}\n"


def _is_licence(file: PackagePath) -> bool:
    if file.parts[0].endswith(".dist-info"):
        return bool(_LICENCE.search("/".join(file.parts[1:])))
    return bool(_LICENCE.match(file.name)) and file.suffix not in (".py", ".pyc", ".pyi")


def _name(package: Distribution) -> str:
    return re.sub(r"[-_.]+", "-", package.name).lower()


def _python_licence() -> Path:
    for folder in (sysconfig.get_path("stdlib"), sys.base_prefix):
        if (file := Path(folder, "LICENSE.txt")).is_file():
            return file
    raise BuildError(f"The Python in {sys.base_prefix} has no LICENSE.txt. Build the bundle with another.")


def _copy(source: Path, copy: Path) -> None:
    copy.parent.mkdir(parents=True, exist_ok=True)
    shutil.copyfile(source, copy)
