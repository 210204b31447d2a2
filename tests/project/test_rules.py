import pytest
from lxml import etree

from metamorpho_tm import Term, TranslationMemory
from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.phrases import reject_composite
from metamorpho_tm.project import review
from metamorpho_tm.project.aids import aids_for
from metamorpho_tm.project.lookup import look_up
from metamorpho_tm.project.pattern_draft import draft_pattern
from metamorpho_tm.project.pretranslation import Choice, pretranslate
from metamorpho_tm.project.project import Project
from metamorpho_tm.project.references import Reference, set_references
from metamorpho_tm.project.rules import read_file, rulebook_of, set_rulebook, with_addition, write_file
from metamorpho_tm.project.rules_templates import TEMPLATES
from metamorpho_tm.project.rules_trial import try_out
from metamorpho_tm.project.shelf import Shelf
from metamorpho_tm.rulebook import Rulebook, rules_of
from metamorpho_tm.text.segment import Segment

BEWARE = "[S] Beware of NP:1. = Óvakodjon NP:1[Case=Abl]."
CODE, QUARTER, DATE = TEMPLATES["rules"].values()
LANGUAGES = ("en", "hu")


@pytest.fixture
def memory(project):
    with TranslationMemory.open(project.memory_path()) as opened:
        opened.add_terms([Term("pump", "szivattyú"), Term("dog", "kutya"), Term("filter", "szűrő")])
        yield opened


def add_rows(project, *sentences):
    (file := project.path.with_name("more.txt")).write_text("\n\n".join(sentences), "utf-8")
    return project.rows(project.add_document(file)[0])


def said(trial):
    return [f"{note.place}: {note.text}" for note in trial.notes]


def test_the_texts_are_kept_as_typed(project):
    rulebook = Rulebook("<rule>\xa0broken", "007", convert_units=True)
    assert rulebook_of(project) == Rulebook()
    set_rulebook(project, rulebook)
    with Project.open(project.path) as again:
        assert rulebook_of(again) == rulebook


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1250"])
def test_a_file_is_read_in_any_usual_encoding(tmp_path, encoding):
    text = f"{BEWARE}\n[NP] the filter = a szűrő\n"
    (tmp_path / "a").write_bytes(text.replace("\n", "\r\n").encode(encoding))
    assert read_file(tmp_path / "a", "patterns", LANGUAGES).text == text


@pytest.mark.parametrize("encoding", ["iso-8859-2", "utf-8"])
def test_a_declared_encoding_is_read_and_kept_true(project, tmp_path, encoding):
    (file := tmp_path / "a.xml").write_bytes('<?xml version="1.0" encoding="ISO-8859-2"?><a>ś</a>'.encode(encoding))
    write_file(project, file, "rules", read_file(file, "rules", LANGUAGES).text)
    assert etree.fromstring(file.read_bytes()).text == "ś"


def test_wrong_files_are_refused(project, tmp_path):
    for content, cause in ((b"", "is empty"), (CODE.encode(), "holds transfer rules"), (b"PK\x03\x04", "ZIP")):
        (tmp_path / "a").write_bytes(content)
        with pytest.raises(MetaMorphoError, match=cause):
            read_file(tmp_path / "a", "patterns", LANGUAGES)
    with pytest.raises(MetaMorphoError, match="the project itself"):
        write_file(project, project.path, "patterns", BEWARE)


def test_added_rules_share_one_root():
    text, _ = with_addition("rules", "", CODE)
    text, line = with_addition("rules", text, f'<?xml version="1.0"?>\n<transfer>\n{QUARTER}</transfer>')
    assert [rule.get("name") for rule in etree.fromstring(text).iter("rule")] == ["Part number", "Quarter"]
    assert text.split("\n")[line - 1].startswith("<!-- Q3")


def test_rules_without_an_element_survive_an_addition():
    bare = "<instance>a</instance><target>b</target>\n<instance>c</instance><target>d</target>"
    for first, second in ((bare, CODE), (CODE, bare)):
        assert len(rules_of(Rulebook(with_addition("rules", first, second)[0]))) == 3


