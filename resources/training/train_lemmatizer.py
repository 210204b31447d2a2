"""Learns the lemma rules of one language: train_lemmatizer.py LANG TREEBANKS OUT [UNIMORPH]"""

import sys
from collections import Counter, defaultdict
from collections.abc import Iterable
from pathlib import Path

from metamorpho_tm.analysis.lemmatizer import LONGEST_ENDING, Lemmatizer
from metamorpho_tm.analysis.tagger import LEMMA_FILE
from metamorpho_tm.analysis.tokenizer import fold
from recipes import recipe_for, training_sentences
from treebank import Word, as_written

INFLECTIONAL_PREFIXES = {"de": ("ge",), "hu": ("legesleg", "leg")}


def edit(form: str, lemma: str, prefixes: tuple[str, ...]) -> tuple[str, int, str]:
    front = next((p for p in prefixes if form.startswith(p) and not lemma.startswith(p)), "")
    kept = next(n for n in range(len(lemma), -1, -1) if form.startswith(lemma[:n], len(front)))
    return front, len(form) - len(front) - kept, lemma[kept:]


def train(language: str, treebanks: Path, listed: Iterable[Word] = ()) -> Lemmatizer:
    """The `listed` words add to the known lemmas, and teach no rules."""
    seen: dict[tuple[str, str], dict[str, Counter[str]]] = defaultdict(lambda: defaultdict(Counter))
    for sentence in training_sentences(treebanks, language):
        fused = {word.written for word in sentence}
        for word in [*sentence, *(token for token in as_written(sentence) if token.form in fused)]:
            if "Typo" not in word.features and word.lemma != "_":
                seen[fold(word.form), word.pos][word.features][fold(word.lemma)] += 1

    rules: dict[str, dict[str, Counter[str]]] = defaultdict(lambda: defaultdict(Counter))
    lemmas: dict[str, Counter[str]] = defaultdict(Counter)
    for pos, lemma in {(word.pos, fold(word.lemma)) for word in listed}:
        lemmas[pos][lemma] += 1
    for (form, pos), by_features in seen.items():
        lemmas[pos].update({counts.most_common(1)[0][0] for counts in by_features.values()})
        for features, counts in by_features.items():
            lemma = counts.most_common(1)[0][0]
            front, back, addition = edit(form, lemma, INFLECTIONAL_PREFIXES.get(language, ()))
            for length in range(back, min(len(form), LONGEST_ENDING) + 1):
                for tag in (pos, f"{pos} {features}"):
                    rules[tag][form[len(form) - length :]][f"{front} {back} {addition}"] += 1

    # A long ending that one word alone has adds nothing to the list of lemmas.
    kept = {
        tag: {ending: dict(edits) for ending, edits in by_ending.items() if len(ending) < 5 or edits.total() > 1}
        for tag, by_ending in rules.items()
    }
    lemmatizer = Lemmatizer(kept, {pos: dict(known) for pos, known in lemmas.items()}, {})
    for (form, pos), by_features in seen.items():
        usual = sum(by_features.values(), Counter()).most_common(1)[0][0]
        best = {features: counts.most_common(1)[0][0] for features, counts in by_features.items()}
        if any(lemmatizer.guess(form, pos, features) != best.get(features, usual) for features in [*best, "?"]):
            lemmatizer.exceptions[f"{form} {pos}"] = usual
            lemmatizer.exceptions |= {f"{form} {pos} {f}": lemma for f, lemma in best.items() if lemma != usual}
    return lemmatizer


if __name__ == "__main__":
    Path(sys.argv[3]).mkdir(exist_ok=True)
    more = recipe_for(sys.argv[1]).listed(Path(sys.argv[4]) if sys.argv[4:] else None)
    train(sys.argv[1], Path(sys.argv[2]), more).save(Path(sys.argv[3], LEMMA_FILE))
