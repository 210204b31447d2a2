"""Measures Spanish or French generation on development treebanks: check_romance.py LANG FILE..."""

import sys
from collections import Counter
from importlib import import_module
from pathlib import Path

from metamorpho_tm.analysis.tokenizer import bare_token, fold
from metamorpho_tm.analysis.tokens import parse_features
from metamorpho_tm.languages import language_for
from metamorpho_tm.languages.romance.forms import Forms
from treebank import Sentence, as_written, read

_KINDS = {"NOUN": "nouns", "ADJ": "adjectives", "DET": "determiners", "VERB": "verbs", "AUX": "verbs"}


def outcomes(code: str, sentences: list[Sentence]) -> Counter[tuple[str, bool]]:
    language = language_for(code)
    forms: Forms = import_module(f"recipe_{code}").MANUAL.forms
    found: Counter[tuple[str, bool]] = Counter()
    for word in (word for sentence in sentences for word in sentence):
        form, lemma = fold(word.form), fold(word.lemma)
        # An elided or shortened form depends on the next word, which `inflect` is not given.
        if word.pos in _KINDS and form != lemma and form not in forms.rules.variants and not form.endswith("'"):
            found[_KINDS[word.pos], language.grammar.inflect(lemma, word.pos, word.features) == form] += 1
        if word.pos == "NOUN" and form == lemma and (gender := parse_features(word.features).get("Gender")):
            kind = "gender of listed nouns" if form in forms.lexicon.genders else "gender of other nouns"
            found[kind, forms.gender(form).value == gender] += 1
    for tokens in language.tag([[bare_token(word.form) for word in as_written(each)] for each in sentences]):
        cells = language.grammar.contract(language.grammar.smooth(tokens))
        same = [token.surface for cell in cells for token in cell] == [token.surface for token in tokens]
        found["sentences left as they are", same] += 1
    return found


if __name__ == "__main__":
    counts = outcomes(sys.argv[1], [sentence for name in sys.argv[2:] for sentence in read(Path(name))])
    for name in sorted({name for name, _ in counts}):
        total = counts[name, True] + counts[name, False]
        print(f"{name}: {100 * counts[name, True] / total:.1f} of {total}")
