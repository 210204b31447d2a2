"""The extraction command."""

import click

COMMANDS: list[click.Command] = []
