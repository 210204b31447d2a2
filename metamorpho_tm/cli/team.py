"""The commands of a team memory: sync and conflicts."""

from pathlib import Path

import click

from metamorpho_tm import team
from metamorpho_tm.cli.output import PATH, json_option, print_json, print_notice, print_text, terminal_progress
from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.memory.store import Store
from metamorpho_tm.memory.units import Unit
from metamorpho_tm.team import syncing
from metamorpho_tm.team.conflicts import list_conflicts, settle

_UNIT = click.IntRange(1, 2**63 - 1)


@click.command()
@click.argument("memory", type=PATH)
@click.argument("url")
@click.option("--ask-password", is_flag=True, help="Ask for the password, and keep it in the system's keyring.")
@json_option
def sync(memory: Path, url: str, ask_password: bool, as_json: bool) -> None:
    """Exchange changes between MEMORY and the team memory at URL, such as postgresql://anna@server/job.

    MEMORY is made if there is none. The units that arrive are searchable at once, and `enrich` analyses them.
    """
    password = click.prompt("Password", hide_input=True, err=True) if ask_password else ""
    with team.connect(url, password) as server, terminal_progress() as progress:
        try:
            if password:
                server.keep_password(password)
        except MetaMorphoError as error:
            print_notice(f"The password is used this once, and not kept. {error}")
        report = syncing.sync(memory, server, progress)
    for notice in report.notices:
        print_notice(notice)
    if as_json:
        print_json({key: getattr(report, key) for key in ("sent", "received", "conflicts", "unsent")})
        return
    unsent = f" Not sent: {report.unsent:,}." if report.unsent else ""
    print_text(f"Sent: {report.sent:,}. Received: {report.received:,}. Conflicts: {report.conflicts:,}.{unsent}")
    if report.conflicts:
        print_notice("`metamorpho-tm conflicts` lists the conflicts and settles them.")


@click.command()
@click.argument("memory", type=PATH)
@click.option("--keep", type=_UNIT, multiple=True, metavar="UNIT", help="Keep this version, and delete its rivals.")
@click.option("--keep-all", type=_UNIT, multiple=True, metavar="UNIT", help="Keep this version and its rivals.")
@json_option
def conflicts(memory: Path, keep: tuple[int, ...], keep_all: tuple[int, ...], as_json: bool) -> None:
    """List the units of MEMORY that two people changed at once, after settling any that are named.

    The next sync takes a choice to the team.
    """
    with Store.open(memory) as store:
        if keep or keep_all:
            with store.writing():
                for unit_id in (*keep, *keep_all):
                    settle(store, unit_id, keep_all=unit_id in keep_all)
        found = list_conflicts(store)
    for versions in found:
        described = list(map(_describe, versions))
        if as_json:
            print_json({"versions": described})
        else:
            for each in described:
                print_text("Unit {unit}  {author}  {date}\n  {source}\n  {target}".format_map(each))
            print_text()
    if not found:
        print_notice("There are no conflicts.")


def _describe(unit: Unit) -> dict[str, object]:
    return {
        "unit": unit.id,
        "source": str(unit.source),
        "target": str(unit.target),
        "author": unit.changer or unit.creator,
        "date": unit.changed or unit.created,
    }


COMMANDS = [sync, conflicts]
