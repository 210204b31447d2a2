"""The SQLite store, its schema, and its analysed units as arrays."""
