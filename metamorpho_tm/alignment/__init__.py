"""Links between the words and the noun phrases of a unit's two sides."""
