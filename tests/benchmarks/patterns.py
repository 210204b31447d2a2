"""The pattern engine with 10,000 patterns, with and without pruning: patterns.py MEMORY QUERIES.tsv

The patterns are simple lines made from the memory's skeletons and noun phrases, beside the base grammar. The queries
are rows of source, tab and translation. The long sentences are queries joined with ", and". The dense ones are
made up, and their reference is the unpruned output. The matched ones join the units that the patterns were made from,
so that many lexical patterns match, as in the paper. Times are CPU times.
"""

import gc
import random
import sys
import time
from statistics import median

import sacrebleu

from metamorpho_tm import Segment, TranslationMemory
from metamorpho_tm.analysis.tokenizer import typed_words
from metamorpho_tm.analysis.tokens import text_of
from metamorpho_tm.composing.fillers import without_article
from metamorpho_tm.lookup import Lookup
from metamorpho_tm.mt.builtin import base_grammar
from metamorpho_tm.patterns import Pruning, brackets, compile_patterns, derive
from metamorpho_tm.patterns.chart import Chart
from metamorpho_tm.patterns.stored import StoredKnowledge, StoredLexicon
from scoring import new_queries, stored_pairs, words_saved

PATTERNS = 10_000
LONG_WORDS = 60
LONG_SENTENCES = 40
UNBOUNDED = 10**9
EXCLUSIVE = """[NP:1 exclusive] most of NP:1 = NP:1 többsége
[NP:1 exclusive] as many as NP:1 = akár NP:1
[NP:1 exclusive] PRON[Poss=Yes] own NP:1 = saját NP:1"""
# Model-written.
PREPOSITIONS = ["of", "in", "for", "with", "from", "of", "and"]
PHRASES = [
    "most of the selected text fields",
    "as many as 20 column headers",
    "your own page style",
    "Microsoft Office Word",
    "the New York Stock Exchange",
    'the "Save a copy of the file" command',
    "a price of $ 20",
    "the default paragraph style",
    "the list (the names of the sheets)",
]
PRUNINGS = {
    "none": Pruning(False, False, False, UNBOUNDED),
    "lexical": Pruning(True, False, False, UNBOUNDED),
    "exclusive": Pruning(False, True, False, UNBOUNDED),
    "brackets": Pruning(False, False, True, UNBOUNDED),
    "all three": Pruning(work=UNBOUNDED),
    "as shipped": Pruning(),
}


class Fetched:
    """A sentence's lexicon with its look-ups done, so that the parser alone is timed."""

    def __init__(self, lexicon):
        entries, skeletons = list(lexicon.entries()), list(lexicon.skeletons())
        self.entries, self.skeletons = lambda: entries, lambda: skeletons
        self.translations, self.similar, self.inflect = lexicon.translations, lexicon.similar, lexicon.inflect


def with_gaps(tokens, spans, cases):
    tokens = list(tokens)
    for number, (start, end) in sorted(enumerate(spans, 1), key=lambda each: each[1], reverse=True):
        case = tokens[end - 1].feature("Case") if cases else ""
        tokens[start:end] = [tokens[start]._replace(surface=f"NP:{number}" + f"[Case={case}]" * bool(case))]
    return tokens


def lines_of(bitext, row):
    source, target, pairs = bitext.source.tokens(row), bitext.target.tokens(row), bitext.noun_phrases[row].tolist()
    if not all(token.surface.isalnum() or token.surface in ".,-:" for token in (*source, *target)):
        return
    for pair in pairs:
        left, right = (
            source[slice(*without_article(source, pair[:2]))],
            target[slice(*without_article(target, pair[2:]))],
        )
        if len(left) > 1 and right and right[-1].feature("Case") == "Nom" and left[0].pos in ("ADJ", "NOUN"):
            yield f"[NP] {text_of(left).lower()} = {text_of(right).lower()}"
    left, right = with_gaps(source, [p[:2] for p in pairs], False), with_gaps(target, [p[2:] for p in pairs], True)
    if pairs and 3 < len(left) < 12:
        if left[0].feature("Mood") == right[0].feature("Mood") == "Imp" and left[-1].surface == ".":
            sides = (text_of(side[:-1]) for side in (left, right))
            yield "[VP] " + " = ".join(side[0].lower() + side[1:] for side in sides)
        else:
            yield f"[S] {text_of(left)} = {text_of(right)}"


def pattern_file(bitext):
    lines = {}
    for row in random.Random(1).sample(range(len(bitext)), len(bitext)):
        for line in lines_of(bitext, row):
            lines.setdefault(line.partition(" = ")[0], line)
        if len(lines) >= PATTERNS:
            break
    return list(lines.values())[:PATTERNS]


def pattern_units(bitext):
    """In the order in which `pattern_file` takes them."""
    for row in random.Random(1).sample(range(len(bitext)), len(bitext))[:2000]:
        if any(lines_of(bitext, row)):
            yield text_of(bitext.source.tokens(row)), text_of(bitext.target.tokens(row))


def joined(queries):
    pairs = [pair for pair in queries if pair[0].endswith(".") and pair[0].count(".") == 1 and len(pair[0]) > 30]
    sources, targets = [], []
    for source, target in pairs * 2:
        sources.append(source[0].lower() + source[1:-1])
        targets.append(target[0].lower() + target[1:-1])
        if len(" and ".join(sources).split()) >= LONG_WORDS:
            sides = ", and ".join(sources), ", és ".join(targets)
            yield tuple(side[0].upper() + side[1:] + "." for side in sides)
            sources, targets = [], []


