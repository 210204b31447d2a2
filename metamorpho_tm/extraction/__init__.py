"""Finds term pairs in a memory."""
