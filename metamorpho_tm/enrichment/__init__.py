"""Analyses and aligns the units that wait for it. Every step is stored at once, so a stopped run resumes."""

from collections.abc import Sequence

import numpy as np

from metamorpho_tm.analysis.tokens import offsets
from metamorpho_tm.encoder import Encoder, full_name, load_encoder
from metamorpho_tm.enrichment import aligning, analysing, encoding
from metamorpho_tm.enrichment.workers import Workers, rare_collections
from metamorpho_tm.knowledge import Knowledge
from metamorpho_tm.matching.surface.stored import save_blocks
from metamorpho_tm.memory.units import NounPhrase, Term, Unit
from metamorpho_tm.progress import Progress


@rare_collections()
def enrich(knowledge: Knowledge, progress: Progress) -> int:
    """Returns how many units it finished."""
    save_blocks(knowledge.store, progress)
    outdated = analysing.outdated_units(knowledge)
    with Workers(knowledge.derived.count_unaligned() + len(outdated)) as workers:
        analysing.analyse_waiting(knowledge.derived, workers, progress)
        done = aligning.align_waiting(knowledge, workers, progress)
        for during_round in analysing.analyse_again(knowledge.derived, outdated, workers, progress):
            done += aligning.align_waiting(knowledge, workers, during_round)
    if done:
        knowledge.keep()
    return done


def encode(knowledge: Knowledge, encoder: Encoder | str, progress: Progress) -> int:
    """Returns how many units it aligned again. An encoder that is only named is loaded if there is work for it."""
    if isinstance(encoder, str):
        if not waits_for_encoder(knowledge, encoder):
            return 0
        encoder = load_encoder(encoder, progress)
    if done := encoding.encode_waiting(knowledge, encoder, progress):
        knowledge.keep()
    return done


def waits_for_encoder(knowledge: Knowledge, name: str) -> bool:
    return bool(name) and encoding.has_work(knowledge, full_name(name))


def align_waiting(knowledge: Knowledge, progress: Progress) -> int:
    """Leaves out the units that are not analysed."""
    derived = knowledge.derived
    with Workers(derived.count_unaligned() - derived.count_unanalysed()) as workers:
        return aligning.align_waiting(knowledge, workers, progress)


def enrich_unit(knowledge: Knowledge, unit_id: int) -> None:
    """Finishes one unit, however many others wait."""
    analysing.analyse_unit(knowledge.derived, unit_id)
    aligning.align_unit(knowledge, unit_id)
    knowledge.refresh()


def forget_units_with(knowledge: Knowledge, filed: Sequence[tuple[str, Term]]) -> bool:
    """Makes the units in which the terms may stand wait for a new alignment. Returns whether there are any."""
    knowledge.refresh()
    corpus = knowledge.corpus
    source = corpus.bitext.source
    words = [corpus.vocabulary.string_id(word) for word in {word for word, _ in filed}]
    rows = np.unique(source.rows[np.isin(source["form"], words) | np.isin(source["lemma"], words)])
    units = corpus.units[rows[corpus.alive[rows]]].tolist()
    knowledge.derived.forget_alignments(units)
    return bool(units)


def noun_phrases_of(knowledge: Knowledge, unit: Unit) -> list[NounPhrase]:
    enrich_unit(knowledge, unit.id)
    serial = knowledge.derived.serial_of(unit.id)
    bitext, found = knowledge.derived.aligned(serial - 1, serial)[2], []
    for row in range(len(bitext)):
        left, right = (
            offsets(unit.source.text, bitext.source.tokens(row)),
            offsets(unit.target.text, bitext.target.tokens(row)),
        )
        for a, b, c, d in sorted(bitext.noun_phrases[row].tolist()):
            found.append(NounPhrase((left[a][0], left[b - 1][1]), (right[c][0], right[d - 1][1])))
    return found
