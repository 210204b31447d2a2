import random
from contextlib import suppress

import pytest

from metamorpho_tm.errors import Cancelled, MetaMorphoError
from metamorpho_tm.memory.imports import list_imports
from metamorpho_tm.memory.store import Store
from metamorpho_tm.progress import ignore_progress
from metamorpho_tm.project import alignments
from metamorpho_tm.project.alignment_editing import Beads, WorkBead
from metamorpho_tm.project.alignment_work import Chosen, Handover, add_to_memory, align_files, save_as_tmx
from metamorpho_tm.project.project import Project

ENGLISH = "<p>Open <b>tray 1</b> first.</p><p>Load 250 sheets of A4 paper into it.</p>"
HUNGARIAN = "Először nyissa ki az **1. tálcát**.\n\nTegyen bele 250 lap A4-es papírt."


def diagonal(count):
    return Beads(WorkBead((place,), (place,), 0.9) for place in range(count))


def sides(beads):
    return [bead[:2] for bead in beads.all]


def test_any_run_of_changes_keeps_every_segment_in_order_and_can_be_undone():
    chance, beads = random.Random(1), diagonal(12)
    states = [list(beads.all)]
    for _ in range(600):
        place, side, flag = chance.randrange(len(beads.all)), chance.choice(["source", "target"]), chance.random() < 0.5
        change, arguments, options = chance.choice(
            [
                (beads.merge, (place, place + 1), {}),
                (beads.split, (place,), {"at_end": flag}),
                (beads.unlink, (place, place), {}),
                (beads.approve, (place, place), {}),
                (beads.reopen, (place, place), {}),
                (beads.move, (place, side), {"up": flag}),
                (beads.slide, (place, side), {}),
            ]
        )
        with suppress(MetaMorphoError):
            change(*arguments, **options)
        assert all(bead.source or bead.target for bead in beads.all)
        assert [[p for bead in beads.all for p in bead[n]] for n in (0, 1)] == [list(range(12))] * 2
        if beads.all != states[-1]:
            states.append(list(beads.all))
    for state in states[-2::-1]:
        beads.undo()
        assert beads.all == state
    for state in states[1:]:
        beads.redo()
        assert beads.all == state


def test_sliding_ends_at_a_gap_and_spares_an_approved_bead():
    beads = diagonal(3)
    beads.approve(2, 2)
    beads.slide(0, "target")
    assert sides(beads) == [((0,), ()), ((1,), (0,)), ((), (1,)), ((2,), (2,))]
    beads.slide(0, "source")
    assert sides(beads) == sides(diagonal(3))
    assert beads.waiting() == [0, 1]


@pytest.fixture
def job(tmp_path):
    with Project.create(tmp_path / "job.mmproject", "en", "hu", tmp_path / "job.mmtm") as project:
        yield project


def align(job, source=("a.html", ENGLISH), target=("b.md", HUNGARIAN), progress=ignore_progress):
    for name, text in (source, target):
        (job.path.parent / name).write_text(text, "utf-8")
    chosen = (Chosen(job.path.parent / name) for name, _ in (source, target))
    return align_files(job.path, *chosen, job.memory_path(), progress)[0]


def test_adding_again_replaces_the_earlier_import(job):
    handover = Handover(job.path, align(job))
    add_to_memory(handover, job.memory_path(), ignore_progress)
    beads = Beads(alignments.load_alignment(job, handover.alignment_id).beads)
    beads.unlink(1, 1)
    beads.approve(0, 0)
    alignments.save_beads(job, handover.alignment_id, beads.all)
    added = add_to_memory(handover, job.memory_path(), ignore_progress)
    assert (added.pairs, added.unreviewed, added.duplicates, added.replaced) == (1, 0, 0, True)
    with Store.open(job.memory_path()) as store:
        ((unit,), (record,)) = store.units(), list_imports(store)
    assert (str(unit.target), unit.aligned) == ("Először nyissa ki az <1>1. tálcát</1>.", False)
    assert [(c.before, c.after) for c in unit.contexts] == [("", "Load 250 sheets of A4 paper into it.")]
    assert record.file == "a.html ↔ b.md (aligned)"


def test_a_bilingual_file_gives_its_translations(job):
    catalogue = 'msgid ""\nmsgstr "Language: hu\\n"\n\nmsgid "Open the lid."\nmsgstr "Nyissa fel a fedelet."\n'
    alignment = alignments.load_alignment(job, align(job, ("a.txt", "Open the lid."), ("b.po", catalogue)))
    assert alignment.target.plain(0) == "Nyissa fel a fedelet."
    with pytest.raises(MetaMorphoError, match="in German, not in Hungarian"):
        align(job, target=("b.po", catalogue.replace(": hu", ": de")))


@pytest.mark.parametrize(
    ("target", "cause"),
    [(("b.txt", ""), "b.txt has no text"), (("b.html", ENGLISH), "same text"), (("b.x", "a"), "b.x")],
)
def test_a_file_that_cannot_be_aligned_leaves_nothing_behind(job, target, cause):
    with pytest.raises(MetaMorphoError, match=cause):
        align(job, target=target)
    assert alignments.list_alignments(job) == []


def test_cancelling_changes_nothing(job):
    def stop_at(wanted):
        def progress(stage, done, total):
            if stage == wanted:
                raise Cancelled

        return progress

    with pytest.raises(Cancelled):
        align(job, progress=stop_at("Saving"))
    assert alignments.list_alignments(job) == []
    with pytest.raises(Cancelled):
        add_to_memory(Handover(job.path, align(job)), job.memory_path(), stop_at("Storing"))
    with Store.open(job.memory_path()) as store:
        assert list_imports(store) == []


def test_the_tmx_is_not_written_over_a_document_or_empty(job):
    kept, folder = align(job), job.path.parent
    with pytest.raises(MetaMorphoError, match="one of the aligned documents"):
        save_as_tmx(Handover(job.path, kept), folder / "b.md", job.memory_path(), ignore_progress)
    with pytest.raises(MetaMorphoError, match="no approved pair"):
        save_as_tmx(Handover(job.path, kept, "approved"), folder / "o.tmx", job.memory_path(), ignore_progress)
    assert ((folder / "b.md").read_text("utf-8"), (folder / "o.tmx").exists()) == (HUNGARIAN, False)
