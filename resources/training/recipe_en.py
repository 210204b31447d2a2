"""What the English tagger and lemmatizer learn from."""

import interface_text
from recipes import Recipe

RECIPE = Recipe(("ewt-train", "pud-train"), epochs=18, augment=interface_text.english, table_width=48)
