"""An index of every unit by its words as they are written. It needs no analysis, and is stored in the memory."""
