"""What each language's tagger and lemmatizer learn from."""

import random
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path

from treebank import Sentence, Word, read


@dataclass(frozen=True)
class Recipe:
    files: tuple[str, ...]
    epochs: int
    augment: Callable[[list[Sentence], random.Random], list[Sentence]] = lambda _sentences, _rng: []
    """Makes more sentences for the tagger, anew for each epoch."""
    prepare: Callable[[list[Sentence]], list[Sentence]] = list
    """Brings the treebanks to one convention, and to the product's tokens."""
    listed: Callable[[Path | None], Iterable[Word]] = lambda _unimorph: ()
    """Words that add to the known lemmas, given the UniMorph file if there is one."""
    table_width: int = 24
    """Of the embedding tables, which make up most of the model's size."""
    width: int = 128


def recipe_for(language: str) -> Recipe:
    """The `RECIPE` of the module named after the language, such as recipe_de.py."""
    recipe: Recipe = import_module(f"recipe_{language}").RECIPE
    return recipe


def training_sentences(treebanks: Path, language: str) -> list[Sentence]:
    recipe = recipe_for(language)
    return recipe.prepare([s for name in recipe.files for s in read(treebanks / language / f"{name}.conllu.xz")])
