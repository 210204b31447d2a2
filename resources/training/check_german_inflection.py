"""Measures German forms on lemmas kept out of training: check_german_inflection.py UNIMORPH TREEBANKS"""

import sys
from collections import defaultdict
from pathlib import Path
from zlib import crc32

import german_nouns
from metamorpho_tm.analysis.tokens import parse_features
from metamorpho_tm.languages.de.declension import GENDERS, cell_of
from metamorpho_tm.languages.de.forms import word_form
from metamorpho_tm.languages.de.lexicon import lexicon
from metamorpho_tm.languages.de.nouns import noun_form
from train_german_nouns import train, treebank_words, unimorph_words
from treebank import read


def is_held_out(lemma: str) -> bool:
    return crc32(lemma.lower().encode()) % 10 == 0


def check(unimorph: Path, treebanks: Path) -> dict[str, list[bool]]:
    rows, results = unimorph_words(unimorph), defaultdict(list)
    smaller = train(
        (word for word in rows if not is_held_out(word.lemma)),
        (word for word in treebank_words(treebanks) if not is_held_out(word.lemma)),
        (entry for entry in german_nouns.nouns() if not is_held_out(entry[0])),
    )
    for word in rows:
        if word.pos == "VERB":
            results["UniMorph verbs"].append(word_form(word.lemma, "VERB", word.features) == word.form)
        elif is_held_out(word.lemma):
            form = noun_form(word.lemma, smaller.noun(word.lemma), cell_of(word.features))
            results["UniMorph nouns, held out"].append(form == word.form)
            results["The same, with either genitive"].append(
                _plain(form) == _plain(word.form) if "Gen|Number=Sing" in word.features else form == word.form
            )
    for sentence in read(treebanks / "de" / "gsd-dev.conllu.xz"):
        for word in sentence:
            found = parse_features(word.features)
            if word.pos == "NOUN" and found.get("Gender") in GENDERS and found.get("Number") == "Sing":
                results["GSD gender"].append(lexicon().noun(word.lemma).gender == found["Gender"])
            if word.pos in ("NOUN", "VERB", "AUX", "DET") and word.form.lower() != word.lemma.lower():
                made = word_form(word.lemma, word.pos, word.features) or ""
                results[f"GSD {word.pos}"].append("".join(reversed(made.lower().split())) == word.form.lower())
    return results


def _plain(genitive: str) -> str:
    return genitive.removesuffix("es").removesuffix("s").removesuffix("e")


if __name__ == "__main__":
    for name, hits in check(Path(sys.argv[1]), Path(sys.argv[2])).items():
        print(f"{name}: {100 * sum(hits) / len(hits):.1f} of {len(hits)}")
