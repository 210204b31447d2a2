"""Mends the words outside a noun phrase that agreed with the one that it replaced."""

from collections.abc import Iterator

from metamorpho_tm.analysis.tokenizer import fold, is_word
from metamorpho_tm.analysis.tokens import NOMINAL, Span, Token, Tokens
from metamorpho_tm.languages.romance.concord import Concord, respelled
from metamorpho_tm.languages.romance.fitting import is_name
from metamorpho_tm.languages.romance.forms import VERBAL, Forms, is_adjectival, is_contraction, is_participle
from metamorpho_tm.languages.romance.phrases import before_head, head_of, owners
from metamorpho_tm.languages.romance.rules import Syntax

_STOPS = frozenset(",;:.!?¿¡()–—")


def agree(tokens: Tokens, span: Span, slot: Tokens, forms: Forms, syntax: Syntax) -> list[Token]:
    head, old_head = head_of(tokens[span[0] : span[1]]), head_of(slot)
    if head is None or old_head is None:
        return list(tokens)
    sentence = _Sentence(_with_predicates(tokens, span, forms, syntax), span, span[0] + head, forms, syntax)
    sentence.replace([*tokens[: span[0]], *slot[: old_head + 1]])
    return sentence.mended


def _with_predicates(tokens: Tokens, span: Span, forms: Forms, syntax: Syntax) -> list[Token]:
    """The tagger takes many a participle for a noun: "debe estar cerrada", "mantenga pulsado el botón"."""
    read, last = list(tokens), None
    for i, token in enumerate(tokens):
        if last and token.pos in ("NOUN", "PROPN") and token.surface.islower() and not span[0] <= i < span[1]:
            participle = token.surface.endswith(syntax.participle_endings)
            joined = last.pos == "CCONJ" and i > 1 and is_adjectival(read[i - 2])
            said = last.lemma in syntax.copulas and (participle or forms.adjective_lemma(token.surface))
            if said or (participle and (joined or (i == span[1] and not forms.is_noun(token.surface)))):
                read[i] = token._replace(pos="ADJ")
        last = last if token.pos == "ADV" else read[i]
    return read


