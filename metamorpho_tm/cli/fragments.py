"""The fragments command."""

import click

COMMANDS: list[click.Command] = []
