"""The commands that show analyses and alignments."""

import click

COMMANDS: list[click.Command] = []
