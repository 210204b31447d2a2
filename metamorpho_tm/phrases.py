"""The phrases behind a composite: completions, slots with their other translations, and rejections."""
