"""TMX: versions 1.1 to 1.4b are read, and 1.4b is written. Both are streamed."""
