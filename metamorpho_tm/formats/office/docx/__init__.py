"""Word documents and templates. `reader.WordDocument` is the way in."""
