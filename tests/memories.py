"""Small memories and analyses for tests. All sentences in the tests are model-written."""

from metamorpho_tm import Options, Segment, Term, TranslationMemory, Unit
from metamorpho_tm.analysis.tokens import Token
from metamorpho_tm.memory.store import Store


def imported(folder, pairs, terms=(), languages=("en", "hu"), analysed=True):
    """An open memory that holds the pairs as an import leaves them."""
    path = folder / "memory.db"
    with Store.create(path, *languages) as store, store.writing():
        import_id = store.begin_import("test")
        for source, target in pairs:
            store.add(Unit(Segment.parse(source), Segment.parse(target)), import_id)
    memory = TranslationMemory.open(path)
    if analysed:
        memory.enrich()
    memory.add_terms(Term(*term) for term in terms)
    return memory


def first(memory, text, **options):
    return memory.suggest(Segment.parse(text), options=Options(**options))[0]


def tokens(text):
    """Reads "surface/lemma/POS" words. The lemma defaults to the surface, the part of speech to X."""
    words = (word.split("/") for word in text.split())
    return [Token(word[0], (word[1:] or word)[0], (word[2:] or ["X"])[0]) for word in words]
