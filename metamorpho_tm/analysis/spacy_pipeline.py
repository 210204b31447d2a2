"""Any spaCy pipeline, from an installed package or a folder."""

from collections.abc import Sequence
from importlib.util import find_spec
from pathlib import Path

import spacy
from spacy.tokens import Doc

from metamorpho_tm.analysis import embedding  # noqa: F401  (for pipelines that were trained with our recipes)
from metamorpho_tm.analysis.choices import is_folder
from metamorpho_tm.analysis.conventions import Word
from metamorpho_tm.analysis.tokens import Tokens
from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.text.language_codes import display_name, same_language

# The parser stays: the English pipelines tell auxiliaries from verbs by it.
_UNNEEDED = ["ner", "entity_linker", "entity_ruler", "spancat", "textcat", "textcat_multilabel"]
_ANY_LANGUAGE = "xx", "mul"
_BATCH_SENTENCES = 128


class SpacyPipeline:
    def __init__(self, code: str, model: str) -> None:
        if is_folder(folder := Path(model)):
            if not (folder / "config.cfg").is_file():
                raise MetaMorphoError(f"The folder {folder} holds no spaCy pipeline: it has no config.cfg.")
            self._nlp = spacy.load(folder, exclude=_UNNEEDED)
        elif model.isidentifier() and (package := find_spec(model)) and package.origin:
            if not Path(package.origin).with_name("meta.json").is_file():
                raise MetaMorphoError(f"The package {model} is no spaCy pipeline: it has no meta.json.")
            self._nlp = spacy.util.load_model_from_package(model, exclude=_UNNEEDED)
        else:
            raise MetaMorphoError(f"The spaCy pipeline {model} is neither an installed package nor a folder.")
        meta = self._nlp.meta
        if meta["lang"] not in _ANY_LANGUAGE and not same_language(meta["lang"], code):
            raise MetaMorphoError(
                f"The spaCy pipeline {model} is for {display_name(meta['lang'])}, not for {display_name(code)}."
            )
        self.name = f"spacy {meta['lang']}_{meta['name']} {meta['version']}"

    def __call__(self, sentences: Sequence[Tokens]) -> list[list[tuple[Word, ...]]]:
        docs = (
            Doc(self._nlp.vocab, [t.surface for t in sentence], [*(t.spaced for t in sentence[1:]), False])
            for sentence in sentences
        )
        return [
            [(Word(token.lemma_, token.pos_, str(token.morph)),) for token in doc]
            for doc in self._nlp.pipe(docs, batch_size=_BATCH_SENTENCES)
        ]
