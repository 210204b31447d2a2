"""The distance vector and the index that finds near units."""
