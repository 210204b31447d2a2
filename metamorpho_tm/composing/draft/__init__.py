"""Writes a translation word by word from what the memory's units do with the same words in like places.

examples -> options -> order, steps -> network -> search. `usage` holds what is learned from the memory.
"""
