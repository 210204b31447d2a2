"""The encoder's part of enrichment: it aligns the units again, and gives the source words their vectors.

It comes after the plain alignment, which takes a tenth of the time, and replaces that a batch at a time. So the memory
is whole at every moment.
"""

from collections.abc import Iterator

import numpy as np

from metamorpho_tm.alignment.encoder_evidence import encoder_chances
from metamorpho_tm.alignment.grid import alignable, grid_rows
from metamorpho_tm.alignment.words import Cohort
from metamorpho_tm.encoder.vectors import Counter, Encoder
from metamorpho_tm.encoder.words import word_vectors
from metamorpho_tm.enrichment.aligning import corrections_of
from metamorpho_tm.knowledge import Knowledge
from metamorpho_tm.memory.derived import stored_form
from metamorpho_tm.memory.encoded import Encoded
from metamorpho_tm.numeric.threads import single_thread
from metamorpho_tm.progress import Progress

BATCH_UNITS = 250
_BATCH_WORDS = 2000


def has_work(knowledge: Knowledge, encoder: str) -> bool:
    encoded = Encoded(knowledge.derived, encoder)
    return bool(encoded.waiting_serials(1) or _waiting_words(knowledge, encoded))


def encode_waiting(knowledge: Knowledge, encoder: Encoder, progress: Progress) -> int:
    """Returns how many units it aligned."""
    encoded, done = Encoded(knowledge.derived, encoder.name), 0
    serials = encoded.waiting_serials()
    for batch, count in _batches(len(serials), BATCH_UNITS, "Aligning with the encoder", progress):
        done += _align_again(knowledge, encoder, encoded, serials[batch], count)
    words = _waiting_words(knowledge, encoded)
    for batch, count in _batches(len(words), _BATCH_WORDS, "Encoding words", progress):
        encoded.save_vectors(words[batch], word_vectors(encoder, words[batch], count))
    return done


def _batches(total: int, size: int, stage: str, progress: Progress) -> Iterator[tuple[slice, Counter]]:
    for start in range(0, total, size):

        def count(done: int, start: int = start) -> None:
            progress(stage, start + done, total)

        count(0)
        yield slice(start, start + size), count


def _align_again(knowledge: Knowledge, encoder: Encoder, encoded: Encoded, wanted: list[int], count: Counter) -> int:
    aligner = knowledge.aligner()
    serials, unit_ids, units = knowledge.derived.aligned(wanted[0] - 1, wanted[-1])
    if not len(kept := np.flatnonzero(np.isin(serials, wanted))):
        return 0
    serials, unit_ids, units = serials[kept], unit_ids[kept], units.select(kept)
    chances = encoder_chances(encoder, units, lambda sentences: count(sentences // 2))
    cohort = Cohort(units, [aligner.lexicon], learned=True, by_encoder=chances)
    corrections = corrections_of(knowledge.derived, unit_ids, units)
    with single_thread():
        alignments = {
            int(serials[row]): stored_form(int(unit_ids[row]), alignment)
            for rows in (np.flatnonzero(~alignable(units)), *grid_rows(units))
            for row, alignment in aligner.align_rows(cohort, rows, corrections)
        }
    return encoded.replace_alignments(alignments)


def _waiting_words(knowledge: Knowledge, encoded: Encoded) -> list[str]:
    """A pattern can take a similar word only if that has a translation, so these are all that a look-up can ask for."""
    knowledge.refresh()
    source = knowledge.corpus.bitext.source
    lemmas = np.unique(source["lemma"][source["content"].astype(bool)]).tolist()
    words = {source.vocabulary.strings[lemma] for lemma in lemmas} | encoded.term_words()
    return sorted(word for word in words - encoded.words() if word.isalpha())