def test_no_template_has_a_fault():
    assert Rulebook(*("\n".join(each.values()) for each in TEMPLATES.values())).problems(*LANGUAGES) == []


@pytest.mark.parametrize(
    ("rule", "stored", "translated", "source", "target"),
    [
        (CODE, "Order AB-12 now.", "Rendelés: AB-12.", "Order XYZ-9870 now.", "Rendelés: XYZ-9870."),
        (QUARTER, "Sales in Q3 2025", "Eladások: 2025/3", "Sales in Q1 2026", "Eladások: 2026/1"),
        (DATE, "Due: 18.02.2025", "Határidő: 2025. február 18.", "Due: 03.11.2026", "Határidő: 2026. november 3."),
    ],
    ids=["code", "quarter", "date"],
)
def test_each_rule_template_works_and_the_trial_names_it(memory, rule, stored, translated, source, target):
    memory.confirm(stored, translated)
    trial = try_out(memory, Rulebook(rule), Segment(source))
    assert trial.offer.suggestion.target.text == target
    assert [(note.where, note.line) for note in trial.notes if note.applied] == [("rules", 2)]


def test_the_trial_says_why_a_rule_did_not_apply(memory):
    def why(source):
        return " ".join(said(try_out(memory, Rulebook(QUARTER), Segment(source))))

    assert "<instance> finds nothing" in why("Sales in spring")
    assert "no stored unit" in why("Sales in Q1 2026")
    memory.confirm("Sales in Q3 2025", "Eladások 2025 őszén")
    assert "<target> finds nothing in “Eladások 2025 őszén”" in why("Sales in Q1 2026")


def test_the_trial_names_the_pattern_or_says_why_not(memory):
    rulebook = Rulebook(patterns=f"[S] no equals sign\n{BEWARE}")
    trial = try_out(memory, rulebook, Segment("Beware of the pump."))
    assert trial.offer.suggestion.target.text == "Óvakodjon a szivattyútól."
    assert [(problem.where, problem.line) for problem in trial.problems] == [("patterns", 1)]
    assert [note.line for note in trial.notes if note.applied] == [2]
    missed = said(try_out(memory, rulebook, Segment("Beware the pump.")))
    assert any("line 2" in note and "“of”" in note for note in missed)


def test_the_trial_looks_past_an_exact_match(memory):
    memory.confirm("Beware of the pump.", "Vigyázat, szivattyú!")
    trial = try_out(memory, Rulebook(patterns=BEWARE), Segment("Beware of the pump."))
    assert trial.offer.suggestion.target.text == "Óvakodjon a szivattyútól."
    assert "exact match" in " ".join(said(trial))


def test_every_use_of_the_memory_has_the_patterns(project, memory):
    [row], wanted = add_rows(project, "Beware of the pump."), "Óvakodjon a szivattyútól."
    set_rulebook(project, Rulebook(patterns=BEWARE))
    with Shelf.of(project) as shelf:
        assert look_up(memory, row, shelf).suggestions[0].target.text == wanted
        assert {"szivattyútól", "óvakodjon"} <= set(aids_for(memory, row.source, shelf).completions)
        assert review.propose(memory, row, shelf.rulebook).suggestion.target.text == wanted
    assert [draft.change.target.text for draft in pretranslate(project, memory, Choice()).drafts] == [wanted]


def test_a_rejected_transfer_is_not_offered_again(project, memory):
    memory.confirm("Go to page 5.", "Ugrás az 5. oldalra.")
    [row] = add_rows(project, "Go to page 6.")
    assert review.propose(memory, row, Rulebook()).suggestion.target.text == "Ugrás a 6. oldalra."
    reject_composite(memory.knowledge, row.source.text, "Ugrás a 6. oldalra.")
    assert "Ugrás a 6. oldalra." not in [each.target.text for each in look_up(memory, row).suggestions]


