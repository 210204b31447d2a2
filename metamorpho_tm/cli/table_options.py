"""The options by which a user says how a table is to be read."""

from collections.abc import Callable
from typing import Any, TypeVar

import click

from metamorpho_tm.cli.output import encoding_option
from metamorpho_tm.exchange import SEPARATORS

F = TypeVar("F", bound=Callable[..., Any])

_SEPARATOR_NAMES = {**{name: name for name in SEPARATORS}, **{sign: name for name, sign in SEPARATORS.items()}}


def _columns(context: click.Context, parameter: click.Parameter, value: str | None) -> tuple[str, str] | None:
    if value is None:
        return None
    names = [name.strip() for name in value.split(",")]
    if len(names) != 2 or not all(names):
        raise click.BadParameter("Name two columns, the source first: B,C or 2,3 or English,Hungarian.")
    return names[0], names[1]


def _separator(context: click.Context, parameter: click.Parameter, value: str | None) -> str | None:
    if value is not None and value not in _SEPARATOR_NAMES:
        raise click.BadParameter(f"Choose one of {', '.join(SEPARATORS)}.")
    return value and _SEPARATOR_NAMES[value]


_OPTIONS = (
    encoding_option,
    click.option(
        "--columns",
        metavar="SOURCE,TARGET",
        callback=_columns,
        help="The two columns of a table, by letter, number or heading. By default they are detected.",
    ),
    click.option("--header/--no-header", default=None, help="Whether a table has a header. By default it is detected."),
    click.option("--separator", metavar=f"[{'|'.join(SEPARATORS)}]", callback=_separator, help="Between the cells."),
    click.option("--sheet", metavar="NAME", help="The sheet of a workbook, by name or number."),
)


def table_options(command: F) -> F:
    """Each is passed under the name of its field in `Choices`."""
    for option in reversed(_OPTIONS):
        command = option(command)
    return command
