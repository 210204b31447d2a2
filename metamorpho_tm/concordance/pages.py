"""A search in several memories as a view needs it: a page at a time, and the translations by frequency."""

import time
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import islice

from metamorpho_tm.concordance.hits import Hit, count_translations, marked
from metamorpho_tm.concordance.search import NEWEST, Found, Search
from metamorpho_tm.knowledge import Knowledge
from metamorpho_tm.matching.surface.stored import Side
from metamorpho_tm.progress import Progress, ignore_progress

PAGE_SIZE = 20
_PATIENCE_S = 0.04
"""A phrase of common words may have few hits among very many candidates. Its page then takes several calls."""

Memories = Mapping[str, Knowledge]
"""By name, in the order of their hits."""
Key = tuple[str, int]
"""The name of a memory, and the id of a unit."""


@dataclass(frozen=True)
class Request:
    text: str
    side: Side = "source"
    only: frozenset[Key] | None = None
    """The units of a group."""
    scattered: bool = False
    start: Key | None = None
    """The hits start after this unit."""
    has_hits: bool = False
    """Whether any was found before the start."""


@dataclass(frozen=True)
class Page:
    hits: list[tuple[str, Hit]]
    """Each with the name of its memory."""
    rest: Request | None
    """What asks for the hits after these. If there are too few, it is to be asked at once."""


@dataclass(frozen=True)
class Group:
    translation: str
    """In dictionary form; empty for the hits that are linked to nothing."""
    units: frozenset[Key]


@dataclass(frozen=True)
class Summary:
    groups: list[Group]
    """The most frequent first, and the one without a translation last."""
    counted: int
    """The units in the groups."""
    total: int
    is_exact: bool
    """If not, `total` is an upper bound: it takes in units that hold the words, but perhaps not as a phrase."""


def find_page(memories: Memories, request: Request, size: int = PAGE_SIZE) -> Page:
    """Where no unit has the phrase, `rest` asks for its words anywhere in a sentence."""
    hits: list[tuple[str, Hit]] = []
    names, deadline, may_scatter = list(memories), time.monotonic() + _PATIENCE_S, False
    first, before = request.start or (names[0], NEWEST)
    for name in names[names.index(first) :] if first in names else ():
        search = Search(memories[name], request.text, request.side, scattered=request.scattered)
        may_scatter, room, before = search.query.may_scatter, size - len(hits), before if name == first else NEWEST
        found: list[Found] = []
        stop = None
        if request.only is not None:
            ids = sorted((unit for owner, unit in request.only if owner == name and unit < before), reverse=True)
            found += islice(search.among(ids), room + 1)
        else:
            for oldest, batch in search.batches(before):
                found += islice(batch, room + 1 - len(found))
                if len(found) > room or time.monotonic() >= deadline:
                    stop = oldest
                    break
        if len(found) > room:
            stop = found.pop().unit + 1
        hits += [(name, hit) for hit in marked(search, found)]
        if stop is not None:
            return Page(hits, replace(request, start=(name, stop), has_hits=request.has_hits or bool(hits)))
    if may_scatter and not (hits or request.has_hits or request.only):
        return Page([], replace(request, scattered=True, start=None))
    return Page(hits, None)


def summarise(
    memories: Memories, request: Request, seen: Sequence[tuple[str, Hit]] = (), progress: Progress = ignore_progress
) -> Summary:
    """Counts the aligned units, and those of `seen`, which were aligned for a page."""
    translations: dict[Key, Sequence[str]] = {}
    total, is_exact = 0, True
    for name, knowledge in memories.items():
        search = Search(knowledge, request.text, request.side, scattered=request.scattered)
        counted, unseen = count_translations(search, search.candidates(), progress)
        translations |= {(name, unit): forms for unit, forms in counted.items()}
        total += len(counted) + unseen
        is_exact &= search.is_plain or not unseen
    translations |= {(name, hit.unit): hit.translations for name, hit in seen}
    units: defaultdict[str, set[Key]] = defaultdict(set)
    spellings: defaultdict[str, Counter[str]] = defaultdict(Counter)
    for key, forms in translations.items():
        for form in [form for form in forms if form] or [""]:
            units[form.casefold()].add(key)
            spellings[form.casefold()][form] += 1
    order = sorted(units, key=lambda form: (not form, -len(units[form]), form))
    groups = [Group(spellings[form].most_common(1)[0][0], frozenset(units[form])) for form in order]
    return Summary(groups, len(translations), total, is_exact or total == len(translations))
