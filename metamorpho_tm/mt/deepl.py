"""DeepL's API, version 2."""

import json
from collections.abc import Sequence
from functools import cached_property

from metamorpho_tm import keys
from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.mt.codes import is_traditional_chinese, subtags
from metamorpho_tm.mt.interface import Description, Rejected, Request, Setup
from metamorpho_tm.mt.markup import XML
from metamorpho_tm.mt.web import Server, key_for, key_place
from metamorpho_tm.progress import Progress, ignore_progress
from metamorpho_tm.text.language_codes import primary
from metamorpho_tm.text.segment import Segment

PRO, FREE = "https://api.deepl.com", "https://api-free.deepl.com"
_MOST_BYTES = 128 * 1024
_BRITISH = frozenset("GB IE AU NZ ZA IN".split())


class DeepL:
    def __init__(self, setup: Setup) -> None:
        self._setup = setup

    def translate(self, requests: Sequence[Request], progress: Progress = ignore_progress) -> list[Segment | None]:
        body = {
            "text": [XML.write(request.segment) for request in requests],
            "source_lang": primary(requests[0].source_language).upper(),
            "target_lang": target_code(requests[0].target_language),
            "tag_handling": "xml",
            # Or it may take an inline tag for the end of a sentence.
            "non_splitting_tags": [XML.pair, XML.alone],
            "preserve_formatting": True,
        }
        if len(json.dumps(body)) > _MOST_BYTES:
            raise Rejected("The text is over the 128 KiB that DeepL takes in one request.")
        reply = self._server.call("/v2/translate", body, progress)
        try:
            texts = self._server.texts([each["text"] for each in reply["translations"]], len(requests))
        except (KeyError, TypeError):
            raise self._server.garbled() from None
        return [XML.read(text, request.segment) for text, request in zip(texts, requests, strict=True)]

    @cached_property
    def _server(self) -> Server:
        if not (key := key_for(self._setup)):
            variable = keys.variable_of(key_place(self._setup)[0])
            raise MetaMorphoError(f"DeepL needs a key. Enter it in Memory > Machine Translation, or set {variable}.")
        address = self._setup.address.rstrip("/").removesuffix("/v2") or host_for(key)
        return Server("DeepL", address, key, "DeepL-Auth-Key", timeout_s=30, retries=5)


def host_for(key: str) -> str:
    return FREE if key.endswith(":fx") else PRO


def target_code(code: str) -> str:
    """A source has no variant, while English and Portuguese as targets must have one."""
    language, details = primary(code), subtags(code)
    variants = {
        "en": "-GB" if details & _BRITISH else "-US",
        "pt": "-BR" if "BR" in details else "-PT",
        "zh": "-HANT" if is_traditional_chinese(code) else "-HANS",
        "es": "-419" if details - {"ES"} else "",
    }
    return language.upper() + variants.get(language, "")


DESCRIPTION = Description(label="DeepL", make=DeepL, batch=50, hosts=(PRO, FREE))
