"""What the benchmarks share: queries, the plain fuzzy match that is their baseline, and the measures of quality."""

from pathlib import Path

import sacrebleu
from rapidfuzz import process
from rapidfuzz.distance import LCSseq, Levenshtein

from metamorpho_tm.analysis.tokenizer import typed_words
from metamorpho_tm.memory.store import Store


def stored_pairs(memory):
    with Store.open(Path(memory)) as store:
        return [(unit.source.text, unit.target.text) for unit in store.units()]


def new_queries(path, pairs):
    """The rows "source, tab, translation" that have no exact match."""
    known = {source for source, _ in pairs}
    rows = (line.split("\t") for line in Path(path).read_text("utf-8").splitlines())
    return [(source, answer) for source, answer in rows if source not in known]


def plain_matches(sources, pairs):
    """The target of the unit that is nearest by word edit distance."""
    stored = [typed_words(source.lower()) for source, _ in pairs]
    codes = {}
    spelled = ["".join(codes.setdefault(word, chr(len(codes) + 1)) for word in words) for words in stored]
    queries = ("".join(codes.get(word, "\0") for word in typed_words(source.lower())) for source in sources)
    return [pairs[process.extractOne(q, spelled, scorer=Levenshtein.normalized_similarity)[2]][1] for q in queries]


def words_saved(offer, answer):
    return max(0, len(typed_words(answer)) - Levenshtein.distance(typed_words(offer), typed_words(answer)))


def survival(offer, answer):
    return LCSseq.normalized_similarity(typed_words(offer), typed_words(answer))


def quality_row(name, offers, answers):
    saved = sum(map(words_saved, offers, answers)) / sum(len(typed_words(answer)) for answer in answers)
    perfect = sum(offer == answer for offer, answer in zip(offers, answers, strict=True)) / len(answers)
    chrf = sacrebleu.corpus_chrf(offers, [answers]).score
    return f"{name:44} saved {100 * saved:.1f}  chrF {chrf:.1f}  perfect {100 * perfect:.1f}"


def first_text(suggestions):
    return suggestions[0].target.text if suggestions else ""
