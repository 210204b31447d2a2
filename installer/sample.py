"""Opens the sample project, or prints its pre-translation. bootstrap.py runs this in the environment it has made."""

import sys

import click

from metamorpho_tm.cli import workbench
from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.project.sample import pretranslate_sample, sample_project


@click.group()
def main() -> None:
    """The sample project."""


@main.command("open")
def open_sample() -> None:
    try:
        sys.exit(workbench.run(sample_project()))
    except MetaMorphoError as error:
        raise click.ClickException(str(error)) from error


@main.command("print")
def print_sample() -> None:
    lines = ["Text in [brackets] has no known translation yet.", ""]
    for number, (row, suggestion) in enumerate(pretranslate_sample(), start=1):
        lines.append(f"{number:>2}  {'':<15}{row.source}")
        if suggestion:
            target = "".join(f"[{p.segment}]" if p.origin == "open" else str(p.segment) for p in suggestion.parts)
            lines.append(f"    {suggestion.kind:<10}{suggestion.score:>3}  {target}")
            lines += [f"    {'':<15}! {warning}" for warning in suggestion.warnings]
        else:
            lines.append("    no match")
    # As bytes, since the terminal's own encoding may have no ő or ű.
    click.echo("\n".join(lines).encode())


if __name__ == "__main__":
    main()
