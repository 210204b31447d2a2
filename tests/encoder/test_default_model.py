"""With the real model, which is downloaded once."""

import pytest

from memories import imported
from metamorpho_tm.beads import align_segments, line_segments
from metamorpho_tm.encoder import DEFAULT_MODEL, load_encoder
from metamorpho_tm.encoder.words import word_vectors
from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.hub import model_folder
from metamorpho_tm.memory.bitext import Bitext, Sentences
from metamorpho_tm.patterns import CRITERION
from metamorpho_tm.text.segment import Segment


@pytest.fixture(scope="module")
def encoder():
    try:
        model_folder(DEFAULT_MODEL)
    except MetaMorphoError as error:
        pytest.skip(str(error))
    return load_encoder(DEFAULT_MODEL)


def test_words_are_linked_with_no_memory_to_learn_from(tmp_path, encoder):
    texts = "The farmer sold his horse to the doctor.", "Az orvosnak eladta a lovát a gazda."
    with imported(tmp_path, []) as memory:
        knowledge = memory.knowledge
        source, target = (
            language.analyse([Segment(text)])[0]
            for language, text in zip((knowledge.source, knowledge.target), texts, strict=True)
        )
        unit = Bitext.unaligned(*(Sentences.encode(knowledge.derived.vocabulary, [each]) for each in (source, target)))
        plain, encoded = (
            {(source[i].surface, target[j].surface) for i, j in alignment.links}
            for each in (None, encoder)
            for _, alignment in knowledge.aligner().align(unit, encoder=each)
        )
    wanted = {("farmer", "gazda"), ("sold", "eladta"), ("horse", "lovát"), ("doctor", "orvosnak")}
    assert wanted <= encoded
    assert not wanted <= plain


def test_a_missing_sentence_is_found_where_lengths_say_nothing(encoder):
    pairs = [
        ("The dog sleeps in the garden.", "A kutya a kertben alszik."),
        ("My mother is baking a cake.", "Az anyám süteményt süt."),
        ("The train leaves at midnight.", "A vonat éjfélkor indul el."),
        ("It was snowing all winter.", "Egész télen esett a hó."),
        ("The doctor gave me medicine.", "Az orvos gyógyszert adott."),
        ("We swam in the warm ocean.", "A meleg óceánban úsztunk."),
    ]
    source = line_segments("\n".join(text for text, _ in pairs))
    for lost in range(1, 5):
        kept = [k for k in range(len(pairs)) if k != lost]
        beads = align_segments(source, line_segments("\n".join(pairs[k][1] for k in kept)), encoder=encoder)
        partners = {j: bead.source for bead in beads for j in bead.target}
        assert all(k in partners[j] for j, k in enumerate(kept))


def test_words_of_like_meaning_are_near_enough_for_a_pattern(encoder):
    picture, photo, valve = word_vectors(encoder, ["picture", "photo", "valve"])
    assert 1 - picture @ photo < CRITERION < 1 - picture @ valve
