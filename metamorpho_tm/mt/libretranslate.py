"""A LibreTranslate server."""

from collections.abc import Sequence
from functools import cached_property

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.mt.codes import is_traditional_chinese, subtags
from metamorpho_tm.mt.interface import Description, Request, Setup
from metamorpho_tm.mt.markup import HTML, printable
from metamorpho_tm.mt.web import Server, key_for
from metamorpho_tm.progress import Progress, ignore_progress
from metamorpho_tm.text.language_codes import display_name, primary
from metamorpho_tm.text.segment import Segment

_ADDRESS = "http://localhost:5000"


class LibreTranslate:
    def __init__(self, setup: Setup) -> None:
        self._setup = setup
        self._codes: list[str] = []

    def translate(self, requests: Sequence[Request], progress: Progress = ignore_progress) -> list[Segment | None]:
        source, target = (self._code(c, progress) for c in (requests[0].source_language, requests[0].target_language))
        common = {"source": source, "target": target} | ({"api_key": self._key} if self._key else {})
        replies: dict[Segment, Segment] = {}
        # It mends capitals and punctuation only in plain text, so HTML is for the segments that need it.
        for tagged in (False, True):
            if segments := [each.segment for each in requests if bool(each.segment.tags) == tagged]:
                texts = [HTML.write(segment) if tagged else printable(segment.text) for segment in segments]
                body = {"q": texts, "format": "html" if tagged else "text", **common}
                reply = self._server.call("/translate", body, progress)
                texts = self._server.texts(isinstance(reply, dict) and reply.get("translatedText"), len(segments))
                for segment, text in zip(segments, texts, strict=True):
                    replies[segment] = HTML.read(text, segment) if tagged else Segment(text)
        return [replies[request.segment] for request in requests]

    def _code(self, code: str, progress: Progress) -> str:
        """Older servers write zh, zt and pb, where newer ones write zh-Hans, zh-Hant and pt-BR."""
        if not self._codes:
            try:
                self._codes = [each["code"] for each in self._server.call("/languages", None, progress)]
            except (KeyError, TypeError):
                raise self._server.garbled() from None
        language = primary(code)
        if language == "zh":
            spellings = ["zh-Hant", "zt"] if is_traditional_chinese(code) else ["zh-Hans", "zh"]
        else:
            spellings = [code, *["pb"] * (language == "pt" and "BR" in subtags(code)), language]
        if found := next((spelling for spelling in spellings if spelling in self._codes), None):
            return found
        raise MetaMorphoError(f"This LibreTranslate server has no {display_name(code)}.")

    @cached_property
    def _key(self) -> str:
        return key_for(self._setup)

    @cached_property
    def _server(self) -> Server:
        # A server counts each request over its rate limit towards a ban.
        return Server("LibreTranslate", self._setup.address or _ADDRESS, self._key, timeout_s=60, retries=1)


DESCRIPTION = Description(label="LibreTranslate", make=LibreTranslate, batch=20, hosts=(_ADDRESS,))
