"""The commands that look text up in a memory."""

import click

COMMANDS: list[click.Command] = []