class _Sentence:
    def __init__(self, tokens: Tokens, span: Span, head: int, forms: Forms, syntax: Syntax) -> None:
        self.mended = list(tokens)
        self._tokens, self._head, self._forms, self._syntax = tokens, head, forms, syntax
        self._front = list(before_head(tokens, head))
        self._start, self._end = min([span[0], *self._front]), span[1]
        self._old = self._new = forms.concord(tokens[head])

    def replace(self, former: Tokens) -> None:
        """`former` is the sentence as it was, up to the old head."""
        self._old = _concord_in(former, self._forms)
        self._determiners(former[-1])
        if self._old == self._new:
            return
        end = self._relative_clause(self._modifiers())
        before = self._word_before()
        if before is None or self._opens_clause(before):
            self._main_verb(end)
        elif self._tokens[self._start].pos != "ADP":
            self._verb_before(before)
        self._pronouns()

    def _follow(self, i: int) -> None:
        if self._old in self._forms.concords(self._tokens[i]):
            self.mended[i] = self._forms.agreeing(self._tokens[i], self._new)

    def _determiners(self, old_head: Token) -> None:
        for i in self._front:
            token = self._tokens[i]
            if is_contraction(token) and is_name(self._tokens[self._head]) and not is_name(old_head):
                self.mended[i] = respelled(token, token.lemma)._replace(features="")
            elif token.pos != "ADJ" or self._old in self._forms.concords(token):
                self.mended[i] = self._forms.agreeing(token, self._new)

    def _modifiers(self) -> int:
        """Gives the place after the phrase with its complements."""
        tokens, forms = self._tokens, self._forms
        # After "barra de" a bare noun leaves the adjective to the noun before it.
        rivals = [] if self._front else [forms.concord(tokens[i]) for i in owners(tokens, self._head)]
        inner = [token for token in tokens[self._head + 1 : self._end] if token.pos == "NOUN"]
        i = self._end
        while i < len(tokens):
            token, ahead = tokens[i], tokens[min(i + 1, len(tokens) - 1)]
            if is_adjectival(token):
                if not forms.concords(token) & set(rivals):
                    self._follow(i)
            elif token.pos == "NOUN" and (i > self._end or inner) and token.surface.islower():
                determined = tokens[i - 1].pos == "DET" or is_contraction(tokens[i - 1])
                if determined or tokens[i - 1].lemma not in self._syntax.links:
                    rivals.append(forms.concord(token))
            elif token.pos == "ADP" and ahead.pos == "DET" and i + 2 < len(tokens):
                rivals.append(forms.concord(tokens[i + 2]))
            elif not _continues_phrase(token, ahead):
                break
            i += 1
        return i

    def _relative_clause(self, end: int) -> int:
        """Gives the place from which the main verb is to be looked for."""
        tokens = self._tokens
        comma = end < len(tokens) and tokens[end].surface == ","
        verb = self._verb_at(end + comma + 1)
        if verb is None or fold(tokens[end + comma].surface) not in ("que", "qui"):
            return end
        far = any(token.pos == "NOUN" and token.surface.islower() for token in tokens[self._end : end])
        if not far and self._syntax.is_subject_relative(tokens, end + comma, verb):
            self._predicate(verb)
        stop = next((i for i in range(verb, len(tokens)) if tokens[i].surface in _STOPS), len(tokens))
        return stop + 1 if comma else next((i for i in range(verb + 1, stop) if _is_finite(tokens[i])), stop)

    def _word_before(self) -> int | None:
        words = (i for i in reversed(range(self._start)) if self._tokens[i].surface not in "\"«“'")
        return next((i for i in words if self._tokens[i].pos != "ADV"), None)

    def _opens_clause(self, before: int) -> bool:
        token = self._tokens[before]
        if self._tokens[self._start].pos == "ADP":
            return False
        if token.pos == "CCONJ":
            # Without a verb before it, "and" joins two subjects, which are plural whatever each is.
            return not before or any(map(_is_finite, self._tokens[:before]))
        return not is_word(token.surface) or token.pos == "SCONJ" or token.feature("PronType").endswith("Rel")

    def _verb_at(self, start: int) -> int | None:
        for i in range(start, len(self._tokens)):
            token = self._tokens[i]
            if _is_finite(token):
                return i
            if token.pos != "ADV" and token.surface not in '"»”' and fold(token.surface) not in self._syntax.clitics:
                break
        return None

    def _main_verb(self, end: int) -> None:
        tokens, verb = self._tokens, self._verb_at(end)
        if verb is None and end < len(tokens) and tokens[end].surface == "(":
            verb = self._verb_at(next((i + 1 for i in range(end, len(tokens)) if tokens[i].surface == ")"), end))
        while verb is not None and self._predicate(verb):
            rest = (
                i for i in range(verb + 1, len(tokens)) if tokens[i].pos in ("CCONJ", "SCONJ") or _is_stop(tokens, i)
            )
            joint = next(rest, None)
            verb = self._verb_at(joint + 1) if joint is not None and tokens[joint].pos == "CCONJ" else None

    def _verb_before(self, before: int) -> None:
        """As in "Se abre la ventana" and "Mantenga pulsada la tecla"."""
        tokens = self._tokens
        chain = list(_verb_chain_back(tokens, before))
        verb = next((i for i in chain if _is_finite(tokens[i])), None)
        if verb is not None and self._syntax.has_subject_after(tokens, verb, self._start):
            self._predicate(verb, self._start)
        elif verb and tokens[verb].lemma == "ser" and self._is_demonstrative(verb - 1):
            # "Esta es una ventaja."
            self.mended[verb - 1] = self._forms.agreeing(tokens[verb - 1], self._new)
            self._predicate(verb, self._start)
        elif len(chain) > 1 and is_adjectival(tokens[before]) and tokens[chain[1]].lemma != self._syntax.perfect:
            self._follow(before)

    def _is_demonstrative(self, i: int) -> bool:
        found = self._forms.determiner(fold(self._tokens[i].surface))
        return found is not None and "Dem" in found[1] and self._old in self._forms.concords(self._tokens[i])

    def _predicate(self, verb: int, limit: int | None = None) -> bool:
        """Mends a verb, and what it says of its subject. False if the verb has another subject."""
        tokens, finite = self._tokens, self._tokens[verb]
        if finite.feature("Person") != "3" or finite.feature("Mood") == "Imp":
            return False
        if self._old.number != self._new.number and finite.feature("Number") != self._new.number:
            self.mended[verb] = self._forms.verb_in(finite, self._new.number)
        governor, said = finite.lemma, False
        for i in range(verb + 1, limit or len(tokens)):
            token = tokens[i]
            if token.pos == "PRON" and token.surface.startswith("-"):
                self.mended[i] = self._syntax.pronoun(tokens, i, self._old, self._new) or token
            elif is_adjectival(token) and governor in self._syntax.copulas:
                if said and is_adjectival(tokens[i - 1]) and tokens[i - 1].lemma not in self._syntax.copulas:
                    # With no "and" before it, it is an adverb that the tagger missed: "signé demain".
                    break
                if is_participle(token) and token.lemma in self._syntax.copulas:
                    governor = token.lemma
                self._follow(i)
                said = True
            elif token.pos in VERBAL and not _is_finite(token) and not said:
                governor = token.lemma
            elif not _continues_predicate(tokens, i, said):
                break
        return True

    def _pronouns(self) -> None:
        """A later pronoun stands for the phrase if no other noun before it has the same gender and number."""
        tokens = self._tokens
        for i, token in enumerate(tokens):
            inside = self._start <= i < self._end
            after = i >= self._end and self.mended[i] is token
            if after and (pronoun := self._syntax.pronoun(tokens, i, self._old, self._new)):
                self.mended[i] = pronoun
                is_subject = fold(token.surface) in ("il", "ils", "elle", "elles")
                if is_subject and (verb := self._verb_at(i + 1)) is not None:
                    self._predicate(verb)
            elif token.pos == "NOUN" and not inside and self._forms.concord(token) == self._old:
                bare_complement = i > 0 and fold(tokens[i - 1].surface) in self._syntax.links
                if not bare_complement and not (i and fold(tokens[i - 1].lemma) in ("hacer", "faire")):
                    return


