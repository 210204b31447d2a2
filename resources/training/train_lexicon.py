"""Gathers the genders and adjectives of Spanish or French: train_lexicon.py LANG TREEBANKS OUT"""

import re
import sys
from collections import Counter, defaultdict
from importlib import import_module
from itertools import pairwise
from pathlib import Path

from metamorpho_tm.analysis.tokenizer import fold
from metamorpho_tm.analysis.tokens import parse_features
from metamorpho_tm.languages.romance.forms import is_common
from metamorpho_tm.languages.romance.lexicon import LEXICON_FILE, Lexicon
from recipes import training_sentences
from romance_text import Manual
from treebank import Word

_SURE_SHARE = 0.93
# Words for people, and those whose gender goes with their meaning. A small treebank shows only one. Model-written.
_EITHER_GENDER = {
    "es": r".*(?:[^lpv]ista|ante|[^mu]ente)|orden|capital|corte|cometa|coma|cura|frente|guía|radio|modelo|testigo|final"
    r"|policía|mañana|miembro|colega|joven|líder|terminal|web|mar|arte|central|diagonal|normal|superior|inferior",
    "fr": r".*(?:[^lp]iste|aire|logue)|mode|poste|tour|livre|mémoire|voile|somme|manche|moule|vase|physique|critique"
    r"|élève|enfant|ministre|responsable|collègue|membre|guide|pendule|poêle|solde|espèce|propriétaire",
}


def train(language: str, treebanks: Path) -> Lexicon:
    manual: Manual = import_module(f"recipe_{language}").MANUAL
    votes: dict[str, Counter[str]] = defaultdict(Counter)
    adjectives = set(manual.adjectives) | manual.syntax.prenominal
    for sentence in training_sentences(treebanks, language):
        for before, word in pairwise([Word("", "", ""), *sentence]):
            if word.pos == "ADJ" and word.form.islower() and is_common(word.lemma):
                adjectives.add(fold(word.lemma))
            elif word.pos == "NOUN" and is_common(word.form) and (noun := _singular(word, manual)):
                tagged = parse_features(word.features).get("Gender")
                shown = parse_features(before.features).get("Gender") if before.pos == "DET" else None
                # A tag that its determiner confirms counts twice. "El agua" keeps its tag.
                if tagged or shown:
                    votes[noun][tagged or shown or ""] += 1 + (tagged == shown)
    genders = {noun: counts.most_common(1)[0][0] for noun, counts in votes.items()}
    doubtful = {noun for noun, counts in votes.items() if counts[genders[noun]] < max(2, _SURE_SHARE * counts.total())}
    doubtful |= {noun for noun in genders if re.fullmatch(_EITHER_GENDER[language], noun)}
    return Lexicon(genders | dict(manual.nouns), sorted(doubtful - set(manual.nouns)), sorted(adjectives))


def _singular(word: Word, manual: Manual) -> str | None:
    """Some treebanks give a feminine noun the lemma of its masculine, so the form counts."""
    form, lemma, features = fold(word.form), fold(word.lemma), parse_features(word.features)
    if form == lemma or (features.get("Number") == "Sing" and not form.endswith("s")):
        return form if features.get("Number") != "Plur" or manual.forms.rules.singular(form) == form else None
    return lemma if manual.forms.rules.plural(lemma) == form else None


if __name__ == "__main__":
    Path(sys.argv[3]).mkdir(exist_ok=True)
    train(sys.argv[1], Path(sys.argv[2])).save(Path(sys.argv[3], LEXICON_FILE))
