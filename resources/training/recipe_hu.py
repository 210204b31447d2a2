"""What the Hungarian tagger and lemmatizer learn from."""

from pathlib import Path

import interface_text
import technical_nouns
import unimorph
from recipes import Recipe
from treebank import Word


def _listed(rows: Path | None) -> list[Word]:
    return [*unimorph.read(rows), *technical_nouns.words()] if rows else []


RECIPE = Recipe(("nerkor-train",), epochs=7, augment=interface_text.hungarian, listed=_listed, table_width=48)
