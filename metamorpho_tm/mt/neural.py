"""A neural translation model on this computer: OPUS-MT and other Marian models, or T5."""

import warnings
from collections.abc import Sequence
from typing import Any

from metamorpho_tm import hub
from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.mt.interface import Description, Rejected, Request, Setup
from metamorpho_tm.mt.markup import pairs_of, printable
from metamorpho_tm.progress import Progress, ignore_progress
from metamorpho_tm.text.language_codes import display_name, primary
from metamorpho_tm.text.segment import Segment, Tag

_MOST_PIECES = 500
_BEAMS = 4


class Neural:
    def __init__(self, setup: Setup) -> None:
        self._name = setup.model
        self._models: dict[tuple[str, str], _Model] = {}

    def translate(self, requests: Sequence[Request], progress: Progress = ignore_progress) -> list[Segment | None]:
        pair = primary(requests[0].source_language), primary(requests[0].target_language)
        if pair not in self._models:
            self._models[pair] = _Model(self._name or "Helsinki-NLP/opus-mt-{}-{}".format(*pair), *pair, progress)
        segments = [request.segment for request in requests]
        texts = list(dict.fromkeys(text for each in segments for text in (_plain(each), *_marked(each).values())))
        replies = dict(zip(texts, self._models[pair].translate(texts), strict=True))
        return [_tagged(segment, replies) for segment in segments]


class _Model:
    def __init__(self, name: str, source: str, target: str, progress: Progress) -> None:
        folder = hub.model_folder(name, progress)
        try:
            import transformers

            warnings.filterwarnings("ignore", "Recommended: pip install sacremoses")
            transformers.logging.set_verbosity_error()
            transformers.logging.disable_progress_bar()
            self._tokenizer = transformers.AutoTokenizer.from_pretrained(folder, trust_remote_code=False)
            self._model = transformers.AutoModelForSeq2SeqLM.from_pretrained(folder, trust_remote_code=False).eval()
        except ImportError as error:
            raise MetaMorphoError(
                "A neural model needs the extra `neural`. In the checkout, run: pip install '.[neural]'"
            ) from error
        except Exception as error:
            cause = str(error).strip().partition("\n")[0]
            raise MetaMorphoError(f"{name} cannot be loaded as a translation model: {cause}") from error
        self._name = name
        self._prefix = _prefix(name, self._model.config, self._tokenizer, source, target)

    def translate(self, texts: Sequence[str]) -> list[str]:
        inputs = self._tokenizer([self._prefix + text for text in texts], return_tensors="pt", padding=True)
        if (length := inputs["input_ids"].shape[1]) > _MOST_PIECES:
            raise Rejected(f"A segment is too long for {self._name}. Split it.")
        try:
            outputs = self._model.generate(
                **inputs, num_beams=_BEAMS, do_sample=False, max_new_tokens=min(3 * length + 10, _MOST_PIECES)
            )
        except (RuntimeError, MemoryError, IndexError) as error:
            raise MetaMorphoError(f"{self._name} failed to translate: {error}") from error
        return list(self._tokenizer.batch_decode(outputs, skip_special_tokens=True))


def _prefix(name: str, config: Any, tokenizer: Any, source: str, target: str) -> str:
    """What tells the model its task. Without it, the model would answer in some other language."""
    lacking = MetaMorphoError(f"{name} does not translate {display_name(source)} into {display_name(target)}.")
    if config.model_type in ("t5", "mt5"):
        tasks = getattr(config, "task_specific_params", None) or {}
        if task := tasks.get(f"translation_{source}_to_{target}"):
            return str(task.get("prefix", ""))
        if any(task.startswith("translation_") for task in tasks):
            raise lacking
        return f"translate {display_name(source)} to {display_name(target)}: "
    if config.model_type != "marian":
        raise MetaMorphoError(f"{name} is a model of the type {config.model_type}. Choose a Marian or T5 model.")
    if codes := sorted(getattr(tokenizer, "supported_language_codes", ()), key=len):
        if not (fitting := [code for code in codes if primary(code.strip("<>")) == target]):
            raise lacking
        return f"{fitting[0]} "
    return ""


def _plain(segment: Segment) -> str:
    """An empty tag may be all that parts two words."""
    pieces = (p if isinstance(p, str) else " " * (p.kind == "empty") for p in segment.pieces())
    return " ".join(printable("".join(pieces)).split())


def _marked(segment: Segment) -> dict[tuple[Tag, Tag], str]:
    """The text inside each pair of tags that marks less than the whole."""
    pairs = ((segment.tags[a], segment.tags[b]) for a, b in sorted(pairs_of(segment).items()))
    texts = {pair: printable(segment.text[pair[0].position : pair[1].position]).strip() for pair in pairs}
    return {pair: text for pair, text in texts.items() if text and text != segment.text.strip()}


def _tagged(segment: Segment, replies: dict[str, str]) -> Segment:
    """These models know no tags. A pair goes where its text, or that text's translation, stands just once."""
    text = replies[_plain(segment)]
    tags = []
    for (opener, closer), marked in _marked(segment).items():
        for wording in (replies[marked].rstrip(". ").lower(), marked.lower()):
            if wording and len(text.lower()) == len(text) and text.lower().count(wording) == 1:
                start = text.lower().index(wording)
                tags += [Tag(opener.number, "open", start), Tag(closer.number, "close", start + len(wording))]
                break
    order = {str(tag): place for place, tag in enumerate(segment.tags)}
    return Segment(text, tuple(sorted(tags, key=lambda tag: (tag.position, order[str(tag)]))))


DESCRIPTION = Description(
    label="Neural model on this computer",
    make=Neural,
    batch=8,
    model="A name on the Hugging Face hub, or a folder. Empty: OPUS-MT",
)
