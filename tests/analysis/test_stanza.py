"""Stanza's real pipeline on tiny models, which a loopback server offers as Stanza's own servers do."""

import json
import shutil
import sys
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from importlib.util import find_spec
from threading import Thread

import pytest

from metamorpho_tm import Segment
from metamorpho_tm.analysis.tokens import Token
from metamorpho_tm.errors import Cancelled, MetaMorphoError
from metamorpho_tm.languages import language_for
from metamorpho_tm.languages.chosen import choose_analyser, setup_of
from metamorpho_tm.progress import ignore_progress
from tiny_models import train_stanza

pytestmark = pytest.mark.usefixtures("home")


@pytest.fixture(scope="module")
def models(tmp_path_factory):
    if not find_spec("stanza"):
        pytest.skip("needs the extra `stanza`")
    return train_stanza(tmp_path_factory.mktemp("stanza") / "resources")


@pytest.fixture
def server(models, tmp_path, monkeypatch):
    from stanza.resources.common import DEFAULT_RESOURCES_VERSION as VERSION

    site = tmp_path / "site"
    shutil.copytree(models / "de", site / "stanza-de" / f"v{VERSION}")
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(SimpleHTTPRequestHandler, directory=site)) as running:
        address = f"http://127.0.0.1:{running.server_port}"
        listing = json.loads((models / "resources.json").read_bytes())
        listing["url"] = address + "/stanza-{lang}/v{resources_version}/{filename}"
        running.listing = site / f"resources_{VERSION}.json"
        running.listing.write_text(json.dumps(listing))
        running.tagger = site / "stanza-de" / f"v{VERSION}" / "pos" / "tiny.pt"
        monkeypatch.setenv("STANZA_RESOURCES_URL", address)
        monkeypatch.setenv("NO_PROXY", "127.0.0.1")
        monkeypatch.delenv("STANZA_MODEL_URL", raising=False)
        Thread(target=running.serve_forever, args=(0.01,), daemon=True).start()
        yield running
        running.shutdown()


def go_offline(server):
    server.shutdown()
    server.server_close()


def test_it_tags_our_tokens_and_keeps_a_contraction_whole(models):
    choose_analyser("de", f"stanza:{models}", ignore_progress)
    german = language_for("de-AT")
    texts = "Das Menü führt zum Ordner.", "", "Der Knopf geht zum Fenster.", f"{'x' * 500} a@b.de 😀 1,5"
    sentences = [german.tokenize(Segment(text)) for text in texts]
    first, _, second, _ = analysed = german.analyser(sentences)
    assert [token.lemma for token in first] == ["der", "Menü", "führen", "zu", "Ordner", "."]
    assert first[3] == Token("zum", "zu", "ADP", "Case=Dat|Definite=Def|Gender=Masc|Number=Sing")
    assert second[3] == Token("zum", "zu", "ADP", "Case=Dat|Definite=Def|Gender=Neut|Number=Sing")
    for before, after in zip(sentences, analysed, strict=True):
        assert [(t.surface, t.spaced) for t in after] == [(t.surface, t.spaced) for t in before]
    assert analysed[3][0].lemma == "x" * 500


def test_it_is_downloaded_once_with_progress(server):
    steps = []
    choose_analyser("de", "stanza", lambda *step: steps.append(step))
    size = server.tagger.stat().st_size
    assert ("Downloading pos/tiny.pt (3 of 4)", size, size) in steps
    go_offline(server)
    choose_analyser("de", "stanza", ignore_progress)
    assert language_for("de").analyser.name.startswith("stanza de tiny ")


def test_offline_it_says_so_and_the_choice_stays(server, cli):
    go_offline(server)
    run = cli("analyser", "de", "stanza")
    assert (run.status, setup_of("de").analyser) == (1, "shipped")
    assert "Connect to the internet" in run.stderr


@pytest.mark.parametrize(
    ("harm", "code", "message"),
    [
        (lambda server: server.tagger.write_bytes(b"half"), "de", "pos/tiny.pt arrived damaged"),
        (lambda server: server.tagger.unlink(), "de", "status 404"),
        (lambda server: server.listing.write_text("<html>Log in</html>"), "de", "not Stanza's list"),
        (lambda server: None, "fi", "no tagger for Finnish"),
    ],
)
def test_a_failed_download_leaves_no_tagger(server, home, harm, code, message):
    harm(server)
    with pytest.raises(MetaMorphoError, match=message):
        choose_analyser(code, "stanza", ignore_progress)
    assert (list(home.rglob("pos/*")), setup_of(code).analyser) == ([], "shipped")


def test_a_stopped_download_resumes_at_the_file(server):
    def stop(stage, done, total):
        if "lemma/" in stage and done:
            raise Cancelled

    with pytest.raises(Cancelled):
        choose_analyser("de", "stanza", stop)
    server.tagger.unlink()
    choose_analyser("de", "stanza", ignore_progress)
    assert setup_of("de").analyser == "stanza"


def test_without_the_extra_it_says_how_to_get_it(cli, monkeypatch):
    monkeypatch.setitem(sys.modules, "stanza", None)
    run = cli("analyser", "de", "stanza")
    assert run.status == 1
    assert ".[stanza]" in run.stderr
