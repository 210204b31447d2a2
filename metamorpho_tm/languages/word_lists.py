"""Reads the word lists that the grammars keep as running text."""


def words(text: str) -> frozenset[str]:
    return frozenset(text.split())


def pairs(text: str) -> dict[str, str]:
    """From entries such as "child:children"."""
    return {key: value for key, _, value in (entry.partition(":") for entry in text.split())}
