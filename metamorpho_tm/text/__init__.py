"""Segments with inline tags, language codes, decoding and sentence splitting."""
