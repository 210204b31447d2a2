"""The dictionary form of a term, from the forms in which it was seen."""

from collections import Counter
from collections.abc import Sequence
from functools import cached_property

from metamorpho_tm.analysis.tokenizer import bare_token, fold
from metamorpho_tm.analysis.tokens import NOMINAL, Token, Tokens, format_features, parse_features, text_of
from metamorpho_tm.extraction.expressions import Expressions
from metamorpho_tm.numeric.arrays import Ints

_COMMON_WORD, _COMMON_PHRASE = 0.1, 0.2
"""What has a small initial this often is no name."""
_ENOUGH = 4
"""So many occurrences show that a form which is never seen does not exist."""
_LONGEST_ENDING, _SHORTEST_PART = 2, 3


class Wording:
    """One side of a term. `other` is always its translation, occurrence by occurrence, if it has one."""

    def __init__(self, side: Expressions, occurrences: Ints) -> None:
        self._side = side
        self._seen = [side.tokens(occurrence) for occurrence in occurrences.tolist()]
        self._inside = side.inside_sentence[side.found.start[occurrences]].tolist()
        self._plural = [tokens[_head(tokens)].feature("Number") == "Plur" for tokens in self._seen]
        self._small = float(side.small_initials[side.found.expression[occurrences[0]]])
        self.tokens = self._seen[0]

    def is_name(self, other: "Wording | None") -> bool:
        """Whether both sides keep their capital inside a sentence, as the name of a product or a menu does."""
        labelled = self._is_labelled or (other and other._is_labelled and len(self.tokens) > 1)
        return bool(labelled) or 0 <= max(self._small, other._small if other else -1) < _COMMON_PHRASE

    @cached_property
    def _is_labelled(self) -> bool:
        """A label before a common noun: "Tulajdonságok ablak". Its capital is then no habit of headings."""
        if len(self.tokens) < 2 or not self._side.language.model:
            return False
        inside = [tokens for tokens, inside in zip(self._seen, self._inside, strict=True) if inside]
        labelled = sum(tokens[0].surface.istitle() and tokens[-1].surface.islower() for tokens in inside)
        return 2 * labelled > len(inside)

    def text(self, other: "Wording | None" = None) -> str:
        words = self._tagged_form(other) if self._side.language.model else self._untagged_form(other)
        return text_of([word._replace(surface=self._cased(word, at, other)) for at, word in enumerate(words)])

    def _tagged_form(self, other: "Wording | None") -> Tokens:
        plural = all(self._plural) and self._is_plural_by_nature(other)
        if declined := [
            form for tokens in self._seen if (form := self._side.language.grammar.headword(tokens, plural))
        ]:
            return _commonest(declined)
        owned = [tokens for tokens in self._seen if _has_possessor(tokens)]
        possessive = 2 * len(owned) >= len(self._seen)
        forms = owned if possessive else [tokens for tokens in self._seen if not _has_possessor(tokens)]
        ready = [tokens for tokens in forms if _is_plain(tokens[_head(tokens)], possessive, plural)]
        # A form that was seen counts twice: it needs no lemma to be right.
        return _commonest([*ready, *(self._plain(tokens, possessive, plural) for tokens in forms)])

    def _is_plural_by_nature(self, other: "Wording | None") -> bool:
        """Part of a name, or a noun without a singular that translates one: "savings" for "megtakarítás"."""
        if self.is_name(other) and not self.tokens[-1].surface.islower():
            return True
        if fold(self.tokens[_head(self.tokens)].lemma) in self._side.singular_nouns:
            return False
        return bool(other and other._side.language.model and len(self._seen) >= _ENOUGH and not any(other._plural))

    def _plain(self, tokens: Tokens, possessive: bool, plural: bool) -> Tokens:
        at, grammar = _head(tokens), self._side.language.grammar
        head = tokens[at]
        if _is_plain(head, possessive, plural):
            return tokens
        features = {"Case": "Nom" if head.feature("Case") else "", "Number": "Plur" if plural else "Sing"}
        if possessive:
            features |= {"Number[psor]": "Sing", "Person[psor]": "3"}
        made = grammar.reinflect(head, format_features(features), grammar.inflect) if possessive or plural else None
        return [*tokens[:at], made or (head if possessive or plural else _as_lemma(head)), *tokens[at + 1 :]]

    def _untagged_form(self, other: "Wording | None") -> Tokens:
        """A form that was seen, if one will do: without a part of speech, a lemma may be another word's."""
        plural = other._plural if other else [False] * len(self._seen)
        faults = [
            (many, sum(fold(token.surface) != fold(token.lemma) for token in tokens), inside and len(tokens) > 1)
            for tokens, many, inside in zip(self._seen, plural, self._inside, strict=True)
        ]
        least = min(faults)
        form = _commonest([tokens for tokens, fault in zip(self._seen, faults, strict=True) if fault == least])
        if len(form) > 1:
            return form
        word = form[0].surface
        readings = list(form)
        if all(plural) and fold(word) == fold(form[0].lemma):
            # The word list may lack a compound, and have its last part.
            tails = (word[at:] for at in range(_SHORTEST_PART, len(word) - _SHORTEST_PART))
            parts = [bare_token(tail.capitalize() if word[0].isupper() else tail) for tail in tails]
            readings += self._side.language.analyser([parts])[0]
        ending = next(filter(None, map(_ending_length, readings)), 0)
        return [form[0]._replace(surface=word[: len(word) - ending])]

    def _cased(self, word: Token, at: int, other: "Wording | None") -> str:
        def usual(forms: Sequence[Tokens]) -> str:
            """The word, in the letter case that is commonest among these."""
            spelled = (_in_case_of(word.surface, tokens[at].surface) for tokens in forms)
            return Counter(spelled).most_common(1)[0][0]

        inside = [tokens for tokens, inside in zip(self._seen, self._inside, strict=True) if inside]
        if self.is_name(other):
            names = [tokens for tokens in inside if tokens[0].surface[0].isupper()]
            return usual(names if names and 3 * len(names) >= len(inside) else inside or self._seen)
        if small := [tokens for tokens in self._seen if not tokens[0].surface[0].isupper()]:
            return usual(small)
        written = usual(inside or self._seen)
        if any(map(str.isupper, written.split("-")[0][1:])):
            return written
        return written if self._needs_capital(at, other) else written[0].lower() + written[1:]

    def _needs_capital(self, at: int, other: "Wording | None") -> bool:
        """For a word of a common term that was seen only with a capital, perhaps in headings."""
        word = self.tokens[at]
        if word.pos == "NOUN" and word.lemma.split("-")[0].istitle() and self._side.capitalises_nouns:
            return True
        share = self._side.lower_case[self._side.text.vocabulary.string_id(fold(word.lemma))]
        if share >= _COMMON_WORD:
            return False
        if not self._side.language.model:
            return bool(share >= 0 or not other or other._small < _COMMON_PHRASE or self._side.capitalises_nouns)
        copied = other and fold(word.surface).split("-")[0] in fold(text_of(other.tokens))
        unlike_the_rest = any(token.surface.islower() for token in self.tokens[at + 1 :])
        return bool(share >= 0 and (copied or unlike_the_rest or not other))


