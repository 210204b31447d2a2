"""The memory as patterns: its terms, dictionary, noun phrases, skeletons and word links, for one sentence."""

from collections.abc import Iterator, Mapping, Sequence, Set
from functools import cached_property
from itertools import islice

from metamorpho_tm.analysis.tokenizer import fold, is_word
from metamorpho_tm.analysis.tokens import FUNCTION, NOMINAL, Span, Token
from metamorpho_tm.composing.bans import is_banned
from metamorpho_tm.composing.candidate import Query, Word
from metamorpho_tm.composing.capitals import with_capital
from metamorpho_tm.composing.composer import Composer
from metamorpho_tm.composing.fillers import term_tokens, without_article
from metamorpho_tm.composing.names import is_name
from metamorpho_tm.memory.corpus import Corpus
from metamorpho_tm.memory.derived import Derived
from metamorpho_tm.memory.units import Term
from metamorpho_tm.patterns.lexicon import CRITERION, Entry
from metamorpho_tm.patterns.pattern import Pattern, skeleton_pattern
from metamorpho_tm.patterns.similarity import Similarity
from metamorpho_tm.patterns.stored_entries import Dictionary
from metamorpho_tm.patterns.stored_skeletons import Frames, is_allowed, is_sound
from metamorpho_tm.patterns.stored_words import LinkedWords, Rendering
from metamorpho_tm.suggestion import Origin
from metamorpho_tm.terminology.termbase import Entry as TermEntry

MOST_SKELETONS = 3
_COSTS: dict[Origin, float] = {"term": 0.1, "noun_phrase": 0.4, "copied": 0.5, "phrase": 0.6, "dictionary": 0.9}
_LEAST_PAIR_SHARE = 0.3
_LEAST_WORD_SHARE = 0.08
_DICTIONARY_CHANCE = 0.4
_MOST_RENDERINGS = 3
_DETERMINER_COST = 3.0
_MISTAGGED_COST = 3.0
_MISTAKEN = ("NOUN", "PROPN", "ADJ", "VERB")


class StoredKnowledge:
    """What the sentences of one open memory share. Each part is built when it is first needed."""

    def __init__(self, corpus: Corpus, derived: Derived, composer: Composer) -> None:
        usage = composer.usage
        self.corpus, self.source, self.target = corpus, usage.source, usage.target
        self.fillers, self.model, self._store = composer.fillers, usage.target_model, derived.store
        self.dictionary = Dictionary(self._store.terms_under, self.source, self.model, self.corpus.vocabulary)

    @cached_property
    def words(self) -> LinkedWords:
        return LinkedWords(self.corpus, self.target)

    @cached_property
    def frames(self) -> Frames:
        return Frames(self.corpus)

    @cached_property
    def similarity(self) -> Similarity:
        return Similarity(self.words, self._store, self.source)


