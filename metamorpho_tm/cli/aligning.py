"""The aligning command."""

import click

COMMANDS: list[click.Command] = []
