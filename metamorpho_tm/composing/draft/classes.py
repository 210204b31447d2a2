"""The word classes that the network knows by name: the function words, adverbs and tags of English and Hungarian.

They carry the grammar that a small memory cannot teach, such as the case that answers to a preposition. Words of any
other language have class 0, and the network goes by the memory alone.
"""

from zlib import crc32

import numpy as np

from metamorpho_tm.memory.vocabulary import POS_ID, Vocabulary
from metamorpho_tm.numeric.arrays import Ints

CLASSES = 3001
_TRAINED_LANGUAGES = ("en", "hu")


def classes(vocabulary: Vocabulary, words: Ints, language: str) -> Ints:
    """One for each word, and a last one for the sentence's edge."""
    if language not in _TRAINED_LANGUAGES:
        return np.zeros(len(words) + 1, np.int64)
    names = np.where(vocabulary["pos"][words] == POS_ID["ADV"], vocabulary["form"][words], vocabulary["shape"][words])
    texts = (f"{language} {vocabulary.strings[name]}" for name in [*names.tolist(), 0])
    return np.array([1 + crc32(text.encode("utf-8", "replace")) % (CLASSES - 1) for text in texts])
