"""What the memory itself says about which words translate each other: counts of its word links."""

from metamorpho_tm.memory.bitext import Bitext
from metamorpho_tm.numeric.arrays import key_of
from metamorpho_tm.numeric.tables import Counts

LEVELS = (
    ("lemma", "lemma"),
    ("stem", "stem"),
    # The last part of a compound answers to a word of its own.
    ("stem", "tail"),
    ("tail", "stem"),
    # An ending answers to a preposition.
    ("kind", "shape"),
    ("shape", "kind"),
)


class Lexicon:
    def __init__(self) -> None:
        self.units = 0
        self.pairs = {level: Counts() for level in LEVELS}
        self.source = {name: Counts() for name, _ in LEVELS}
        self.target = {name: Counts() for _, name in LEVELS}

    def learn(self, units: Bitext, sign: int) -> None:
        self.units += sign * len(units)
        source_at, target_at = units.linked
        for (source_name, target_name), counts in self.pairs.items():
            counts.add(key_of(units.source[source_name][source_at], units.target[target_name][target_at]), sign)
        for sentences, totals in ((units.source, self.source), (units.target, self.target)):
            for name, counts in totals.items():
                counts.add(key_of(sentences[name]), sign)
