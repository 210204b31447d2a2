"""Gettext catalogues: PO, and its template POT."""
