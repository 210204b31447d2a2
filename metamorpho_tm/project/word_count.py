"""The word count of a project, and the rates that it keeps."""

import json

from metamorpho_tm.engine import TranslationMemory
from metamorpho_tm.progress import Progress
from metamorpho_tm.project.project import Project
from metamorpho_tm.project.shelf import Shelf
from metamorpho_tm.wordcount.counting import Text, count_words
from metamorpho_tm.wordcount.report import DEFAULT_RATES, Band, Rates, WordCount


def count_project(project: Project, memory: TranslationMemory, composites: bool, progress: Progress) -> WordCount:
    """Counts every segment of every document that is not locked against all the project's memories."""
    texts = [
        Text(document.name, [(row.source, row.context) for row in project.rows(document.id) if not row.locked])
        for document in project.documents()
    ]
    with Shelf.of(project) as shelf, shelf.lending_terms(memory):
        references = [(other.store, reference.penalty) for reference, other in shelf.memories()]
        count = count_words(
            memory, texts, references=references, rulebook=shelf.rulebook, composites=composites, progress=progress
        )
        return WordCount(count.memory, count.documents, composites, (*count.notices, *shelf.problems.values()))


def rates_of(project: Project) -> Rates:
    with project.reading():
        stored = project.db.execute("SELECT value FROM settings WHERE name = 'rates'").fetchone()
    return {Band(band): rate for band, rate in json.loads(stored[0]).items()} if stored else DEFAULT_RATES


def set_rates(project: Project, rates: Rates) -> None:
    with project.writing():
        project.db.execute("INSERT OR REPLACE INTO settings VALUES ('rates', ?)", [json.dumps(dict(rates))])