class StoredLexicon:
    def __init__(self, query: Query, known: StoredKnowledge) -> None:
        self._query, self._tokens, self._known = query, query.tokens, known
        self._listed = {match.span: match.entries for match in query.terms}
        self._translations: dict[int, list[list[Word]]] = {}

    def entries(self) -> Iterator[Entry]:
        tokens, query = self._tokens, self._query
        for span, entries in self._listed.items():
            yield from self._listed_entries(span, entries)
        for place, token in enumerate(tokens):
            if token.pos in ("VERB", "ADJ") and not self._holds_term((place, place + 1)):
                yield from self._as_noun(place)
        for chunk in query.chunks:
            start, end = span = without_article(tokens, chunk)
            # Alone, a noun is better known by all of its links than by the phrases that it makes up.
            if end - start == 1 and (found := self.translations(start)):
                yield Entry(span, "NP", found[0], _COSTS[found[0][0].origin])
            elif (filler := self._known.fillers.best(query, span)) and self._is_whole(filler, span):
                if self._opens_label(start) and filler[0].origin == "noun_phrase":
                    filler = [filler[0]._replace(token=with_capital(filler[0].token, True)), *filler[1:]]
                # Phrases are filed by lemma, and so "this file" may come back as "these files".
                doubt = _DETERMINER_COST * (tokens[start].pos in FUNCTION and filler[0].origin != "term")
                yield Entry(span, "NP", filler, _COSTS[filler[0].origin] + doubt)
                if not doubt:
                    yield Entry(span, "NOUN", filler, _COSTS[filler[0].origin])
            for place in range(start, end - 1):
                yield from self._linked_pair(place)
                yield from self._as_adjective(place)

    def skeletons(self) -> Iterator[Pattern]:
        bitext, frames = self._known.corpus.bitext, self._known.frames
        found = (
            skeleton_pattern(bitext.source.tokens(row), bitext.target.tokens(row), frames.slots(row), row)
            for row in frames.fitting(self._tokens)
        )
        grammar = self._known.target.grammar
        return islice(
            (each for each in found if is_sound(each, grammar) and is_allowed(each, self._query)), MOST_SKELETONS
        )

    def translations(self, place: int) -> Sequence[Sequence[Word]]:
        if place not in self._translations:
            found: dict[tuple[str, ...], list[Word]] = {}
            for words in self._of_word(place):
                if not is_banned(words, self._query.bans):
                    found.setdefault(tuple(fold(word.token.lemma) for word in words), words)
            self._translations[place] = list(found.values())
        return self._translations[place]

    def similar(self, place: int, among: Set[str]) -> Mapping[str, float]:
        token = self._tokens[place]
        if token.pos in FUNCTION or not token.surface.isalpha():
            return {}
        return self._known.similarity.near(token.lemma, among, CRITERION)

    def inflect(self, lemma: str, pos: str, features: str) -> str | None:
        """The memory files a mistagged word as a form that it is not, so it is believed only on how a name sounds."""
        made = self._known.target.grammar.inflect(lemma, pos, features)
        if made and (made == lemma or (lemma.islower() and lemma.isalpha())):
            return made
        seen = self._known.model.inflect(lemma, pos, features)
        return made if made and seen and (seen == lemma or not _end_alike(made, seen)) else seen

    def is_label(self, place: int) -> bool:
        """Whether a word's capital is its own, and not that of a sentence's start or of a heading."""
        return place > 0 and self._tokens[place].surface[0].isupper() and not self._is_heading

    @cached_property
    def _is_heading(self) -> bool:
        words = [token.surface for token in self._tokens if token.pos not in FUNCTION and token.surface.isalpha()]
        return is_word(self._tokens[-1].surface) and all(word[0].isupper() for word in words) and not self._is_path

    @property
    def _is_path(self) -> bool:
        return any(token.spaced and token.surface in ("-", "–") for token in self._tokens)

    def _opens_label(self, place: int) -> bool:
        return self.is_label(place) and not self.is_label(place - 1)

    def _of_word(self, place: int) -> Iterator[list[Word]]:
        token, span = self._tokens[place], (place, place + 1)
        entries = self._listed.get(span, [])
        yield from (self._term(entry.term, span, token.pos) for entry in entries if not entry.term.general)
        if not token.surface.isalpha():
            return
        name = is_name(self._tokens, place)
        for rendering in self._renderings(place):
            if rendering.share >= (_LEAST_PAIR_SHARE if name else _LEAST_WORD_SHARE):
                yield self._rendered(rendering, span)
        if not name:
            general = [entry for entry in entries if entry.term.general]
            for entry in self._known.dictionary.ranked(general, token.pos, fold(token.lemma)):
                yield self._term(entry.term, span, token.pos)

    def _renderings(self, place: int) -> list[Rendering]:
        """Of the kind that the word's place calls for. A noun cannot be conjugated, nor a verb declined."""
        token, words = self._tokens[place], self._known.words
        # The tagger may have taken the word for something else in the memory.
        tags = (token.pos, *(_MISTAKEN if token.pos not in FUNCTION else ()))
        found = next(filter(None, (words.of_word(token.lemma, pos) for pos in tags)), [])
        if not self._known.target.model or token.pos not in (*NOMINAL, "VERB", "ADJ"):
            return found
        kinds = {"VERB"} if token.pos == "VERB" else {"ADJ", "NUM", "DET", "PRON"} if token.pos == "ADJ" else NOMINAL
        fitting = [rendering for rendering in found if rendering.tokens[-1].pos in kinds]
        if token.pos != "VERB":
            return fitting or [rendering for rendering in found if rendering.tokens[-1].pos != "VERB"]
        # The form tells "displays it" from "it is displayed", for which a language may have two verbs.
        same_form = words.of_form(token) if token.feature("VerbForm") != "Part" else []
        found = [r for r in same_form if r.tokens[-1].pos == "VERB" and r.share >= _LEAST_PAIR_SHARE / 2] + fitting
        has_object = token.feature("Voice") == "Pass" or any(start == place + 1 for start, _ in self._query.chunks)
        return sorted(found, key=lambda r: has_object and not (r.transitive and r.share >= found[0].share / 4))

    def _listed_entries(self, span: Span, entries: list[TermEntry]) -> Iterator[Entry]:
        """A single word's translations are asked for later, but a term makes a noun phrase however it is tagged."""
        tokens = self._tokens[slice(*span)]
        in_chunk = any(start <= span[0] and span[1] <= end for start, end in self._query.chunks)
        pos = "VERB" if tokens[0].pos == "VERB" and not (in_chunk or tokens[-1].pos in NOMINAL) else "NOUN"
        terms = [entry.term for entry in entries if not entry.term.general]
        nominal = in_chunk and tokens[-1].pos in NOMINAL and tokens[0].pos not in FUNCTION
        if len(tokens) > 1 and (nominal or (pos == "VERB" and len(tokens) == 2 and self._is_particle(span[1] - 1))):
            terms += (e.term for e in self._known.dictionary.ranked([e for e in entries if e.term.general], pos))
        for term in terms:
            if not is_banned(words := self._term(term, span, pos), self._query.bans):
                if len(tokens) > 1:
                    yield Entry(span, pos, words, _COSTS[words[0].origin])
                if pos == "NOUN" and (len(tokens) > 1 or tokens[0].pos != "ADJ"):
                    yield Entry(span, "NP", words, _COSTS[words[0].origin])
                return

    def _is_particle(self, place: int) -> bool:
        return self._tokens[place].pos == "ADV" or (
            self._tokens[place].pos == "ADP" and all(start != place + 1 for start, _ in self._query.chunks)
        )

    def _linked_pair(self, place: int) -> Iterator[Entry]:
        """Two words that the memory translates as one, or in its own way: "dialog box"."""
        first, second = self._tokens[place : place + 2]
        span = place, place + 2
        if second.pos not in NOMINAL or not is_word(first.surface) or self._holds_term(span):
            return
        for rendering in self._known.words.of_pair(first.lemma, second.lemma)[:_MOST_RENDERINGS]:
            if rendering.share >= _LEAST_PAIR_SHARE and rendering.tokens[-1].pos in NOMINAL:
                words = self._rendered(rendering, span)
                if not is_banned(words, self._query.bans):
                    yield Entry(span, "NOUN", words, _COSTS["phrase"] + 0.5 * (1 - rendering.share))
                    return

    def _as_adjective(self, place: int) -> Iterator[Entry]:
        """A participle before a noun, where the memory has an adjective for it."""
        token, span, words = self._tokens[place], (place, place + 1), self._known.words
        if token.pos == "VERB" and not self._holds_term(span):
            for rendering in words.of_form(token)[:1]:
                found = self._rendered(rendering, span)
                if found[-1].token.pos == "ADJ" and not is_banned(found, self._query.bans):
                    yield Entry(span, "ADJ", found, _COSTS["noun_phrase"])

    def _as_noun(self, place: int) -> Iterator[Entry]:
        """For a sentence that has no parse as it was tagged."""
        span = place, place + 1
        for rendering in self._known.words.of_word(self._tokens[place].lemma, "NOUN")[:1]:
            words = self._rendered(rendering, span)
            if rendering.votes > 1 and words[-1].token.pos in NOMINAL and not is_banned(words, self._query.bans):
                yield Entry(span, "NOUN", words, _MISTAGGED_COST)

    def _holds_term(self, span: Span) -> bool:
        return any(
            start < span[1] and span[0] < end and not entry.term.general
            for (start, end), entries in self._listed.items()
            for entry in entries
        )

    def _is_whole(self, filler: Sequence[Word], span: Span) -> bool:
        """A stored phrase that is much longer than its source has taken in its neighbours."""
        return len(filler) <= span[1] - span[0] + 1 or filler[0].origin == "term"

    def _term(self, term: Term, span: Span, pos: str) -> list[Word]:
        target = self._known.target
        tokens = term_tokens(term, target, "NOUN" if pos == "PROPN" else pos)
        if term.general:
            tokens = [token for token in tokens if fold(token.surface) not in target.dictionary_fillers] or tokens
            tokens[-1] = tokens[-1]._replace(pos=pos) if target.model else tokens[-1]
        origin: Origin = "dictionary" if term.general else "term"
        chance = _DICTIONARY_CHANCE if term.general else 1.0
        return [Word(token, origin, -1, span[1] - 1, tuple(range(*span)), chance) for token in tokens]

    def _rendered(self, rendering: Rendering, span: Span) -> list[Word]:
        *front, head = rendering.tokens
        source = self._tokens[span[1] - 1]
        if head.pos == "VERB":
            if front and not head.spaced:
                front, head = [], head._replace(lemma=fold(front[0].surface + head.lemma))
            head = Token(head.lemma, head.lemma, "VERB")
        elif head.pos in NOMINAL and self._known.target.model and source.pos != "ADV":
            # The tagger finds an ending in a foreign word, and leaves the hyphen of "cell- and row style".
            lemma = head.surface if fold(head.surface) == fold(source.surface) else head.lemma.rstrip("-")
            head = Token(lemma, lemma, head.pos, "", head.spaced)
        tokens = [*front, head]
        if not (is_name(tokens, 0) and fold(tokens[0].surface) == fold(self._tokens[span[0]].surface)):
            tokens[0] = with_capital(tokens[0], self._opens_label(span[0]))
            if not front and head.pos != "ADJ":
                tokens[0] = tokens[0]._replace(lemma=tokens[0].surface)
        places = tuple(range(*span))
        return [
            Word(token, "phrase", rendering.row, span[1] - 1, places, rendering.share)
            for token in (tokens[0]._replace(spaced=True), *tokens[1:])
        ]


def _end_alike(one: str, other: str) -> bool:
    """But for their vowels, which follow the sound of the stem."""
    return one[-1] == other[-1] or {one[-1], other[-1]} <= set("aáeéiíoóöőuúüű")