def test_rules_apply_to_reference_memories(project, memory, tmp_path):
    with TranslationMemory.create(tmp_path / "old.mmtm", *LANGUAGES) as old:
        old.confirm("Sales in Q3 2025", "Eladások: 2025/3")
    set_references(project, [Reference(tmp_path / "old.mmtm")])
    set_rulebook(project, Rulebook(QUARTER))
    with Shelf.of(project) as shelf:
        found = look_up(memory, add_rows(project, "Sales in Q1 2026")[0], shelf)
    assert found.suggestions[0].target.text == "Eladások: 2026/1"


@pytest.mark.parametrize(
    ("source", "target", "line"),
    [
        ("Beware of the dog.", "Óvakodjon a kutyától.", BEWARE),
        (
            "Put the filter into the pump.",
            "A szivattyúba tegye a szűrőt.",
            "[S] Put NP:1 into NP:2. = NP:2[Case=Ill] tegye NP:1[Case=Acc].",
        ),
    ],
)
def test_a_pattern_is_drafted_without_storing_anything(memory, source, target, line):
    assert draft_pattern(memory, Segment(source), Segment(target)).line == line
    assert memory.info().units == 0


@pytest.mark.parametrize(
    ("source", "target"),
    [
        ("Set the pump [x = 1] # now.", "Állítsa be a szivattyút [x = 1] # most."),
        ('Don\'t type (NP) or x=1, but "OK"!', 'Ne (NP) vagy x=1 legyen, hanem "OK"!'),
        ("Wait\nhere.", "Várjon\nitt."),
    ],
)
def test_a_draft_gives_its_own_translation_back(memory, source, target):
    trial = try_out(
        memory, Rulebook(patterns=draft_pattern(memory, Segment(source), Segment(target)).line), Segment(source)
    )
    assert trial.problems == ()
    assert trial.offer.suggestion.target.text.split() == target.split()


def test_a_draft_carries_what_the_sentence_gave_the_phrase(memory):
    memory.add_terms([Term("cover", "fedél")])
    draft = draft_pattern(memory, Segment("Open the cover of the pump."), Segment("Nyissa ki a szivattyú fedelét."))
    assert draft.line.endswith("NP:2 NP:1[Case=Acc|Number[psor]=Sing|Person[psor]=3|Definite=].")


@pytest.mark.parametrize(
    ("source", "target", "line"),
    [
        ("Check the pumps.", "Nézze meg a szivattyút.", "[S] Check NP:1. = Nézze meg NP:1[Case=Acc|Number=Sing]."),
        (
            "Take the filter from the pump.",
            "Vegye ki a szűrőt a gépből.",
            "[S] Take NP:1 from the pump. = Vegye ki NP:1[Case=Acc] a gépből.",
        ),
    ],
)
def test_a_draft_is_mended_until_it_gives_its_translation(memory, source, target, line):
    memory.add_terms([Term("pump", "gép", general=True)])
    assert draft_pattern(memory, Segment(source), Segment(target)).line == line


def test_the_trial_lists_a_rule_that_runs_too_long(memory):
    rule = "<rule><instance>(a|aa)+$</instance><target>a</target></rule>"
    [problem] = try_out(memory, Rulebook(f"\n{rule}"), Segment("a" * 60 + "!")).problems
    assert (problem.line, "was stopped" in problem.message) == (2, True)


def test_machine_translation_goes_in_only_when_asked_and_is_reviewed(project, memory):
    [row] = add_rows(project, "The filter of the pump")
    assert pretranslate(project, memory, Choice(least_score=100)).drafts == []
    [draft] = pretranslate(project, memory, Choice(("mt",), 100, document_id=2)).drafts
    assert (draft.change.kind, draft.change.score) == ("mt", None)
    assert draft.change.target.text.startswith("A szivattyú szűrő")
    assert review.certainty(memory, draft.change.applied_to(row), Rulebook()) is not None
