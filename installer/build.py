"""Builds this system's installer in dist/: a .deb on Linux, a setup program on Windows, a .dmg on macOS.

    python3 installer/build.py

It needs the standard library alone. Everything else goes into a new environment, so that nothing that happens to be
installed, such as PyTorch, gets into the bundle.
"""

import os
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
OUTPUT = ROOT / "dist"
WORK = OUTPUT / "work"
REQUIREMENTS = (".[team]", "pyinstaller>=6.22,<7")


def main(arguments: list[str]) -> int:
    if arguments:
        print(__doc__)
        return 0 if arguments[0] in ("-h", "--help") else 2
    if WORK.exists():
        shutil.rmtree(WORK)
    environment = WORK / "environment"
    python = environment / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
    variables = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    steps: list[tuple[str, Path, list[str | Path]]] = [
        ("Making an environment", ROOT, [sys.executable, "-m", "venv", environment]),
        ("Installing the libraries", ROOT, [python, "-m", "pip", "install", "--quiet", "--no-compile", *REQUIREMENTS]),
        # Away from the root, the installed product is found and not the checkout's.
        ("Building the bundle", ROOT / "installer", [python, "-m", "bundle", WORK, OUTPUT]),
    ]
    for title, folder, command in steps:
        print(title, file=sys.stderr, flush=True)
        if subprocess.call(command, cwd=folder, env=variables):
            print(f"{title} failed, for the reason given above.", file=sys.stderr)
            return 1
    return 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
