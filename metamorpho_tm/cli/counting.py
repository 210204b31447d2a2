"""The command that counts words by match band."""

import click

COMMANDS: list[click.Command] = []
