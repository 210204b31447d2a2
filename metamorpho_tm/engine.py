"""A translation memory as programs use it: look up, confirm, learn."""

from pathlib import Path
from typing import Self

from metamorpho_tm.memory.store import Info, Store
from metamorpho_tm.memory.units import Context, Term, Unit, now
from metamorpho_tm.progress import Progress, ignore_progress
from metamorpho_tm.suggest import Options
from metamorpho_tm.suggestion import Part, Suggestion
from metamorpho_tm.text.segment import Segment


class TranslationMemory:
    """One open memory file. Use it from the thread that opened it. It sees what other connections write."""

    def __init__(self, store: Store) -> None:
        self._store = store

    @classmethod
    def open(cls, path: str | Path) -> Self:
        return cls(Store.open(Path(path)))

    @classmethod
    def create(cls, path: str | Path, source_language: str, target_language: str) -> Self:
        return cls(Store.create(Path(path), source_language, target_language))

    def close(self) -> None:
        self._store.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def info(self) -> Info:
        return self._store.info()

    def unit(self, unit_id: int) -> Unit | None:
        return self._store.unit(unit_id)

    def suggest(self, segment: Segment | str, context: Context | None = None, options: Options = Options()) -> list[Suggestion]:
        segment = Segment(segment) if isinstance(segment, str) else segment
        return [Suggestion("exact", (Part(u.target, "unit", u.id),), 100, u, (0, 0, 0)) for u in self._store.units_with_source(segment.text)]

    def confirm(self, source: Segment | str, target: Segment | str, context: Context = Context(), *, author: str = "", replaces: int | None = None) -> int:
        source, target = (Segment(s) if isinstance(s, str) else s for s in (source, target))
        with self._store.writing():
            return self._store.add(Unit(source, target, (context,), now(), author, confirmed=True))[0]

    def add_terms(self, terms: list[Term], progress: Progress = ignore_progress) -> int:
        return self._store.add_terms((t.source.lower().split()[0], t) for t in terms)

    def enrich(self, progress: Progress = ignore_progress) -> int:
        return 0
