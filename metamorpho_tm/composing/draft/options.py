"""Options: the target words that a draft may use for each word of the segment."""

import re
from collections import defaultdict
from collections.abc import Iterator
from typing import Literal, NamedTuple

import numpy as np

from metamorpho_tm.analysis.tokenizer import bare_token, fold
from metamorpho_tm.analysis.tokens import NOMINAL, Span, Token, Tokens
from metamorpho_tm.composing.bans import same_words
from metamorpho_tm.composing.candidate import Query
from metamorpho_tm.composing.draft.examples import Examples
from metamorpho_tm.composing.draft.surroundings import COLUMN
from metamorpho_tm.composing.draft.votes import Votes
from metamorpho_tm.composing.fillers import term_tokens
from metamorpho_tm.composing.names import is_name
from metamorpho_tm.languages.editing import changed
from metamorpho_tm.languages.grammar import Change
from metamorpho_tm.numeric.arrays import Floats, key_of
from metamorpho_tm.terminology.termbase import Entry

Source = Literal["example", "seen form", "generated", "compound", "copy", "term", "dictionary", "usual"]
SOURCES: tuple[Source, ...] = ("example", "seen form", "generated", "compound", "copy", "dictionary", "usual")

_MOST_LINKED, _MOST_INSERTED, _LEAST_VOTE = 7, 3, 0.004
_MOST_LEMMAS, _LEAST_LEMMA_VOTE = 2, 0.06
_MOST_TAGS, _MOST_SEEN_FORMS, _MOST_ENTRIES = 5, 3, 3
_WELL_KNOWN = 0.5
_LEAST_COMPOUNDING = 0.02
_DIGITS = re.compile(r"\d+")
_JOINING = {"NOUN", "PROPN", "X"}


class Option(NamedTuple):
    anchor: int
    words: tuple[int, ...]
    """Vocabulary ids. Only a term has several."""
    source: Source
    inserted: bool = False
    unit: int = -1
    """The row of the unit that speaks most for it."""
    span: Span | None = None
    """The source words that it translates, if it brings its own."""
    spaces: tuple[bool, ...] = ()
    """Before each word but the first."""


