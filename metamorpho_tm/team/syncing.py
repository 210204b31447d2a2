"""One sync: record the memory's changes, receive, then send. Every batch is a step that lasts."""

import time
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.matching.surface.stored import save_blocks
from metamorpho_tm.memory.database import is_vacant
from metamorpho_tm.memory.store import Store
from metamorpho_tm.progress import Progress, ignore_progress
from metamorpho_tm.team import Unreachable, items, ledger, tables
from metamorpho_tm.team.conflicts import list_conflicts
from metamorpho_tm.team.facts import Fact
from metamorpho_tm.team.tables import Bookmark
from metamorpho_tm.text.language_codes import display_name, normalize, same_language

if TYPE_CHECKING:
    from metamorpho_tm.team.server import Server

_ATTEMPTS = 5
_CACHE_KIB = 64 * 1024
_PAUSE_S = 0.03
"""SQLite has no queue for its write lock: a confirmation gets it only if it finds it free."""


@dataclass(frozen=True)
class SyncReport:
    """The counts are of units, terms and rejections that were added, changed or deleted."""

    sent: int
    received: int
    conflicts: int
    """All that are open, not only the new ones."""
    unsent: int
    """What a role that only reads keeps to itself."""
    notices: tuple[str, ...]


def sync(memory: Path, server: "Server", progress: Progress = ignore_progress) -> SyncReport:
    """Makes the memory, or sets the server up, if need be. What arrives is searchable, and waits for its analysis."""
    with open_replica(memory, server) as store:
        store.db.execute(f"PRAGMA cache_size = -{_CACHE_KIB}")
        exchange = _Exchange(store, server, progress)
        exchange.run()
        if exchange.received:
            # If this fails, the index is made when it is first needed.
            with suppress(MetaMorphoError):
                save_blocks(store, progress)
        counts = len(exchange.sent), len(exchange.received), len(list_conflicts(store)), ledger.count_unsent(store)
        return SyncReport(*counts, tuple(dict.fromkeys(exchange.notices)))


def open_replica(memory: Path, server: "Server") -> Store:
    """A memory that is refused stays as it was."""
    team = server.languages()
    if not is_vacant(memory):
        store = Store.open(memory)
    elif team:
        store = Store.create(memory, *map(normalize, team))
    else:
        raise MetaMorphoError(
            f"{memory} does not exist, and the team memory {server.place} is empty, so the languages are unknown. "
            "Sync an existing memory first."
        )
    try:
        own = store.source_language, store.target_language
        team = team or server.set_up(*own)
        # As in an import, the regions may differ, unless they are all that tells the source from the target.
        if team != own and (same_language(*own) or not all(map(same_language, own, team))):
            raise MetaMorphoError(
                f"{memory} translates {display_name(own[0])} into {display_name(own[1])}, but the team memory "
                f"{server.place} translates {display_name(team[0])} into {display_name(team[1])}. Nothing was synced."
            )
        tables.join(store)
    except BaseException:
        store.close()
        raise
    return store


class _Overtaken(Exception):
    """Another sync has moved the bookmark, or the server was restored just now."""


class _Exchange:
    def __init__(self, store: Store, server: "Server", progress: Progress) -> None:
        self._store, self._server, self._progress = store, server, progress
        self._at = tables.bookmark(store)
        self.sent: set[bytes] = set()
        self.received: set[bytes] = set()
        self.notices: list[str] = []

    def run(self) -> None:
        for _ in range(_ATTEMPTS):
            try:
                self._record()
                self._receive()
                self._send()
                return
            except _Overtaken:
                self._server.languages()
                self._at = tables.bookmark(self._store)
        raise Unreachable(f"Another program is syncing {self._store.path}. Try again when that has finished.")

    def _record(self) -> None:
        total = left = ledger.count_changes(self._store)
        while left:
            self._progress("Collecting changes", max(total - left, 0), total)
            with self._store.writing():
                if ledger.record_changes(self._store):
                    return
            time.sleep(_PAUSE_S)
            left = ledger.count_changes(self._store)

    def _receive(self) -> None:
        """Live facts come first, so that a unit whose fact was replaced is never missing in between."""
        server = self._server
        with server.snapshot() as head:
            if self._at.mark and not server.has_batch(self._at.mark):
                self._start_over()
            start = self._at.live
            while self._at.live < head.position:
                self._progress("Receiving", self._at.live - start, head.position - start)
                last, facts = server.facts(self._at.live, ledger.BATCH, live=True)
                last = last if len(facts) == ledger.BATCH else head.position
                self._take(facts, Bookmark(head.mark, last, self._at.retired))
            while self._at.retired < head.position:
                self._progress("Receiving", 0, 0)
                last, facts = server.facts(self._at.retired, ledger.BATCH, live=False)
                last = last if len(facts) == ledger.BATCH else head.position
                self._take(facts, Bookmark(head.mark, self._at.live, last))
            if not self._at.mark:
                self._take([], self._at._replace(mark=head.mark))

    def _start_over(self) -> None:
        with self._store.writing():
            ledger.send_all_again(self._store)
            self._move_to(Bookmark(None, 0, 0))
        self.notices.append(
            f"The team memory {self._server.place} has been restored or replaced since the last sync. "
            "Everything is compared anew, and nothing is lost."
        )

    def _take(self, facts: list[Fact], then: Bookmark) -> None:
        sound = list(filter(items.is_sound, facts))
        if len(sound) < len(facts):
            self.notices.append(f"The team memory {self._server.place} holds damaged entries, which are left out.")
        while True:
            with self._store.writing():
                # In the same transaction, or a confirmation that came in between would be written over.
                if ledger.record_changes(self._store):
                    self._move_to(then)
                    self.received |= ledger.take(self._store, sound)
                    return
            self._record()

    def _send(self) -> None:
        store = self._store
        if not (total := ledger.count_unsent(store)):
            return
        if not self._server.may_write():
            self.notices.append(
                f"Your role may only read the team memory {self._server.place}. Your own changes stay in your memory."
            )
            return
        while True:
            last, facts = ledger.unsent(store)
            if not facts:
                return
            self._progress("Sending", min(len(self.sent), total), total)
            if not (head := self._server.store(facts, self._at.mark)):
                raise _Overtaken
            # If nobody else has written in between, there is no need to fetch this batch back.
            alone = self._at.retired == head.position - len(facts)
            then = Bookmark(head.mark, head.position, head.position) if alone else self._at._replace(mark=head.mark)
            self.sent.update(fact.key for fact in facts)
            with store.writing():
                self._move_to(then)
                ledger.forget_sent(store, last)

    def _move_to(self, new: Bookmark) -> None:
        if tables.bookmark(self._store) != self._at:
            raise _Overtaken
        tables.set_bookmark(self._store, new)
        self._at = new
