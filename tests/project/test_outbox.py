from dataclasses import replace

import pytest

from metamorpho_tm import MetaMorphoError, Segment, TranslationMemory
from metamorpho_tm.memory.store import Store
from metamorpho_tm.project.outbox import deliver_next
from metamorpho_tm.project.rows import Status


def save(project, number, text, status=Status.TRANSLATED, document=1):
    project.save([replace(project.rows(document)[number], target=Segment(text), status=status)], "anna")


def delivered(project):
    """The memory's targets once the outbox is empty."""
    with TranslationMemory.open(project.memory_path()) as memory:
        while deliver_next(project, memory):
            pass
    with Store.open(project.memory_path()) as store:
        return [unit.target.text for unit in store.units()]


def test_only_what_was_confirmed_enters_the_memory(project):
    save(project, 0, "Nyissa ki a fedelet.")
    save(project, 0, "Nyissa ki a fed", Status.DRAFT)
    save(project, 1, "Csukja", Status.DRAFT)
    assert delivered(project) == ["Nyissa ki a fedelet."]
    with Store.open(project.memory_path()) as store:
        (unit,) = store.units()
    assert (unit.creator, unit.contexts, unit.confirmed) == ("anna", (project.rows(1)[0].context,), True)


def test_a_correction_replaces_the_earlier_confirmation(project):
    save(project, 2, "Várj.")
    assert delivered(project) == ["Várj."]
    save(project, 2, "Várjon.")
    assert delivered(project) == ["Várjon."]


def test_a_correction_keeps_what_a_repetition_still_stands_for(project, guide):
    project.add_document(guide.rename(guide.with_name("copy.txt")))
    save(project, 2, "Várj.")
    save(project, 2, "Várj.", document=2)
    save(project, 2, "Várjon.")
    assert delivered(project) == ["Várj.", "Várjon."]


def test_a_confirmation_waits_until_the_memory_has_taken_it(project, monkeypatch):
    def refuse(*arguments, **options):
        raise MetaMorphoError("The disk is full.")

    save(project, 2, "Várjon.")
    with monkeypatch.context() as patch, pytest.raises(MetaMorphoError):
        patch.setattr(TranslationMemory, "confirm", refuse)
        delivered(project)
    assert delivered(project) == ["Várjon."]


def test_another_memory_gets_every_confirmed_segment(project, tmp_path):
    save(project, 2, "Várjon.")
    delivered(project)
    project.set_memory(tmp_path / "other.mmtm")
    assert project.memory_path().name == "other.mmtm"
    assert delivered(project) == ["Várjon."]
