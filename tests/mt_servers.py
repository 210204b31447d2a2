"""A loopback server that speaks the protocols of DeepL, LibreTranslate and chat completions. It shouts."""

import json
import re
from contextlib import contextmanager
from dataclasses import dataclass
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from threading import Event, Thread


@dataclass
class Seen:
    path: str
    headers: dict
    body: dict | None


def shout(text):
    return re.sub(r"<[^>]*>|&\w+;|(\w+)", lambda found: found[0].upper() if found[1] else found[0], text)


class Handler(BaseHTTPRequestHandler):
    def do_POST(self):
        server, length = self.server, int(self.headers.get("Content-Length", 0))
        body = json.loads(self.rfile.read(length)) if length else None
        server.seen.append(Seen(self.path, dict(self.headers), body))
        server.gate.wait()
        status, reply, *headers = server.script.pop(0) if server.script else self.answer(body)
        data = reply if isinstance(reply, bytes) else json.dumps(reply).encode()
        self.send_response(status)
        for name, value in dict(*headers, **{"Content-Length": len(data)}).items():
            self.send_header(name, value)
        self.end_headers()
        self.wfile.write(data)

    do_GET = do_POST

    def answer(self, body):
        translate = self.server.translate
        if self.path == "/languages":
            return 200, [{"code": code, "name": code, "targets": []} for code in self.server.languages]
        if self.path == "/translate":
            if len(body["q"]) > self.server.batch_limit:
                return 400, {"error": "Invalid request: request exceeds text limit"}
            return 200, {"translatedText": [translate(text) for text in body["q"]]}
        if self.path == "/v2/translate":
            if not self.headers.get("Authorization", "").startswith("DeepL-Auth-Key "):
                return 403, {"message": "Forbidden"}
            return 200, {
                "translations": [{"detected_source_language": "EN", "text": translate(t)} for t in body["text"]]
            }
        if self.path == "/chat/completions":
            source = json.loads(body["messages"][-1]["content"])["source"]
            return 200, completion(json.dumps({"translation": translate(source)}))
        return 404, {"error": "Not found"}

    def log_message(self, *_):
        pass


def completion(content, finish_reason="stop"):
    return {"choices": [{"message": {"role": "assistant", "content": content}, "finish_reason": finish_reason}]}


@contextmanager
def serving():
    """`script` holds (status, body, headers) to answer with first. While `gate` is clear, no answer comes."""
    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        server.seen, server.script, server.gate, server.translate = [], [], Event(), shout
        server.languages, server.batch_limit = ["en", "hu"], 100
        server.url = f"http://127.0.0.1:{server.server_port}"
        server.handle_error = lambda *_: None
        server.gate.set()
        Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        try:
            yield server
        finally:
            server.gate.set()
            server.shutdown()
