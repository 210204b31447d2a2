"""The target words of the arcs that no pattern made: tokens, entries and unknown noun phrases."""

from collections.abc import Sequence
from typing import NamedTuple

from metamorpho_tm.analysis.tokenizer import bare_token, is_word
from metamorpho_tm.analysis.tokens import NOMINAL, Token, Tokens
from metamorpho_tm.composing.candidate import Word
from metamorpho_tm.composing.capitals import without_opening_capital
from metamorpho_tm.composing.names import is_name
from metamorpho_tm.languages.language import Language
from metamorpho_tm.patterns.arcs import Arc
from metamorpho_tm.patterns.forms import VERBAL, Features, Forms, carried_over
from metamorpho_tm.patterns.lexicon import Entry, Lexicon

_NOUNS = NOMINAL | {"NP", "X"}


class Phrase(NamedTuple):
    words: list[Word]
    head: Token | None


class Wording:
    def __init__(self, tokens: Tokens, lexicon: Lexicon, entries: Sequence[Entry], target: Language) -> None:
        self.tokens, self.target, self.inflect = tokens, target, lexicon.inflect
        self.forms = Forms(target, lexicon.inflect)
        self._lexicon, self._entries = lexicon, entries
        self._translations: dict[int, Sequence[Sequence[Word]]] = {}

    def translations(self, place: int) -> Sequence[Sequence[Word]]:
        if place not in self._translations:
            self._translations[place] = [words for words in self._lexicon.translations(place) if words]
        return self._translations[place]

    def leaf(self, arc: Arc, wanted: Features) -> Phrase:
        if arc.guessed:
            return self._unknown(arc, wanted)
        words = arc.entry.words if arc.entry else self._translated(arc.start, arc.category in VERBAL)
        return self._inflected(list(words), arc, wanted)

    def _translated(self, place: int, verbal: bool = False) -> Sequence[Word]:
        choices = self.translations(place)
        fitting = (words for words in choices if any(word.token.pos in VERBAL for word in words) == verbal)
        return next(fitting, choices[0]) if choices else [self._untranslated(place)]

    def _untranslated(self, place: int) -> Word:
        source = self.tokens[place]
        token = bare_token(source.surface, source.spaced)
        if is_word(source.surface) and not is_name(self.tokens, place):
            return without_opening_capital(Word(token, "open", -1, place, (place,)), self.tokens)
        named = token.pos == "X" and self.target.model
        return Word(token._replace(pos="PROPN") if named else token, "copied", -1, place, (place,))

    def _inflected(self, words: list[Word], arc: Arc, wanted: Features) -> Phrase:
        verb = next((j for j, word in enumerate(words) if word.token.pos in VERBAL), None)
        carried = carried_over(arc.head)
        if verb is not None and arc.category not in _NOUNS:
            words, verb = self.forms.verb(words, verb, wanted, carried if arc.head.pos in VERBAL else {})
            return Phrase(words, words[verb].token)
        last = words[-1]
        if arc.category in _NOUNS or (wanted.get("Case") and last.token.pos not in ("ADJ", "DET", "PRON")):
            words = self.forms.noun_phrase(words, {"Number": carried.get("Number", ""), **wanted})
        elif last.origin != "open":
            # A stored adjective may have been a plural predicate.
            plain = {"Case": "Nom", "Number": "Sing"} if arc.category == "ADJ" and last.token.feature("Case") else {}
            words[-1] = last._replace(token=self.forms.word(last.token, {**plain, **wanted}))
        return Phrase(words, words[-1].token)

    def _unknown(self, arc: Arc, wanted: Features) -> Phrase:
        """Its terms are translated, and so is a noun that stands alone. The rest stays open."""
        tokens = self.tokens
        start = arc.start + (arc.end - arc.start > 1 and tokens[arc.start].is_article)
        inside = (e for e in self._entries if start <= e.span[0] and e.span[1] <= arc.end)
        terms = sorted((e for e in inside if e.words and e.words[0].origin == "term"), key=lambda e: -e.span[1])
        words: list[Word] = list(self._translated(start)) if arc.end - start == 1 else []
        place, is_quoted = arc.end if words else start, not is_word(tokens[start].surface)
        while place < arc.end:
            term = None if is_quoted else next((entry for entry in terms if entry.span[0] == place), None)
            first, *rest = term.words if term else [self._untranslated(place)]
            words += [first._replace(token=first.token._replace(spaced=tokens[place].spaced)), *rest]
            place = term.span[1] if term else place + 1
        if arc.place == arc.end - 1 or words[-1].origin == "copied":
            words = self._inflected(words, arc, wanted).words
        head = words[-1].token
        if words[-1].origin == "open":
            head = head._replace(features=f"Number={arc.head.feature('Number')}")
        if start > arc.start:
            words = self.forms.with_article(words, head, tokens[arc.start].feature("Definite"), arc.start)
        return Phrase(words, head)