class OptionFinder:
    def __init__(self, examples: Examples, votes: Votes, query: Query) -> None:
        self._examples, self._votes, self._tokens, self._terms = examples, votes, query.tokens, query.terms
        self._bans = query.bans
        self._usage, self._vocabulary = examples.usage, examples.usage.vocabulary
        self._model = examples.usage.target_model
        self._lemmas = self._ranked("lemma", votes.for_lemma * ~votes.inserted, _LEAST_LEMMA_VOTE)
        self._tags = self._ranked("tag", votes.for_tag, _LEAST_VOTE)

    def find(self) -> list[Option]:
        """Of options that spell the same word at the same place, the first stays."""
        found: dict[tuple[object, ...], Option] = {}
        terms = list(self._from_terms())
        others = [*self._from_examples(), *self._inflected(), *self._compounds(), *self._copies(), *self._usual()]
        enforced = {
            place for option in terms if option.source == "term" and option.span for place in range(*option.span)
        }
        keys = self._vocabulary["key"]
        for option in [*others, *terms]:
            allowed = option.inserted or option.source == "term" or option.anchor not in enforced
            if allowed and not self._has_stray_number(option) and not self._is_banned(option):
                found.setdefault((option.anchor, option.inserted, *keys[list(option.words)].tolist()), option)
        return self._in_source_number(list(found.values()))

    def _in_source_number(self, options: list[Option]) -> list[Option]:
        """A noun keeps its number where the memory has never seen this form of it, and so cannot know better."""
        examples = self._examples
        seen = set(examples.places[examples.same[:, COLUMN["form"]]].tolist())
        numbers = {
            place: token.feature("Number")
            for place, token in enumerate(self._tokens)
            if token.pos == "NOUN" and place not in seen and not _is_counted(self._tokens, place)
        }
        kept, changed_number = set(), {}
        for option in options:
            if option.anchor in numbers and not option.inserted:
                token = Token(*self._vocabulary.words[option.words[-1]])
                if token.pos == "NOUN" and (token.feature("Number") or "Sing") == numbers[option.anchor]:
                    kept.add((option.anchor, fold(token.lemma)))
                elif token.pos == "NOUN":
                    changed_number[option] = option.anchor, fold(token.lemma)
        return [option for option in options if changed_number.get(option) not in kept]

    def _is_banned(self, option: Option) -> bool:
        """A ban on a single word keeps it out of every draft. Longer ones are checked on whole candidates."""
        bans = [ban for ban in self._bans if ban.span[0] <= option.anchor < ban.span[1]]
        return any(
            (ban.within or ban.span == (option.span or (option.anchor, option.anchor + 1)))
            and same_words(ban.target, [Token(*self._vocabulary.words[word]) for word in option.words])
            for ban in bans
            if option.source != "copy"
        )

    def _has_stray_number(self, option: Option) -> bool:
        """An example's number is its own, and must not get into a segment that lacks it."""
        word = option.words[-1]
        if option.source in ("term", "dictionary") or not self._vocabulary["digits"][word]:
            return False
        source = (
            "".join(token.surface for token in self._tokens) if option.inserted else self._tokens[option.anchor].surface
        )
        return not set(_DIGITS.findall(self._vocabulary.words[word][0])) <= set(_DIGITS.findall(source))

    def _ranked(self, name: str, weights: Floats, least: float) -> dict[int, list[tuple[float, int, int]]]:
        """For each place, the values of a field, best first: the sum of votes, and the best voter's word and row."""
        votes, target = self._votes, self._usage.corpus.bitext.target
        order = np.argsort(-weights)[: np.count_nonzero(weights)]
        keys = key_of(votes.places[order], target[name][votes.positions[order]])
        _, best, group = np.unique(keys, return_index=True, return_inverse=True)
        sums = np.bincount(group, weights[order])
        kept = np.argsort(-sums)[: np.count_nonzero(sums >= least)]
        at = votes.positions[order[best[kept]]]
        ranked = defaultdict(list)
        rows = zip(sums[kept].tolist(), target.words[at].tolist(), target.rows[at].tolist(), strict=True)
        for place, row in zip(votes.places[order[best[kept]]].tolist(), rows, strict=True):
            ranked[place].append(row)
        return ranked

    def _from_examples(self) -> Iterator[Option]:
        for inserted, most in ((False, _MOST_LINKED), (True, _MOST_INSERTED)):
            weights = self._votes.for_word * (self._votes.inserted == inserted)
            for place, ranked in self._ranked("key", weights, _LEAST_VOTE * (1 + 2 * inserted)).items():
                yield from (Option(place, (word,), "example", inserted, row) for _, word, row in ranked[:most])

    def _inflected(self) -> Iterator[Option]:
        tags = self._vocabulary["tag"]
        for place, ranked in self._lemmas.items():
            tag_votes = {tags[word]: vote for vote, word, _ in self._tags[place]}
            for _, word, row in ranked[:_MOST_LEMMAS]:
                if self._vocabulary["content"][word]:
                    forms = self._model.forms[self._vocabulary["lemma"][word]].most_common(20)
                    forms.sort(
                        key=lambda form: -(form[1] ** 0.3) * (tag_votes.get(self._vocabulary["tag"][form[0]], 0) + 0.01)
                    )
                    yield from (Option(place, (form,), "seen form", unit=row) for form, _ in forms[:_MOST_SEEN_FORMS])
                    for form in self._forms(place, Token(*self._vocabulary.words[word])):
                        yield Option(place, self._encode(form), "generated", unit=row)

    def _forms(self, place: int, token: Token, most: int = _MOST_TAGS) -> Iterator[Token]:
        """The token in the forms that words in its place tend to have."""
        tags = [self._vocabulary.words[word][2:] for _, word, _ in self._tags[place]]
        alike = [tag for pos, tag in tags if tag and (pos == token.pos or {pos, token.pos} <= NOMINAL)]
        wanted = list(dict.fromkeys(alike))[:most]
        if token.pos == "NOUN" and (number := self._tokens[place].feature("Number")):
            wanted += [changed(features, {"Number": number}) for features in wanted[:2]]
        for features in dict.fromkeys(wanted):
            if form := self._usage.target.grammar.reinflect(token, features, self._model.inflect):
                yield form

    def _compounds(self) -> Iterator[Option]:
        """Two neighbours' translations as one word, if the memory's target language joins words."""
        if self._usage.compounding < _LEAST_COMPOUNDING:
            return
        for place in range(1, len(self._tokens)):
            if not (self._lemmas[place - 1] and self._lemmas[place] and self._tokens[place].pos in _JOINING):
                continue
            (_, front, _), (_, back, row) = self._lemmas[place - 1][0], self._lemmas[place][0]
            first, second = Token(*self._vocabulary.words[front]), Token(*self._vocabulary.words[back])
            if {first.pos, second.pos} <= _JOINING and self._vocabulary["content"][[front, back]].all():
                if fold(first.lemma) in fold(second.lemma) or fold(second.lemma) in fold(first.lemma):
                    continue
                for form in list(self._forms(place, second, 3)) or [second]:
                    joined = self._join(first, form)
                    yield Option(place, self._encode(joined), "compound", unit=row, span=(place - 1, place + 1))

    def _join(self, first: Token, second: Token) -> Token:
        """With a hyphen after a name or an abbreviation, and where the memory spells the word so."""
        if spellings := self._usage.target.grammar.compounds(first, second):
            seen = (each for each in spellings if self._model.forms.get(self._vocabulary.string_id(fold(each.lemma))))
            return next(seen, spellings[0])
        hyphenated = self._vocabulary.string_id(fold(f"{first.lemma}-{second.lemma}"))
        plain = first.lemma.isalpha() and first.lemma[1:].islower() and first.pos != "PROPN"
        front = first.lemma + ("" if plain and not self._model.forms.get(hyphenated) else "-")
        return second._replace(surface=front + second.surface.lower(), lemma=front + second.lemma.lower())

    def _copies(self) -> Iterator[Option]:
        tagged = bool(self._usage.target.model)
        for place, token in enumerate(self._tokens):
            known = sum(vote for vote, _, _ in self._lemmas[place]) > _WELL_KNOWN
            name = is_name(self._tokens, place)
            if known and token.surface.isalpha() and not (name and token.surface[1:] != token.surface[1:].lower()):
                continue
            copy = bare_token(token.surface)
            if name and tagged and not known:
                noun = copy._replace(pos="NUM" if copy.pos == "NUM" else "PROPN")
                yield from (Option(place, self._encode(form), "copy") for form in self._forms(place, noun, 3))
            yield Option(place, self._encode(copy), "copy")

    def _usual(self) -> Iterator[Option]:
        """The word that the memory inserts most, as a rule an article, may stand before any content word."""
        for word in self._usage.usual_insertions:
            for place in np.flatnonzero(self._examples.query["content"]).tolist():
                yield Option(place, (word,), "usual", inserted=True)

    def _from_terms(self) -> Iterator[Option]:
        taken: set[int] = set()
        for match in self._terms:
            places, anchor = set(range(*match.span)), match.span[1] - 1
            entries = [entry for entry in match.entries if not entry.term.general]
            if places & taken or not self._examples.query["content"][slice(*match.span)].any():
                continue
            if entries:
                taken |= places
            elif len(places) > 1 or sum(vote for vote, _, _ in self._lemmas[anchor]) < _WELL_KNOWN:
                entries = sorted(match.entries, key=self._unfamiliarity)[:_MOST_ENTRIES]
            for entry in entries:
                for tokens in self._term_forms(entry, match.span):
                    source: Source = "dictionary" if entry.term.general else "term"
                    spaces = tuple(token.spaced for token in tokens[1:])
                    yield Option(anchor, self._encode(*tokens), source, span=match.span, spaces=spaces)

    def _term_forms(self, entry: Entry, span: Span) -> list[list[Token]]:
        usage, words = self._usage, self._tokens[slice(*span)]
        nouns = [token for token in words if token.pos in NOMINAL]
        source = nouns[0] if nouns and usage.source.grammar.head_first else words[-1]
        *front, last = tokens = term_tokens(entry.term, usage.target, source.pos)
        if usage.target.grammar.head_first and source.pos in NOMINAL:
            # Its nouns have no form but their number, which the head shares with its adjectives.
            change = Change(source.feature("Number") == "Plur")
            return [usage.target.grammar.fit(tokens, tokens, change, self._model.inflect)]
        return [[*front, form] for form in (*self._forms(span[1] - 1, last), last)]

    def _unfamiliarity(self, entry: Entry) -> tuple[int, int]:
        forms = self._model.forms.get(self._vocabulary.string_id(fold(entry.term.target)))
        return -forms.total() if forms else 0, len(entry.target_words)

    def _encode(self, *tokens: Token) -> tuple[int, ...]:
        return tuple(map(self._vocabulary.word_id, tokens))


def _is_counted(tokens: Tokens, place: int) -> bool:
    """Languages differ in the number that they use after "three" or "every"."""
    for token in reversed(tokens[max(0, place - 3) : place]):
        if token.pos not in ("NOUN", "PROPN", "ADJ"):
            return token.pos == "NUM" or (token.pos == "DET" and token.feature("PronType") not in ("Art", "Dem"))
    return False
