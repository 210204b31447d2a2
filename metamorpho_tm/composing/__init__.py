"""Assembles a translation from parts of stored units."""