def _head(tokens: Tokens) -> int:
    """The last word, or the one before a preposition."""
    links = (at for at in range(1, len(tokens) - 1) if tokens[at].pos == "ADP" and tokens[at].spaced)
    return next((at for at in links if tokens[at + 1].spaced), len(tokens)) - 1


def _has_possessor(tokens: Tokens) -> bool:
    return bool(tokens[-1].feature("Person[psor]")) and any(token.pos in NOMINAL for token in tokens[:-1])


def _is_plain(head: Token, possessive: bool, plural: bool) -> bool:
    features = parse_features(head.features)
    return (
        features.get("Case", "Nom") == "Nom"
        and (features.get("Number") == "Plur") == plural
        and ("Person[psor]" in features) == possessive
        and features.get("Number[psor]") != "Plur"
    )


def _ending_length(token: Token) -> int:
    """0 unless the word is its lemma and a short ending."""
    length = len(token.surface) - len(token.lemma)
    return length if 0 < length <= _LONGEST_ENDING and fold(token.surface).startswith(fold(token.lemma)) else 0


def _as_lemma(token: Token) -> Token:
    return token._replace(surface=_in_case_of(token.lemma, token.surface))


def _in_case_of(word: str, model: str) -> str:
    """The word, with the beginning that it shares with the model as it is written there."""
    differences = (at for at, (a, b) in enumerate(zip(word, model, strict=False)) if a.lower() != b.lower())
    shared = next(differences, min(len(word), len(model)))
    return model[:shared] + word[shared:]


def _commonest(forms: Sequence[Tokens]) -> Tokens:
    spellings = [fold(text_of(tokens)) for tokens in forms]
    return forms[spellings.index(Counter(spellings).most_common(1)[0][0])]
