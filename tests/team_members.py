"""A member of a team, who works on a replica without loading any language model."""

from dataclasses import replace
from pathlib import Path

from metamorpho_tm import exchange, team
from metamorpho_tm.memory import editing
from metamorpho_tm.memory.store import Store
from metamorpho_tm.memory.units import Context, Unit, now
from metamorpho_tm.progress import ignore_progress
from metamorpho_tm.team import conflicts, syncing
from metamorpho_tm.text.segment import Segment


class Member:
    def __init__(self, path: Path, url: str, languages=("en", "hu")) -> None:
        self.path, self.url = path, url
        self.store = Store.open(path) if path.exists() else Store.create(path, *languages)

    def sync(self, progress=ignore_progress):
        with team.connect(self.url) as server:
            return syncing.sync(self.path, server, progress)

    def counts(self):
        """Syncs, and gives what was sent and received, and the conflicts."""
        report = self.sync()
        return report.sent, report.received, report.conflicts

    def add(self, source, target, context=None):
        unit = Unit(Segment(source), Segment(target), (context or Context(),), now(), self.path.stem, confirmed=True)
        with self.store.writing():
            unit_id, new = self.store.add(unit)
            if not new:
                self.store.mark_confirmed(unit_id, self.path.stem)
        return unit_id

    def bring(self, pairs, **details):
        """Imports them, and returns the import's id."""
        units = [Unit(Segment(source), Segment(target), **details) for source, target in pairs]
        return exchange.import_units(self.path, "file", units).import_id

    def unit(self, target):
        (found,) = self.store.units_where("target = :target", {"target": target})
        return found

    def edit(self, target, new):
        unit = self.unit(target)
        return editing.edit_unit(self.store, unit.id, unit.source, Segment(new), self.path.stem)

    def delete(self, target):
        editing.delete_units(self.store, [self.unit(target).id])

    def keep(self, target, keep_all=False):
        conflicts.settle(self.store, self.unit(target).id, keep_all=keep_all)

    def targets(self):
        return sorted(unit.target.text for unit in self.store.units())

    def conflicts(self):
        return [[unit.target.text for unit in versions] for versions in conflicts.list_conflicts(self.store)]

    def content(self):
        """All that replicas must agree on."""
        units = [(replace(unit, id=0), self.store.corrections(unit.id)) for unit in self.store.units()]
        tables = ("source, target, whole FROM rejections", "source, target FROM rejected_terms")
        rejections = [sorted(self.store.db.execute(f"SELECT {table}")) for table in tables]
        return sorted(map(repr, units)), sorted(map(repr, self.store.terms())), rejections, self.conflicts()


def meet(*members):
    """Syncs until all have everything, and checks that they agree."""
    for member in (*members, *members):
        member.sync()
    for member in members:
        assert member.counts()[:2] == (0, 0)
        assert member.content() == members[0].content()
