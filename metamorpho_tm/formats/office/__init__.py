"""Office Open XML: Word, Excel and PowerPoint files, transitional and strict."""
