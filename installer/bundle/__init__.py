"""The steps of a build. They run in the environment that build.py makes, where the product is installed."""

NAME = "MetaMorpho TM"
COMMAND = "metamorpho-tm"
"""The command line's program, and the name of the distribution, the bundle's folder and the icon."""
WORKBENCH = "metamorpho-tm-workbench"
"""The same program, but on Windows and macOS without a console."""


class BuildError(Exception):
    """Shown as it is, without a traceback."""
