"""Learns the gender and the plural of German nouns: train_german_nouns.py UNIMORPH TREEBANKS OUT"""

import lzma
import sys
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from pathlib import Path

from rapidfuzz.distance import Prefix

import german_nouns
from metamorpho_tm.analysis.tokens import parse_features
from metamorpho_tm.languages.de.declension import CELLS, GENDERS, with_umlaut
from metamorpho_tm.languages.de.lexicon import LONGEST_ENDING, NOUN_FILE, PLURAL_ONLY, WEAK, Lexicon
from metamorpho_tm.languages.de.nouns import noun_form
from treebank import Word, read

FILES = ("gsd-sigmorphon-train", "pud-train")
_FEATURES = {
    **{tag.upper(): f"Case={tag}" for tag in ("Nom", "Acc", "Dat", "Gen")},
    **{tag.upper(): f"Gender={tag}" for tag in GENDERS},
    **{person: f"Person={person}" for person in "123"},
    "SG": "Number=Sing", "PL": "Number=Plur", "IND": "Mood=Ind", "SBJV": "Mood=Sub", "IMP": "Mood=Imp",
    "PRS": "Tense=Pres", "PST": "Tense=Past", "NFIN": "VerbForm=Inf", "V.PTCP": "VerbForm=Part", "FIN": "VerbForm=Fin",
    "CMPR": "Degree=Cmp", "SPRL": "Degree=Sup",
}  # fmt: skip
_PLURALS = {"0", "0e", "0en", "0n", "0er", "0s", "0se", "0nen", "0ien", "^0", "^0e", "^0er", "1en", "2en", "2a", "2i"}
_LEAST_WORDS = 3


def features_of(tags: str) -> str:
    """From UniMorph's tags. Of two genders, neither is kept."""
    listed = [tag for tag in tags.split(";") if not (tag in ("MASC", "NEUT") and "MASC;NEUT" in tags)]
    return "|".join(sorted(_FEATURES[tag] for tag in listed if tag in _FEATURES))


def unimorph_words(path: Path) -> list[Word]:
    rows = (line.split("\t") for line in lzma.decompress(path.read_bytes()).decode().splitlines())
    return [Word(form, lemma, "NOUN" if tags[0] == "N" else "VERB", features_of(tags)) for lemma, form, tags in rows]


def treebank_words(treebanks: Path) -> Iterator[Word]:
    for name in FILES:
        for sentence in read(treebanks / "de" / f"{name}.conllu.xz"):
            for word in sentence:
                yield Word(word.form, word.lemma, word.pos, word.features or features_of(word.misc.partition("=")[2]))


def train(listed: Iterable[Word], running: Iterable[Word], basic: Iterable[tuple[str, str, str]]) -> Lexicon:
    """The dictionary's rows tell the plural, and running text the gender. The `basic` nouns overrule both."""
    gender_votes, plural_votes = defaultdict[str, Counter[str]](Counter), defaultdict[str, Counter[str]](Counter)
    not_feminine, in_text = set(), set()
    for weight, words in ((5, listed), (1, running)):
        for word in words:
            lemma, form, found = word.lemma.lower(), word.form.lower(), parse_features(word.features)
            if word.pos != "NOUN" or not lemma.isalpha() or len(lemma) < 3:
                continue
            if found.get("Number") == "Plur":
                if (weight > 1 or form != lemma) and (edit := _plural_edit(lemma, form, found.get("Case") == "Dat")):
                    plural_votes[lemma][edit] += weight
            elif weight > 1 and form in (lemma + "n", lemma + "en", lemma + "ns"):
                plural_votes[lemma][WEAK] += 100
                gender_votes[lemma]["Masc"] += weight
            elif weight > 1 and found.get("Case") == "Gen" and form == lemma and lemma[-1] not in "sxz":
                gender_votes[lemma]["Fem"] += weight
            elif weight > 1 and form in (lemma + "s", lemma + "es"):
                not_feminine.add(lemma)
            elif found.get("Gender") in GENDERS and form == lemma:
                gender_votes[lemma][found["Gender"]] += 1
                in_text.add(lemma)
    basic = [(lemma.lower(), gender, plural) for lemma, gender, plural in basic]
    genders, plurals = {lemma: gender for lemma, gender, _ in basic}, {lemma: plural for lemma, _, plural in basic}
    core = Lexicon(dict(genders), dict(plurals), {"": "Masc"}, {f"{gender} ": "0" for gender in GENDERS})
    # The treebanks' lemmas are partly automatic too, and some are forms: "Namen".
    forms = {noun_form(lemma, core.noun(lemma), cell) for lemma in genders for cell in CELLS} - genders.keys()
    for lemma in gender_votes.keys() | plural_votes.keys():
        if any(lemma[start:] in forms for start in (0, *range(3, len(lemma) - 4))):
            gender_votes.pop(lemma, None)
            plural_votes.pop(lemma, None)
    for lemma, votes in gender_votes.items():
        # The treebanks' genders are partly automatic, so a single vote does not overrule a compound's last part.
        expected, (gender, count) = core.noun(lemma), votes.most_common(1)[0]
        genders.setdefault(lemma, expected.gender if expected.sure and count < 3 else gender)
    for lemma, votes in plural_votes.items():
        plurals.setdefault(lemma, votes.most_common(1)[0][0])
    # The dictionary shows a gender only if it is feminine, and would tilt the endings that way.
    fair = (("", lemma, gender) for lemma, gender in genders.items() if lemma in core.genders or lemma in in_text)
    lexicon = Lexicon(genders, plurals, _by_ending(fair), core.plural_by_ending)
    genders |= {lemma: "Neut" for lemma in not_feminine if lexicon.noun(lemma).gender == "Fem"}
    regular = ((lemma, edit) for lemma, edit in plurals.items() if edit != PLURAL_ONLY)
    by_ending = _by_ending((f"{lexicon.noun(lemma).gender} ", lemma, edit) for lemma, edit in regular)
    return Lexicon(genders, plurals, lexicon.gender_by_ending, by_ending)


def _plural_edit(lemma: str, form: str, dative: bool) -> str:
    """Empty for an odd plural, and for a dative whose -n may be the plural's or the case's."""
    if dative and form.endswith(("en", "ln", "rn")) and form != lemma:
        if form in (lemma + "n", lemma + "en") or not form.startswith((lemma, with_umlaut(lemma))):
            return ""
        form = form if form.endswith("innen") or form == with_umlaut(lemma) else form[:-1]
    stem = with_umlaut(lemma) if form.startswith(with_umlaut(lemma)) else lemma
    kept = Prefix.similarity(stem, form)
    edit = f"{'^' * (stem != lemma)}{len(stem) - kept}{form[kept:]}"
    return edit if edit in _PLURALS else ""


def _by_ending(rows: Iterable[tuple[str, str, str]]) -> dict[str, str]:
    """From rows of a prefix for the key, a word and its value: the commonest value of each ending."""
    votes = defaultdict[str, Counter[str]](Counter)
    for prefix, word, value in rows:
        for length in range(min(len(word), LONGEST_ENDING) + 1):
            votes[prefix + word[len(word) - length :]][value] += 1
    return {key: counts.most_common(1)[0][0] for key, counts in votes.items() if counts.total() >= _LEAST_WORDS}


if __name__ == "__main__":
    learned = train(unimorph_words(Path(sys.argv[1])), treebank_words(Path(sys.argv[2])), german_nouns.nouns())
    learned.save(Path(sys.argv[3], NOUN_FILE))
