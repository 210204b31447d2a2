"""The command that checks a translation."""

import click

COMMANDS: list[click.Command] = []
