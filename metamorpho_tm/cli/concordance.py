"""The concordance command."""

import click

COMMANDS: list[click.Command] = []
