"""Array tools that know nothing of language."""
