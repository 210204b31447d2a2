"""Finds words and phrases in any form, with their translations."""
