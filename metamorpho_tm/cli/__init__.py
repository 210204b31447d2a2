"""The command line: a thin layer over the library. Only the workbench imports Qt."""

import gc
import sys
from pathlib import Path
from typing import Any

import click

from metamorpho_tm.analysis.without_torch import spare_torch
from metamorpho_tm.cli import (
    aligning,
    checking,
    concordance,
    counting,
    documents,
    extraction,
    files,
    fragments,
    linguistics,
    links,
    lookup,
    team,
    upkeep,
)
from metamorpho_tm.cli.output import plain_errors, use_utf8

_OBJECTS_BETWEEN_COLLECTIONS = 50_000
"""With Python's 700, loading the models spends a fifth of its time in the collector."""
_MODULES = (
    files,
    documents,
    lookup,
    fragments,
    concordance,
    extraction,
    aligning,
    linguistics,
    links,
    checking,
    counting,
    team,
    upkeep,
)


class _Program(click.Group):
    def main(self, *args: Any, **kwargs: Any) -> Any:
        use_utf8()
        spare_torch()
        gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
        return super().main(*args, **kwargs)

    def invoke(self, ctx: click.Context) -> Any:
        with plain_errors():
            return super().invoke(ctx)

    def resolve_command(
        self, ctx: click.Context, args: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        word = args[0]
        # A bare word that names no file is more likely a mistyped command.
        if word not in self.commands and (Path(word).suffix or Path(word).name != word or Path(word).is_file()):
            return _open.name, _open, args
        return super().resolve_command(ctx, args)


def _summarised(command: click.Command) -> click.Command:
    """In a list of commands, click would cut a first sentence off at the end of the line."""
    command.short_help = command.get_short_help_str(sys.maxsize)
    for each in command.commands.values() if isinstance(command, click.Group) else ():
        _summarised(each)
    return command


@click.group(
    "metamorpho-tm",
    cls=_Program,
    commands=[_summarised(each) for module in _MODULES for each in module.COMMANDS],
    invoke_without_command=True,
    subcommand_metavar="[PROJECT | DOCUMENT | COMMAND [ARGS]...]",
    context_settings={"help_option_names": ["-h", "--help"]},
)
@click.version_option(package_name="metamorpho-tm")
@click.pass_context
def main(ctx: click.Context) -> None:
    """A translation memory that assembles translations from stored skeletons and noun phrases.

    Without a command, opens the workbench, on PROJECT or DOCUMENT if one is given.
    """
    if ctx.invoked_subcommand is None:
        ctx.invoke(_open, path=None)


@click.command("")
@click.argument("path", type=click.Path(path_type=Path, readable=False), metavar="PROJECT | DOCUMENT")
@click.pass_context
def _open(ctx: click.Context, path: Path | None) -> None:
    """Opens the workbench on a project or a document."""
    from metamorpho_tm.cli import workbench

    ctx.exit(workbench.run(path))
