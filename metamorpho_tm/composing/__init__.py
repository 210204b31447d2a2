"""Assembles a translation from the memory: fills skeletons, repairs near matches, drafts, and chooses among them."""
