"""What becomes of a provider's replies: in suggestions, on the command line and in a project."""

import json
import shutil

import pytest

from memories import imported
from metamorpho_tm import MtProvider, Options, Rulebook, Segment, mt
from metamorpho_tm.mt import Setup, cache
from metamorpho_tm.phrases import reject_phrase
from metamorpho_tm.project import machine
from metamorpho_tm.project.pretranslation import KINDS, Choice, pretranslate
from metamorpho_tm.project.project import Project
from metamorpho_tm.project.review import propose

PAIRS = [
    ("Click the button.", "Kattintson a gombra."),
    ("The button is small.", "A gomb kicsi."),
    ("The lamp is not connected.", "A lámpa nincs csatlakoztatva."),
]
KNOWN = {"icon": "Ikon.", "Click the icon.": "Klikk az ikonra.", "Zebras gallop.": "A zebrák vágtatnak."}
KEY = "s3cret-0123456789"


@pytest.fixture(scope="module")
def memory(tmp_path_factory):
    with imported(tmp_path_factory.mktemp("mt"), PAIRS, [("button", "gomb"), ("lamp", "lámpa")]) as memory:
        yield memory


@pytest.fixture
def setup(server, monkeypatch):
    monkeypatch.setenv("METAMORPHO_TM_DEEPL_KEY", KEY)
    server.translate = lambda text: KNOWN.get(text, text)
    return Setup("deepl", server.url)


@pytest.fixture
def project(memory, tmp_path):
    (tmp_path / "a.txt").write_text("Click the button.\n\nClick the icon.\n\nZebras gallop.")
    with Project.create(tmp_path / "p.mmproject", "en", "hu", memory.store.path) as project:
        project.add_document(tmp_path / "a.txt")
        yield project


def suggest(memory, setup, text, **options):
    return memory.suggest(Segment.parse(text), options=Options(mt=mt.service(setup), **options))


@pytest.mark.parametrize(
    ("text", "target", "by_machine"),
    [
        ("Click the icon.", "Kattintson az ikonra.", "ikonra"),
        ("Click the icons.", "Kattintson az ikonokra.", "ikonokra"),
    ],
)
def test_an_open_slot_is_filled_inflected_and_marked(memory, setup, text, target, by_machine):
    first, *_, last = suggest(memory, setup, text)
    assert (first.kind, first.target.text, last.kind) == ("composite", target, "mt")
    assert [part.segment.text.split()[-1] for part in first.parts if part.origin == "mt"] == [by_machine]
    assert memory.info().units == len(PAIRS)


@pytest.mark.parametrize("reply", ["az ikon", "Az ikon.", "„ikon”", '"Ikon."', "**ikon**", "ikon!"])
def test_what_a_provider_puts_around_a_phrase_stays_out_of_the_slot(memory, setup, server, reply):
    server.translate = lambda text: reply if text == "icon" else KNOWN[text]
    assert suggest(memory, setup, "Click the icon.")[0].target.text == "Kattintson az ikonra."


@pytest.mark.parametrize(
    "reply", ["The icon opens.", "the icon", "Klikk az ikonra.", "Fordítás: ikon", "ikon, jel", "ikon (jel)", "?"]
)
def test_a_reply_that_is_no_phrase_leaves_the_slot_open(memory, setup, server, reply):
    server.translate = lambda text: reply if text == "icon" else KNOWN[text]
    origins = [part.origin for part in suggest(memory, setup, "Click the icon.")[0].parts]
    assert "open" in origins and "mt" not in origins


def test_a_borrowed_word_may_come_with_another(memory, setup, server):
    server.translate = lambda text: "hash érték" if text == "hash" else text
    assert suggest(memory, setup, "Click the hash.")[0].target.text == "Kattintson a hash értékre."


def test_a_german_noun_keeps_its_capital_though_the_machines_sentence_lacks_it(tmp_path, setup, server):
    pairs = [("Click the button.", "Klicken Sie auf den Knopf."), ("The button is small.", "Der Knopf ist klein.")]
    server.translate = lambda text: "Fenster" if text == "window" else text
    with imported(tmp_path, pairs, languages=("en", "de")) as memory:
        assert suggest(memory, setup, "Click the window.")[0].target.text == "Klicken Sie auf das Fenster."