def dense():
    """One clause of 60 words, full of what the prunings are for. It has no reference translation."""
    chance = random.Random(1)
    for _ in range(LONG_SENTENCES):
        sentence = "Copy the table"
        while len(sentence.split()) < LONG_WORDS:
            sentence += f" {chance.choice(PREPOSITIONS)} {chance.choice(PHRASES)}"
        yield sentence + ".", ""


def milliseconds(function, *arguments, **options):
    start = time.process_time()
    result = function(*arguments, **options)
    return 1000 * (time.process_time() - start), result


def prunable(charts, queries):
    """How much of the unpruned chart the brackets could take away at best."""
    total = bracketed = matched = 0
    for chart, query in zip(charts, queries, strict=True):
        tokens = query.tokens
        spans = [*brackets.quotations(tokens), *brackets.amounts(tokens), *brackets.names(tokens)]
        spans += brackets.compounds(tokens, query.chunks)
        fences = brackets.Fences(len(tokens), spans)
        arcs = [arc for starting in chart.arcs for group in starting.values() for arc in group]
        total += len(arcs)
        for arc in arcs:
            inside = arc.end - arc.start > 1 and any(a <= arc.start and arc.end <= b for a, b in spans)
            bracketed += inside or fences.crossed(arc.start, arc.end)
        matched += len({arc.pattern for arc in arcs if arc.pattern and arc.pattern.kind == "user"})
    share = f"{100 * bracketed / total:.0f}% of the unpruned arcs cross a bracket or lie inside one"
    return f"{matched / len(queries):.1f} of the lines match in a sentence; {share}"


def compare(title, queries, knowledge, sets):
    known = StoredKnowledge(knowledge.corpus, knowledge.derived, knowledge.composer)
    parsed = [Lookup(knowledge, Segment(source)).query for source, _ in queries]
    cases = [(query, Fetched(StoredLexicon(query, known))) for query in parsed]
    answers, languages = [answer for _, answer in queries], (knowledge.source, knowledge.target)
    for query, lexicon in cases:
        derive(query.tokens, sets, lexicon, *languages, chunks=query.chunks)
    gc.collect()
    gc.freeze()
    print(f"{title}: {len(cases)} sentences, median {median(len(source.split()) for source, _ in queries):.0f} words")
    # In turn for each sentence, so that a busy machine slows all alike.
    parses, steps = dict.fromkeys(PRUNINGS, 0.0), dict.fromkeys(PRUNINGS, 0)
    for query, lexicon in cases:
        for name, pruning in PRUNINGS.items():
            tries = [milliseconds(Chart, query.tokens, sets, lexicon, query.chunks, (), pruning) for _ in range(2)]
            parses[name] += min(ms for ms, _ in tries)
            steps[name] += tries[0][1].work
    charts = (Chart(q.tokens, sets, x, q.chunks, (), PRUNINGS["none"]) for q, x in cases)
    print(f"  {prunable(charts, parsed)}")
    unpruned = None
    for name, pruning in PRUNINGS.items():
        parsing = parses[name]
        runs = [milliseconds(derive, q.tokens, sets, x, *languages, chunks=q.chunks, pruning=pruning) for q, x in cases]
        times, offers = [ms for ms, _ in runs], [found.text for _, found in runs]
        answers = answers if all(answers) else offers
        saved = list(map(words_saved, offers, answers))
        unpruned = unpruned or (parsing, saved)
        changes = [new - old for new, old in zip(saved, unpruned[1], strict=True)]
        print(
            f"  {name:10} parse {parsing / len(cases):6.2f} ms ({unpruned[0] / parsing:.1f}x)  "
            f"steps {steps[name] // len(cases)}  "
            f"derive median {median(times):5.1f} most {max(times):5.1f}  "
            f"saved {100 * sum(saved) / sum(len(typed_words(answer)) for answer in answers):.1f}  "
            f"chrF {sacrebleu.corpus_chrf(offers, [answers]).score:.1f}  "
            f"worse/better {sum(change < 0 for change in changes)}/{sum(change > 0 for change in changes)}"
        )


def main(path, queries):
    queries = new_queries(queries, stored_pairs(path))
    with TranslationMemory.open(path) as memory:
        memory.prepare()
        knowledge = memory.knowledge
        lines = pattern_file(knowledge.corpus.bitext)
        ms, patterns = milliseconds(compile_patterns, "\n".join(lines), "made", knowledge.source, knowledge.target)
        kinds = ", ".join(f"{sum(p.category == kind for p in patterns.patterns)} {kind}" for kind in ("S", "VP", "NP"))
        print(f"Compiled {len(patterns)} of {len(lines)} lines ({kinds}) in {ms / 1000:.1f} s")
        exclusive = compile_patterns(EXCLUSIVE, "exclusive", knowledge.source, knowledge.target, kind="base")
        sets = [patterns, exclusive, base_grammar(knowledge.source, knowledge.target)]
        compare("Queries", queries, knowledge, sets)
        compare("Long", list(joined(queries))[:LONG_SENTENCES], knowledge, sets)
        compare("Dense", list(dense()), knowledge, sets)
        compare("Matched", list(joined(pattern_units(knowledge.corpus.bitext)))[:LONG_SENTENCES], knowledge, sets)


if __name__ == "__main__":
    main(*sys.argv[1:])
