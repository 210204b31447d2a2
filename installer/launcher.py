"""Where both programs of the bundle start, and every process that they start: the bundle has no `python` to run."""

import multiprocessing
import os
import sys
from collections.abc import MutableMapping


def main() -> None:
    windowed = sys.stdout is None
    # A windowed program on Windows has no streams, and libraries write to them all the same.
    for name in ("stdout", "stderr"):
        if getattr(sys, name) is None:
            setattr(sys, name, open(os.devnull, "w", encoding="utf-8"))  # noqa: PTH123, SIM115 (open until the end)
    if sys.platform == "linux":
        restore_library_path(os.environ)
    multiprocessing.freeze_support()

    from metamorpho_tm.matching.surface import second_core

    if sys.argv[1:2] == [second_core.FROZEN_ARGUMENT]:
        second_core.serve(*sys.argv[2:])
        return

    from metamorpho_tm import cli

    # Explorer passes a file's very name, in which brackets are no pattern.
    cli.main(prog_name="metamorpho-tm", windows_expand_args=not windowed)


def restore_library_path(variables: MutableMapping[str, str]) -> None:
    """The bootloader's path would make other programs, such as KDE's file manager, load the bundle's Qt."""
    if original := variables.get("LD_LIBRARY_PATH_ORIG"):
        variables["LD_LIBRARY_PATH"] = original
    else:
        variables.pop("LD_LIBRARY_PATH", None)


if __name__ == "__main__":
    main()
