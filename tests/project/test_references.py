from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from metamorpho_tm import Context, MetaMorphoError, Segment, Term, TranslationMemory
from metamorpho_tm.project.aids import aids_for
from metamorpho_tm.project.differences import differences
from metamorpho_tm.project.lookup import look_up
from metamorpho_tm.project.project import Project
from metamorpho_tm.project.references import Reference, references_of, set_references
from metamorpho_tm.project.rows import Row, Status
from metamorpho_tm.project.shelf import Shelf

EN_HU = "en", "hu"


def row(text: str) -> Row:
    return Row(1, Segment(text), Segment(""), Status.NEW, Context("Before."))


def fill(path: Path, pairs: dict[str, str], *terms: Term, languages: tuple[str, str] = EN_HU) -> Path:
    with TranslationMemory.create(path, *languages) as memory:
        memory.add_terms(terms)
        for pair in pairs.items():
            memory.confirm(*pair)
    return path


@pytest.fixture
def own(tmp_path):
    with TranslationMemory.open(fill(tmp_path / "own.mmtm", {"Close the cover.": "Zárja be a fedelet."})) as memory:
        yield memory


def test_units_with_one_id_stay_with_their_memories(own, tmp_path):
    other = Reference(fill(tmp_path / "other.mmtm", {"Close the cover.": "Csukja le a tetőt."}), 3)
    with Shelf(EN_HU, [other]) as shelf:
        findings = look_up(own, row("Close the cover."), shelf)
    assert [suggestion.score for suggestion in findings.suggestions] == [100, 97]
    assert [(each.reference, each.units[1].target.text) for each in findings.provenances] == [
        (None, "Zárja be a fedelet."),
        (other, "Csukja le a tetőt."),
    ]


def test_a_translation_that_two_memories_hold_is_offered_once(own, tmp_path):
    with Shelf(EN_HU, [Reference(fill(tmp_path / "b.mmtm", {"Close the cover.": "Zárja be a fedelet."}))]) as shelf:
        assert [each.reference for each in look_up(own, row("Close the cover."), shelf).provenances] == [None]


def test_an_exact_match_in_a_reference_leaves_nothing_to_assemble(own, tmp_path):
    other = fill(tmp_path / "other.mmtm", {"Close the door.": "Csukja be az ajtót."}, Term("door", "ajtó"))
    with Shelf(EN_HU, [Reference(other)]) as shelf:
        assert [each.kind for each in look_up(own, row("Close the door."), shelf).suggestions][:2] == ["exact", "fuzzy"]


def test_a_termbase_lends_its_terms_to_composites_and_keeps_its_units(own, tmp_path):
    termbase = fill(tmp_path / "terms.mmtm", {"Close the door.": "Nem ez."}, Term("door", "ajtó"))
    before = termbase.read_bytes()
    with Shelf(EN_HU, [Reference(termbase, terms_only=True)]) as shelf:
        offered = [each.target.text for each in look_up(own, row("Close the door."), shelf).suggestions]
        assert "ajtót" in aids_for(own, Segment("Close the door."), shelf).completions
    assert offered[0] == "Zárja be az ajtót."
    assert "Nem ez." not in offered
    assert "ajtó" not in look_up(own, row("Close the door.")).suggestions[0].target.text
    assert termbase.read_bytes() == before


def test_what_one_termbase_forbids_is_not_taken_from_another(own, tmp_path):
    own.add_terms([Term("door", "kapu", forbidden=True)])
    (tmp_path / "terms.tsv").write_text("door\tkapu\n")
    with Shelf(EN_HU, [Reference(tmp_path / "terms.tsv", terms_only=True)]) as shelf:
        aids = aids_for(own, Segment("Close the door."), shelf)
        assert not any("kapu" in each.target.text for each in look_up(own, row("Close the door."), shelf).suggestions)
    assert [found.term.forbidden for found in aids.terms] == [True]
    assert "kapu" not in aids.completions


def test_a_glossary_is_followed_as_it_appears_and_changes(own, tmp_path):
    glossary = tmp_path / "terms.tsv"
    with Shelf(EN_HU, [Reference(glossary, terms_only=True)]) as shelf:
        assert aids_for(own, Segment("Two doors."), shelf).problems == (f"{glossary} is missing.",)
        for target in ("ajtó", "bejárat"):
            glossary.write_text(f"door\t{target}\nlone\n", encoding="utf-8")
            shelf.refresh()
            aids = aids_for(own, Segment("Two doors."), shelf)
            assert ([found.term.target for found in aids.terms], aids.problems) == ([target], ())
        assert shelf.state().contents == {glossary: "Terms: 1; lines skipped: 1"}


def test_each_unusable_file_gets_its_own_reason(own, tmp_path):
    (tmp_path / "a.tmx").write_text("<tmx/>")
    (tmp_path / "b.mmtm").write_text("no database")
    fill(tmp_path / "c.mmtm", {}, languages=("hu", "en"))
    damaged = fill(tmp_path / "d.mmtm", {"Close the cover.": "Csukja le."})
    data = damaged.read_bytes()
    at = data.index(b"Csukja le.") // 4096 * 4096
    damaged.write_bytes(data[:at] + b"\xff" * 4096 + data[at + 4096 :])
    with Shelf(EN_HU, [Reference(tmp_path / name) for name in ("a.tmx", "b.mmtm", "c.mmtm", "d.mmtm")]) as shelf:
        assert len(look_up(own, row("Close the cover."), shelf).suggestions) == 1
        reasons = "is TMX", "is not a MetaMorpho TM", "translates Hungarian into English", "malformed"
        for reason, problem in zip(reasons, shelf.problems.values(), strict=True):
            assert reason in problem


def test_references_move_with_their_project(tmp_path):
    (tmp_path / "a").mkdir()
    with Project.create(tmp_path / "a/job.mmproject", *EN_HU, tmp_path / "a/own.mmtm") as project:
        set_references(project, [Reference(fill(tmp_path / "a/other.mmtm", {}), 5)])
        with pytest.raises(MetaMorphoError, match="writes to"):
            set_references(project, [Reference(tmp_path / "a/own.mmtm")])
    (tmp_path / "a").rename(tmp_path / "b")
    with Project.open(tmp_path / "b/job.mmproject") as project:
        assert references_of(project) == [Reference(tmp_path / "b/other.mmtm", 5)]


def test_a_changed_phrase_is_one_difference():
    runs = differences(Segment("Open the red front door."), Segment("Open the old back door."))
    assert [(run.side, str(run.text)) for run in runs if run.side != "both"] == [
        ("stored", "red front"),
        ("segment", "old back"),
    ]


@given(*[st.text("ab .1é\u0301\n打")] * 2)
def test_differences_hold_both_texts_whole(stored, segment):
    runs = differences(Segment(stored), Segment(segment))
    assert "".join(run.text.text for run in runs if run.side != "segment") == stored
    assert "".join(run.text.text for run in runs if run.side != "stored") == segment


def test_an_export_never_overwrites_a_reference(tmp_path):
    glossary = tmp_path / "terms.txt"
    glossary.write_text("key\tkulcs\n")
    with Project.create(tmp_path / "other.mmproject", "en", "hu", tmp_path / "other.mmtm") as project:
        set_references(project, [Reference(glossary, terms_only=True)])
        with pytest.raises(MetaMorphoError, match="reference memory or termbase"):
            project.check_output(glossary)
