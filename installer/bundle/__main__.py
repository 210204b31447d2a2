"""`python -m bundle WORK OUTPUT` freezes the installed product, and packs it as this system's installer."""

import subprocess
import sys
from importlib.metadata import version
from pathlib import Path

from bundle import COMMAND, BuildError, debian, macos, windows


def main(work: Path, output: Path) -> None:
    system = {"linux": debian, "win32": windows, "darwin": macos}.get(sys.platform)
    if system is None:
        raise BuildError(f"There is no recipe for {sys.platform}.")
    system.check_tools()
    places = ["--workpath", str(work / "freezing"), "--distpath", str(work / "frozen")]
    recipe = Path(__file__).with_name("program.spec")
    subprocess.run([sys.executable, "-m", "PyInstaller", "-y", "--log-level=ERROR", *places, recipe], check=True)
    print(system.pack(work / "frozen", version(COMMAND), work, output))


try:
    main(*map(Path, sys.argv[1:]))
except (BuildError, subprocess.CalledProcessError) as error:
    sys.exit(str(error))
