"""What transfer rules and patterns add to the first suggestion: rules.py MEMORY QUERIES.tsv [PATTERNS]"""

import sys
from pathlib import Path

from metamorpho_tm import Options, TranslationMemory, read_rulebook
from metamorpho_tm.transfer.values import Notations
from scoring import new_queries, quality_row, stored_pairs


class NoValues(Notations):
    def find(self, text):
        return []

    def pair(self, source, target):
        return []


def firsts(memory, sources, options):
    return [next(iter(memory.suggest(source, options=options)), None) for source in sources]


def main(path, queries, patterns=None):
    sources, references = zip(*new_queries(queries, stored_pairs(Path(path))), strict=True)
    with TranslationMemory.open(path) as memory:
        knowledge, options = memory.knowledge, Options(limit=1)
        full = firsts(memory, sources, options)
        runs = {"Without the built-in MT": [first if first and first.kind != "mt" else None for first in full]}
        if patterns:
            runs["With the patterns"] = firsts(
                memory, sources, Options(limit=1, rulebook=read_rulebook(patterns=patterns))
            )
        valued = {n for n, source in enumerate(sources) if knowledge.notations.find(source)}
        knowledge.notations = NoValues(memory.store.source_language, memory.store.target_language)
        runs["Without rules"] = [
            firsts(memory, [source], options)[0] if n in valued else full[n] for n, source in enumerate(sources)
        ]
    texts = {name: [each.target.text if each else "" for each in run] for name, run in {"All": full, **runs}.items()}
    for name, offers in texts.items():
        changed = [n for n, offer in enumerate(offers) if offer != texts["All"][n]]
        print(f"{quality_row(name, offers, references)}  differs in {len(changed)} of {len(offers)}")
        for n in changed:
            print(f"  {sources[n]}\n    {texts['All'][n]}\n    {offers[n]}\n    = {references[n]}", file=sys.stderr)


if __name__ == "__main__":
    main(*sys.argv[1:])
