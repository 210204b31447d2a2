import os
import sys
from functools import partial

import pytest
from PySide6.QtCore import Qt

from metamorpho_tm import Segment, Suggestion, TranslationMemory, Unit
from metamorpho_ui.models.suggestions import credit, distances
from metamorpho_ui.workers.tasks import import_tmx
from metamorpho_ui.workers.worker import Call


def targets(translator) -> list[str]:
    return [suggestion.target.text for suggestion in translator.suggestions if suggestion.kind == "exact"]


def test_a_match_shows_its_differences_distances_and_author(translator, make_memory):
    make_memory("en-hu.mmtm", {"Press the red <b> key on the left side.": "Nyomja meg a piros <b> gombot balra."})
    translator.open("Press the green <b> key on the left side.")
    pane = translator.window.current.pane.list
    number = [suggestion.kind for suggestion in translator.suggestions].index("fuzzy")
    card = pane.card(number)
    assert card.find("red").charFormat().fontStrikeOut()
    assert card.find("green").charFormat().fontUnderline()
    assert "<b> key on the left side." in card.toPlainText()
    assert "Word forms 9% different, base words 9% different, grammar " in card.toPlainText()
    assert "Confirmed by <b>Éva</b> on 20" in card.toPlainText()
    spoken = pane.model().index(number).data(Qt.ItemDataRole.AccessibleTextRole)
    assert "Only in the stored source: red\nOnly in this segment: green" in spoken


@pytest.mark.parametrize(
    ("history", "said"),
    [
        ({}, "imported"),
        ({"created": "2020-01-02T03:04:05Z"}, "made on 2020-01-02"),
        ({"creator": "Ann", "changer": "Bob", "changed": "2021-05-06"}, "made by Ann, changed by Bob on 2021-05-06"),
        ({"creator": "Ann", "changer": "Bob", "confirmed": True}, "made by Ann, confirmed by Bob"),
    ],
)
def test_the_credit_says_what_is_known(history, said):
    assert credit(Unit(Segment("a"), Segment("b"), **history)) == said


def test_a_distance_is_never_rounded_away_or_over_the_whole():
    said = distances(Suggestion("fuzzy", (), 70, distance=(1.5, 0.001, 0.0)))
    assert said == "Word forms 100% different, base words 1% different, grammar the same"


def test_the_next_suggestions_are_there_on_arrival(translator):
    translator.open("One.", "Two.", "Three.", memory={"Two.": "Kettő.", "Three.": "Három."})
    for expected in ("Kettő.", "Három."):
        translator.grid.step(1)
        assert targets(translator) == [expected]


def test_what_was_fetched_ahead_is_dropped_by_a_confirmation(translator):
    translator.open("Two.", "Two.", memory={"Two.": "Kettő."})
    translator.type("Két.")
    translator.window.current.segments.confirm(0)
    translator.grid.step(1)
    assert targets(translator) == []
    translator.settle()
    assert targets(translator) == ["Két.", "Kettő."]


def test_nothing_from_before_an_import_is_shown_after_it(translator):
    translator.open("One.", "Two.", memory={"Two.": "Kettő."})
    shown = []

    def arrive() -> None:
        translator.grid.go_to(1)
        shown.append(targets(translator))

    task = partial(import_tmx, translator.write_tmx("more.tmx", {"Two.": "Két."}), ("en", "hu"))
    translator.window.current.memory.run_job("Importing", task, lambda _: arrive(), locks=True)
    translator.settle()
    assert (shown, sorted(targets(translator))) == ([[]], ["Kettő.", "Két."])


def test_what_another_program_wrote_replaces_what_was_fetched_ahead(translator):
    translator.open("One.", "Two.")
    with TranslationMemory.open(translator.window.current.project.memory_path()) as memory:
        memory.confirm("Two.", "Kettő.")
    translator.press("Down")
    translator.settle()
    assert targets(translator) == ["Kettő."]


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has priority classes instead")
def test_jobs_and_spelling_yield_the_processor_and_look_ups_do_not(qtbot, workers):
    own = os.getpriority(os.PRIO_PROCESS, 0)
    niceness = {}
    for name in ("lookups", "jobs", "spelling"):
        worker = getattr(workers, name)
        worker.submit(Call(callable))
        qtbot.waitUntil(lambda worker=worker: worker.idle, timeout=120_000)
        niceness[name] = os.getpriority(os.PRIO_PROCESS, worker._child[0].pid)
    lower = min(own + 15, 19 if sys.platform == "linux" else 20)
    assert niceness == {"lookups": own, "jobs": lower, "spelling": lower}
