"""The hub's client reads its settings when it is imported, so each download runs in a process of its own."""

import hashlib
import json
import os
import subprocess
import sys
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from importlib.util import find_spec
from threading import Thread

import pytest

from metamorpho_tm import hub
from metamorpho_tm.errors import MetaMorphoError

needs_extra = pytest.mark.skipif(not find_spec("transformers"), reason="needs the extra `neural`")

NEEDED = {"config.json": b"{}", "tokenizer.json": b"{ }", "model.safetensors": b"weights" * 1000}
OTHERS = dict.fromkeys(("pytorch_model.bin", "modeling.py", "onnx/model.onnx", "tf_model.h5"), b"other")
MODELS = {"owner/model": NEEDED | OTHERS, "owner/onnx": {"config.json": b"{}", "vocab.txt": b"a", "model.onnx": b"x"}}
COMMIT = "c" * 40
SCRIPT = """
import json, sys
from metamorpho_tm.errors import Cancelled, MetaMorphoError
from metamorpho_tm.hub import model_folder
steps = []
def progress(stage, done, total):
    steps.append([stage, done, total])
    if sys.argv[2] and stage.endswith(sys.argv[2]):
        raise Cancelled
try:
    print(json.dumps({"files": sorted(p.name for p in model_folder(sys.argv[1], progress).iterdir()), "steps": steps}))
except (MetaMorphoError, Cancelled) as error:
    print(json.dumps({"error": str(error) or "cancelled"}))
"""


class Hub(BaseHTTPRequestHandler):
    def do_GET(self):
        self.wfile.write(self.do_HEAD())

    def do_HEAD(self):
        name, _, file = self.path.removeprefix("/api/models").strip("/").partition("?")[0].partition("/resolve/main/")
        files = MODELS.get(name, {})
        listing = {"id": name, "sha": COMMIT, "siblings": [{"rfilename": each} for each in files]}
        body = files.get(file, b"") if file else json.dumps(listing).encode()
        self.send_response(200 if files else 404)
        self.send_header("X-Repo-Commit", COMMIT)
        self.send_header("ETag", hashlib.sha256(body).hexdigest())
        self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        return body

    def log_message(self, *arguments):
        pass


@pytest.fixture
def server():
    with ThreadingHTTPServer(("127.0.0.1", 0), Hub) as serving:
        Thread(target=serving.serve_forever, args=(0.01,), daemon=True).start()
        yield serving
        serving.shutdown()


@pytest.fixture
def fetch(server, tmp_path):
    def run(name, cancel_at=""):
        kept = {key: value for key, value in os.environ.items() if not key.startswith(("HF_", "HUGGING"))}
        own = {"HF_ENDPOINT": f"http://127.0.0.1:{server.server_port}", "HF_HOME": str(tmp_path), "no_proxy": "*"}
        command = [sys.executable, "-c", SCRIPT, name, cancel_at]
        done = subprocess.run(command, env=kept | own, capture_output=True, text=True)
        assert not done.returncode, done.stderr
        return json.loads(done.stdout)

    return run


@needs_extra
def test_a_stopped_download_is_finished_later_and_then_works_offline(fetch, server):
    assert fetch("owner/model", cancel_at="model.safetensors") == {"error": "cancelled"}
    whole = fetch("owner/model")
    assert whole["files"] == sorted(NEEDED)
    assert whole["steps"][-1] == ["Downloading model.safetensors", 7000, 7000]
    server.shutdown()
    server.server_close()
    assert fetch("owner/model") == {"files": sorted(NEEDED), "steps": []}
    assert "cannot be reached" in fetch("owner/other")["error"]


@needs_extra
@pytest.mark.parametrize(("name", "cause"), [("owner/typo", "Check the name"), ("owner/onnx", "no PyTorch weights")])
def test_a_wrong_name_says_what_is_wrong(fetch, name, cause):
    assert cause in fetch(name)["error"]


@needs_extra
def test_a_folder_must_hold_a_whole_model(tmp_path):
    with pytest.raises(MetaMorphoError, match="neither a folder nor"):
        hub.model_folder(str(tmp_path / "absent"))
    (tmp_path / "config.json").touch()
    with pytest.raises(MetaMorphoError, match="no tokenizer and no PyTorch weights"):
        hub.model_folder(str(tmp_path))
    for name in ("source.spm", "pytorch_model.bin"):
        (tmp_path / name).touch()
    assert hub.model_folder(str(tmp_path)) == tmp_path.resolve()


def test_without_the_extra_the_message_says_how_to_install_it(monkeypatch):
    monkeypatch.setitem(sys.modules, "torch", None)
    with pytest.raises(MetaMorphoError, match=r"pip install '\.\[neural\]'"):
        hub.model_folder("owner/model")
