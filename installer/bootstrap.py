"""Sets MetaMorpho TM up in .venv, beside this folder, and opens the sample project.

    python3 installer/bootstrap.py                  open the sample; without a display, print its pre-translation
    python3 installer/bootstrap.py test [ARGS...]   run the tests; ARGS go to pytest

It needs the standard library alone, and runs on old Pythons far enough to say that they are too old.
"""

from __future__ import annotations

import hashlib
import os
import re
import shutil
import subprocess
import sys
from collections.abc import Mapping
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
ENVIRONMENT = ROOT / ".venv"
OLDEST_PYTHON = (3, 11)

# The libraries whose Debian package is not named by the rule in `debian_package`.
_PACKAGES = {
    "libglib-2.0.so.0": "libglib2.0-0",
    "libgthread-2.0.so.0": "libglib2.0-0",
    "libz.so.1": "zlib1g",
}


class SetupError(Exception):
    """Shown as it is, without a traceback."""


def main(arguments: list[str]) -> int:
    if arguments[:1] not in ([], ["test"]):
        asked = arguments[0] in ("-h", "--help")
        print(__doc__, file=sys.stdout if asked else sys.stderr)
        return 0 if asked else 2
    try:
        if arguments:
            return run_tests(set_up(".[test]"), arguments[1:])
        return open_sample(set_up("."))
    except SetupError as error:
        say(str(error))
        return 1
    except KeyboardInterrupt:
        return 130


def say(message: str) -> None:
    print(message, file=sys.stderr, flush=True)


def set_up(requirement: str) -> Path:
    """The environment's Python. Steps that were finished before are not repeated."""
    if sys.version_info < OLDEST_PYTHON:
        raise SetupError("MetaMorpho TM needs Python {}.{} or newer. This is {}.".format(*OLDEST_PYTHON, sys.version))
    python = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
    record = ENVIRONMENT / "installed.txt"
    # An editable install holds the checkout's path, so a moved checkout is installed again.
    state = hashlib.sha256(os.fsencode(ROOT) + (ROOT / "pyproject.toml").read_bytes()).hexdigest()
    installed = record.read_text(encoding="utf-8").splitlines() if record.exists() and python.exists() else []
    if f"{state} {requirement}" in installed or f"{state} .[test]" in installed:
        return python
    if not installed:
        say(f"Making an environment in {ENVIRONMENT}")
        _step(
            [sys.executable, "-m", "venv", str(ENVIRONMENT)],
            "The environment could not be made. On Debian and Ubuntu: sudo apt-get install python3-venv",
        )
    say("Installing MetaMorpho TM and its libraries. The first time, this takes a few minutes.")
    _step(
        [str(python), "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--editable", requirement],
        "The installation failed, for the reason that pip gives above. Run this command again to retry.",
    )
    record.write_text(f"{state} {requirement}\n", encoding="utf-8")
    return python


def _step(command: list[str], failure: str) -> None:
    if subprocess.call(command, cwd=ROOT, stdout=sys.stderr):
        raise SetupError(failure)


def open_sample(python: Path) -> int:
    plugin = display_plugin(sys.platform, os.environ)
    missing = missing_libraries(python, plugin or "xcb")
    if plugin and missing:
        raise SetupError(advice(missing))
    if not plugin:
        say("There is no display, so here is the sample's pre-translation instead of the workbench.\n")
    status = subprocess.call([str(python), str(ROOT / "installer" / "sample.py"), "open" if plugin else "print"])
    if missing:
        say(f"\n{advice(missing)}")
    return status


def run_tests(python: Path, arguments: list[str]) -> int:
    missing = missing_libraries(python, "offscreen")
    if missing and os.environ.get("CI"):
        raise SetupError(advice(missing))
    without_qt = ["-p", "no:pytest-qt", "--ignore", "tests/ui"] if missing else []
    status = subprocess.call([str(python), "-m", "pytest", *without_qt, *arguments], cwd=ROOT)
    if missing:
        say(f"\nThe workbench's tests (tests/ui) were NOT run. {advice(missing)}")
    return status


def display_plugin(platform: str, variables: Mapping[str, str]) -> str | None:
    """The Qt platform plugin that would show the window, or None where nobody could see it."""
    chosen = re.split("[:;]", variables.get("QT_QPA_PLATFORM", ""))[0]
    if chosen in ("offscreen", "minimal"):
        return None
    if platform in ("win32", "darwin"):
        return "windows" if platform == "win32" else "cocoa"
    if variables.get("WAYLAND_DISPLAY"):
        return chosen or "wayland"
    return (chosen or "xcb") if variables.get("DISPLAY") else None


def missing_libraries(python: Path, plugin: str) -> list[str]:
    """The system libraries that Qt needs and the loader cannot find. Only Linux leaves them to the user."""
    if not sys.platform.startswith("linux") or not shutil.which("ldd"):
        return []
    files = [
        str(file)
        for qt in python.parent.parent.glob("lib/python*/site-packages/PySide6/Qt")
        for pattern in ("lib/libQt6Widgets.so.6", f"plugins/platforms/libq{plugin}*.so")
        for file in qt.glob(pattern)
    ]
    return not_found(subprocess.run(["ldd", *files], capture_output=True, text=True, check=False).stdout)


def not_found(ldd_output: str) -> list[str]:
    return sorted(set(re.findall(r"(\S+) => not found", ldd_output)))


def debian_package(library: str) -> str:
    """By Debian's policy, libfoo.so.1 is in libfoo1, and libfoo2.so.1 in libfoo2-1."""
    name, _, version = library.lower().replace("_", "-").partition(".so.")
    return _PACKAGES.get(library) or name + ("-" if name[-1].isdigit() else "") + version


def advice(libraries: list[str]) -> str:
    packages = " ".join(sorted({debian_package(library) for library in libraries}))
    return (
        f"The workbench needs system libraries that are missing: {', '.join(libraries)}.\n"
        f"On Debian and Ubuntu, install them with:\n\n    sudo apt-get install {packages}\n"
    )


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
