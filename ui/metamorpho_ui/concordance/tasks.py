"""What the look-up worker does for the concordance."""

from collections.abc import Sequence
from pathlib import Path

from metamorpho_tm.concordance.hits import Hit
from metamorpho_tm.concordance.pages import Page, Request, Summary
from metamorpho_tm.engine import TranslationMemory
from metamorpho_tm.progress import Progress
from metamorpho_tm.project import concordance
from metamorpho_ui.workers.tasks import shelf_of


def prepare(project: Path, memory: TranslationMemory, progress: Progress) -> None:
    concordance.prepare(memory, shelf_of(project))


def page(project: Path, request: Request, size: int, memory: TranslationMemory, progress: Progress) -> Page:
    return concordance.page(memory, shelf_of(project), request, size)


def summary(
    project: Path, request: Request, seen: Sequence[tuple[str, Hit]], memory: TranslationMemory, progress: Progress
) -> Summary:
    return concordance.summary(memory, shelf_of(project), request, seen, progress)
