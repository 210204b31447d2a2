"""Tokens with lemma, part of speech and features, and the analysers that make them."""