def test_a_word_that_the_machine_does_not_know_stays_open(memory, setup):
    assert "open" in [part.origin for part in suggest(memory, setup, "Click the toaster.")[0].parts]


def test_a_segment_is_not_sent_when_its_translation_could_not_show(memory, setup, server):
    assert suggest(memory, setup, "Click the  button.", limit=1)[0].kind == "fuzzy"
    assert suggest(memory, setup, "Click the icon.", only="composite") and not server.seen


def test_the_language_model_gets_units_composite_and_terms(memory, server):
    suggest(memory, Setup("openai", server.url, "small"), "Click the lamp.")
    data = json.loads(server.seen[0].body["messages"][1]["content"])
    assert data["similar"][0] == {"source": "Click the button.", "target": "Kattintson a gombra."}
    assert (data["draft"], data["terms"]) == ("Kattintson a lámpára.", [{"source": "lamp", "target": "lámpa"}])


@pytest.mark.parametrize(
    ("source", "reply", "target", "warning"),
    [
        ("Wait 15 days.", "Várjon 50 napot.", "Várjon 50 napot.", "Missing from the translation: 15"),
        ("a <1>b</1> c", "x y", "x y<1></1>", "did not place <1> </1>"),
        ("a <1>b</1> c", 'x <g id="1">y', "x y<1></1>", "did not place <1> </1>"),
        ("a<1/> b", 'x<x id="1"/> y<x id="1"/><x id="9"/>', "x<1/> y", "repeated or invented"),
        ("<1>a b</1><2/> ", " x y", "<1>x y</1><2/> ", ""),
    ],
)
def test_a_reply_is_checked_for_tags_and_numbers(memory, setup, server, source, reply, target, warning):
    server.translate = lambda _: reply
    [found] = suggest(memory, setup, source, only="mt")
    assert (str(found.target), warning in " ".join(found.warnings), bool(found.warnings)) == (
        target,
        True,
        bool(warning),
    )


def test_a_failing_provider_leaves_the_memorys_suggestions(cli, memory, setup, server):
    server.script = [(456, {"message": KEY})]
    lines = "Click the icon.\nClick the lamp.\n"
    run = cli("suggest", memory.store.path, "--mt", "deepl", "--mt-url", server.url, "--json", stdin=lines)
    assert [line["suggestions"][0]["kind"] for line in run.json] == ["composite", "composite"]
    assert (run.stderr.count("quota"), f"sent to {server.url}" in run.stderr, KEY in run.stderr) == (1, True, False)


def test_translate_asks_in_one_batch(cli, memory, setup, server, project, tmp_path):
    arguments = memory.store.path, tmp_path / "a.txt", "-o", tmp_path / "b.txt", "--mt", "deepl", "--mt-url", server.url
    [counts] = cli("translate", *arguments, "--json").json
    assert (tmp_path / "b.txt").read_text().split("\n\n") == [
        PAIRS[0][1],
        "Kattintson az ikonra.",
        "A zebrák vágtatnak.",
    ]
    assert (counts["mt"], len(server.seen)) == (1, 1)


def test_pretranslation_uses_the_provider_only_once_it_is_on_and_chosen(memory, setup, server, project, tmp_path):
    pretranslate(project, memory, Choice(KINDS, 30))
    machine.switch_on(project, setup)
    pretranslate(project, memory, Choice(least_score=30))
    assert not server.seen
    drafts = pretranslate(project, memory, Choice(KINDS, 30)).drafts
    assert [(draft.change.kind, draft.change.target.text) for draft in drafts] == [
        ("exact", "Kattintson a gombra."),
        ("composite", "Kattintson az ikonra."),
        ("mt", "A zebrák vágtatnak."),
    ]
    assert "button" not in repr([seen.body for seen in server.seen])
    written = [path for path in tmp_path.rglob("*") if path.is_file()]
    assert {"mt-cache.sqlite", "preferences.json", "p.mmproject"} <= {path.name for path in written}
    assert not any(KEY.encode() in path.read_bytes() for path in written)


