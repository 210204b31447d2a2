"""Measures inflection on a tenth of UniMorph's Hungarian lemmas, held out, and on the treebanks' development files.

check_inflection.py UNIMORPH TREEBANKS prints the figures, and the wrong forms on standard error.
"""

import sys
from collections import defaultdict
from collections.abc import Iterable
from functools import partial
from pathlib import Path
from zlib import crc32

import treebank
import unimorph
from metamorpho_tm.languages import language_for
from metamorpho_tm.languages.grammar import Inflect
from metamorpho_tm.languages.hu.inflection import inflect
from train_inflection import Evidence, gather, running_words, train
from treebank import Word


def report(title: str, make: Inflect, words: Iterable[Word]) -> None:
    results = defaultdict(list)
    for word in words:
        form = make(word.lemma, word.pos, word.features) or ""
        results[word.pos].append(form.lower() == word.form.lower())
        if not results[word.pos][-1]:
            print(title, word.pos, word.lemma, word.form, form, word.features, sep="\t", file=sys.stderr)
    for pos, right in sorted(results.items()):
        print(f"{title}: {pos} {100 * sum(right) / len(right):.1f}% of {len(right)}")


def trained(evidence: Evidence) -> Inflect:
    traits = train(evidence)
    return lambda lemma, pos, features: inflect(lemma, pos, features, lambda *key: partial(traits.value, *key))


def main(rows: Path, treebanks: Path) -> None:
    words = list(unimorph.read(rows))
    held_out = {word.lemma.lower() for word in words if crc32(word.lemma.lower().encode()) % 10 == 2}
    test = [word for word in words if word.lemma.lower() in held_out]
    evidence = gather([*(word for word in words if word.lemma.lower() not in held_out), *running_words(treebanks)])
    report("out of UniMorph", trained(evidence), test)
    report("out of all data", trained({key: votes for key, votes in evidence.items() if key[1] not in held_out}), test)
    for language, name in (("hu", "nerkor-dev"), ("en", "ewt-dev")):
        running = (word for sentence in treebank.read(treebanks / language / f"{name}.conllu.xz") for word in sentence)
        inflected = (w for w in running if w.pos in ("NOUN", "PROPN", "VERB") and w.form.lower() != w.lemma.lower())
        report(name, language_for(language).grammar.inflect, inflected)


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
