"""`python -m bundle WORK OUTPUT` freezes the installed product, and packs it as this system's installer."""

import json
import os
import subprocess
import sys
from importlib.metadata import version
from pathlib import Path

from bundle import COMMAND, BuildError, debian, macos, windows
from metamorpho_resources import SAMPLE


def main(work: Path, output: Path) -> None:
    system = {"linux": debian, "win32": windows, "darwin": macos}.get(sys.platform)
    if system is None:
        raise BuildError(f"There is no recipe for {sys.platform}.")
    system.check_tools()
    places = ["--workpath", str(work / "freezing"), "--distpath", str(work / "frozen")]
    recipe = Path(__file__).with_name("program.spec")
    subprocess.run([sys.executable, "-m", "PyInstaller", "-y", "--log-level=ERROR", *places, recipe], check=True)
    try_out(work / "frozen" / COMMAND / COMMAND, work)
    print(system.pack(work / "frozen", version(COMMAND), work, output))


def try_out(program: Path, work: Path) -> None:
    """A new version of a library may need a file that the recipe leaves out, and only running it shows that."""
    memory, variables = work / "sample.mmtm", {**os.environ, "METAMORPHO_TM_HOME": str(work / "home")}
    subprocess.check_output([program, "import", memory, SAMPLE / "memory.tmx", "--json"], env=variables)
    document = (SAMPLE / "printer-guide.txt", "-o", work / "sample.txt")
    counts = json.loads(subprocess.check_output([program, "translate", memory, *document, "--json"], env=variables))
    if not counts["composite"]:
        raise BuildError(f"The frozen program makes no composite for the sample: {counts}")


try:
    main(*map(Path, sys.argv[1:]))
except (BuildError, subprocess.CalledProcessError) as error:
    sys.exit(str(error))
