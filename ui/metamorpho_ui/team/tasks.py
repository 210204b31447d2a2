"""What the workers do for a team memory."""

from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from metamorpho_tm import team
from metamorpho_tm.memory.store import Store
from metamorpho_tm.memory.units import Unit
from metamorpho_tm.progress import Progress
from metamorpho_tm.team import conflicts, consent, syncing
from metamorpho_tm.team.syncing import SyncReport

if TYPE_CHECKING:
    from metamorpho_tm.team.server import Server

_servers: dict[str, "Server"] = {}
"""The connection stays open, so that neither the server nor the keyring is asked for a login every few seconds."""


@dataclass(frozen=True)
class Offline:
    cause: str


def sync(memory: Path, progress: Progress) -> SyncReport | Offline | None:
    """None if the user has not agreed to it for this memory."""
    with Store.open(memory) as store:
        url = consent.agreed_url(store)
    if url not in _servers:
        hang_up(progress)
    if not url:
        return None
    try:
        if url not in _servers:
            _servers[url] = team.connect(url)
        return syncing.sync(memory, _servers[url], progress)
    except BaseException as error:
        hang_up(progress)
        if isinstance(error, team.Unreachable):
            return Offline(str(error))
        raise


def hang_up(progress: Progress) -> None:
    while _servers:
        _servers.popitem()[1].close()


def join(memory: Path, url: str, password: str, progress: Progress) -> None:
    """Saves the address only once the server has accepted the user and the languages."""
    consent.check_url(url)
    with team.connect(url, password) as server:
        if password:
            server.keep_password(password)
        # The last chance to stop, after a wait for the server.
        progress("Connecting", 0, 0)
        with syncing.open_replica(memory, server) as store:
            consent.agree(store, url)


def list_conflicts(memory: Path, progress: Progress) -> list[list[Unit]]:
    with Store.open(memory) as store:
        return conflicts.list_conflicts(store)


def settle(memory: Path, unit_id: int, keep_all: bool, progress: Progress) -> list[list[Unit]]:
    """Returns the conflicts that are left."""
    with Store.open(memory) as store:
        conflicts.settle(store, unit_id, keep_all=keep_all)
        return conflicts.list_conflicts(store)