def _concord_in(former: Tokens, forms: Forms) -> Concord:
    """Of the noun that ends the tokens. Its determiner shows what the translator took it for."""
    concord = forms.concord(former[-1])
    if former[-1].pos != "NOUN" or not forms.gender(forms.singular(former[-1])).sure:
        for i in before_head(former, len(former) - 1):
            if concord not in (shown := forms.concords(former[i])):
                return max(
                    sorted(shown), key=lambda each: (each.number == concord.number, each.gender == concord.gender)
                )
    return concord


def _is_finite(token: Token) -> bool:
    return token.pos in VERBAL and token.feature("VerbForm") == "Fin"


def _is_stop(tokens: Tokens, i: int) -> bool:
    return tokens[i].surface in _STOPS or tokens[i].feature("PronType").endswith("Rel")


def _continues_phrase(token: Token, ahead: Token) -> bool:
    if token.pos in ("ADV", "CCONJ"):
        return is_adjectival(ahead) or (token.pos == "ADV" and ahead.pos == "ADP")
    if token.pos == "ADP":
        return ahead.pos not in VERBAL or ahead.feature("VerbForm") == "Inf"
    if token.pos in VERBAL:
        return token.feature("VerbForm") == "Inf"
    return token.pos in (*NOMINAL, "DET", "NUM", "X") or token.surface in '"«»“”'


def _continues_predicate(tokens: Tokens, i: int, said: bool) -> bool:
    token, ahead = tokens[i], tokens[min(i + 1, len(tokens) - 1)]
    if said and (token.pos == "CCONJ" or token.surface == ","):
        return is_adjectival(ahead) or ahead.pos == "ADV"
    return token.pos == "ADV" or (not said and token.pos in ("ADP", "SCONJ") and ahead.feature("VerbForm") == "Inf")


def _verb_chain_back(tokens: Tokens, last: int) -> Iterator[int]:
    for i in range(last, -1, -1):
        if tokens[i].pos in VERBAL or is_adjectival(tokens[i]):
            yield i
            if _is_finite(tokens[i]):
                return
        elif tokens[i].pos != "ADV":
            return