def test_consent_does_not_travel_with_the_file(setup, project, tmp_path, monkeypatch):
    machine.switch_on(project, setup)
    assert machine.active_setup(project) == setup
    with Project.open(shutil.copy(project.path, tmp_path / "copy.mmproject")) as copy:
        assert (machine.named_setup(copy), machine.active_setup(copy)) == (setup, None)
    monkeypatch.setenv("METAMORPHO_TM_HOME", str(tmp_path / "colleague"))
    assert machine.active_setup(project) is None


def test_a_project_that_comes_back_with_another_host_sends_nothing(memory, setup, server, project):
    machine.switch_on(project, setup)
    with project.writing():
        project.db.execute("UPDATE settings SET value = ? WHERE name = 'mt_address'", [f"{server.url}/other"])
    assert len(pretranslate(project, memory, Choice(KINDS, 30)).drafts) == 2
    assert not server.seen


def test_a_faulty_draft_is_reported_and_waits_for_review(memory, setup, server, project):
    server.translate = lambda text: "3 zebra."
    machine.switch_on(project, setup)
    found = pretranslate(project, memory, Choice(KINDS, 30))
    assert "Check “Zebras gallop.”: Not in the source: 3." in found.problems
    row = found.drafts[-1].change.applied_to(project.rows(1)[-1])
    assert propose(memory, row, Rulebook()).suggestion.target.text == "3 zebra."


def test_an_unforeseen_fault_of_a_provider_loses_nothing(memory, setup, monkeypatch):
    service = mt.service(setup)
    monkeypatch.setattr(service.provider, "translate", lambda *_: {}[KEY])
    assert memory.suggest("Click the icon.", options=Options(mt=service))[0].kind == "composite"
    assert service.take_problems() == ["DeepL failed unexpectedly (KeyError)."]


def test_the_machines_translation_decides_between_close_candidates(tmp_path, setup, server):
    pairs = [("Open the red door.", "Nyissa ki a piros ajtót."), ("Open the red box.", "Nyissa ki a vörös dobozt.")]
    pairs += [("Open the big window.", "Nyissa ki a nagy ablakot.")]
    with imported(tmp_path, pairs) as memory:
        for colour in ("piros", "vörös"):
            server.translate = lambda _, colour=colour: f"{colour} ablakot"
            cache.clear()
            assert suggest(memory, setup, "red window")[0].target.text == f"{colour} ablakot"


def pretranslated(project, memory, setup, least_score):
    machine.switch_on(project, setup)
    draft = pretranslate(project, memory, Choice(KINDS, least_score)).drafts[1]
    return draft.change.applied_to(project.rows(1)[1])


def test_the_review_shows_the_composite_as_the_machine_filled_it(memory, setup, project):
    proposal = propose(memory, pretranslated(project, memory, setup, 30), Rulebook())
    assert (proposal.suggestion.kind, proposal.suggestion.target.text) == ("composite", "Kattintson az ikonra.")
    assert [part.segment.text.split()[-1] for part in proposal.suggestion.parts if part.origin == "mt"] == ["ikonra"]


def test_the_review_shows_the_machines_draft_rather_than_a_weak_composite(memory, setup, project):
    row = pretranslated(project, memory, setup, 99)
    assert memory.suggest(row.source)[0].kind == "composite"
    suggestion = propose(memory, row, Rulebook()).suggestion
    assert (suggestion.kind, suggestion.target.text) == ("mt", "Klikk az ikonra.")


@pytest.mark.parametrize("least_score", [30, 99])
def test_the_review_drops_a_machines_draft_once_its_phrase_is_rejected(project, setup, tmp_path, least_score):
    with imported(tmp_path, PAIRS, [("button", "gomb")]) as memory:
        row = pretranslated(project, memory, setup, least_score)
        reject_phrase(memory.knowledge, "icon", "ikon")
        assert "ikon" in row.target.text
        assert "ikon" not in propose(memory, row, Rulebook()).suggestion.target.text


def test_a_program_makes_a_provider_by_its_name(memory, setup, server):
    provider = MtProvider("deepl", address=server.url)
    assert server.url in provider.statement and not server.seen
    [found] = memory.suggest("Zebras gallop.", options=Options(mt=provider))
    assert (found.kind, found.target.text, provider.take_problems()) == ("mt", "A zebrák vágtatnak.", [])
