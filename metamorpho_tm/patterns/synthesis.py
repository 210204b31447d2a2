"""Synchronous derivation: the target sides of the patterns that made an arc, put together and inflected."""

from collections.abc import Sequence

from metamorpho_tm.analysis.tokenizer import fold, is_word
from metamorpho_tm.analysis.tokens import NOMINAL, Token, Tokens
from metamorpho_tm.composing.candidate import Word, with_tokens
from metamorpho_tm.composing.capitals import with_capital
from metamorpho_tm.languages.editing import changed
from metamorpho_tm.languages.grammar import Change
from metamorpho_tm.patterns.arcs import Arc, is_exact
from metamorpho_tm.patterns.forms import VERBAL, Features, articles_of, carried_over
from metamorpho_tm.patterns.heads import analysed_target
from metamorpho_tm.patterns.leaves import nominal_head
from metamorpho_tm.patterns.pattern import FOUND_HEAD, Pattern, TargetTerm
from metamorpho_tm.patterns.wording import Phrase, Wording
from metamorpho_tm.suggestion import Origin

_CLOSING = frozenset(".,;:!?)]”%")
_IN_PHRASE = NOMINAL | {"ADJ", "DET", "NUM"}


def realise(arc: Arc, wanted: Features, wording: Wording) -> Phrase:
    """The translation, with the features that an outer pattern asks of it."""
    is_verbal = arc.category in ("VP", "S") or (arc.head.pos in VERBAL and arc.category not in ("NP", "NOUN"))
    article = None if is_verbal and not wanted.get("Case") else wanted.get("Definite")
    if article is not None:
        wanted = {name: value for name, value in wanted.items() if name != "Definite"}
    phrase = _Rewriting(arc, arc.pattern, wanted, wording).phrase() if arc.pattern else wording.leaf(arc, wanted)
    if article is None or not phrase.head:
        return phrase
    return Phrase(wording.forms.with_article(phrase.words, phrase.head, article, arc.start), phrase.head)


def spaced(words: Sequence[Word], space: bool) -> list[Word]:
    if not words or words[0].token.spaced == space:
        return list(words)
    return [words[0]._replace(token=words[0].token._replace(spaced=space)), *words[1:]]


class _Rewriting:
    """The target side of one pattern."""

    def __init__(self, arc: Arc, pattern: Pattern, wanted: Features, wording: Wording) -> None:
        self._arc, self._pattern, self._wanted, self._wording = arc, pattern, wanted, wording
        self._terms = terms = analysed_target(pattern, wording.target.code)
        self._places = {term.link: j for j, term in reversed(list(enumerate(terms))) if term.link}
        gaps = [j for j, term in enumerate(terms) if not term.token]
        self._head = self._places.get(pattern.head or FOUND_HEAD, -1)
        if self._head < 0 and terms and pattern.category != "S":
            self._head = gaps[-1] if gaps and pattern.category != "VP" else -1 if gaps else len(terms) - 1
        self._objects = [j for j in gaps if ("Case", "Acc", 0, False) in terms[j].settings]
        self._object = self._objects[0] if self._objects else -1
        self._done: dict[int, Phrase] = {}
        pairs = zip(pattern.source, arc.children, strict=True)
        unlinked = (child for term, child in pairs if term.link not in self._places or term.link == FOUND_HEAD)
        self._sources = tuple(place for child in unlinked for place in range(child.start, child.end))

    def phrase(self) -> Phrase:
        words: list[Word] = []
        spans = {}
        for j, term in enumerate(self._terms):
            part = self._part(j).words
            if not term.token and self._follows_article(j) and self._wording.forms.article(part):
                part = part[1:]
            closes = not term.token and bool(part) and part[0].token.surface in _CLOSING and not part[0].token.spaced
            spans[j] = len(words), len(words) + len(part)
            words += spaced(part, term.spaced and not closes)
        if self._head >= 0 and self._terms[self._head].token and (head := self._part(self._head).head):
            if self._is_verb(self._head) and self._part(self._head).words[0].origin == "pattern":
                start, end = spans[self._head]
                words, place = self._conjugated(words, start) if end - start == 1 else (words, start)
                return Phrase(self._opened(words), words[place].token)
            return Phrase(self._opened(words), head)
        for j, term in enumerate(self._terms):
            if term.slot or (
                j in self._objects and self._pattern.kind == "user" and self._head < 0 and self._decides(j)
            ):
                words = self._agreeing(words, j, *spans[j])
        return Phrase(self._opened(words), self._part(self._head).head if self._head >= 0 else None)

    def _decides(self, j: int) -> bool:
        """Whether a written verb must follow this object. Its writer has already fitted it to what the line fixes."""
        if self._shown(j, "Definite") == "Def":
            return True
        if any(setting.name == "Definite" for setting in self._terms[j].settings):
            return False
        # The gap may end a longer phrase, whose article or owner is among the written words.
        before = self._terms[j - 1] if j else TargetTerm(Token(".", ".", "PUNCT"))
        if not before.token:
            return any(setting.name == "Case" for setting in before.settings) and j - 1 not in self._objects
        if before.token.pos == "CCONJ":
            return j - 2 not in self._objects
        return before.token.pos not in _IN_PHRASE or before.token.feature("Case") not in ("", "Nom")

    def _part(self, j: int) -> Phrase:
        if j not in self._done:
            # Two terms may each ask for the other's features.
            self._done[j] = Phrase([], None)
            term = self._terms[j]
            if term.token:
                self._done[j] = self._written(j, term, term.token)
            elif term.slot:
                self._done[j] = self._in_slot(term)
            else:
                self._done[j] = realise(self._child(term.link), self._features(j), self._wording)
        return self._done[j]

    def _child(self, link: int) -> Arc:
        return self._arc.children[self._pattern.place_of(link)]

    def _features(self, j: int) -> dict[str, str]:
        features = {}
        for name, value, link, from_target in self._terms[j].settings:
            if from_target:
                value = self._shown(self._places[link], value)
            elif link:
                value = self._child(link).head.feature(value)
            if value or not link or name == "Definite":
                features[name] = value
        if self._object >= 0 and "Definite" not in features and self._is_verb(j):
            features["Definite"] = self._shown(self._object, "Definite")
        return {**features, **self._wanted} if j == self._head else features

    def _is_verb(self, j: int) -> bool:
        term = self._terms[j]
        if term.token:
            return term.token.pos in VERBAL
        child = self._child(term.link)
        return j != self._object and child.head.pos in VERBAL and child.category not in ("NP", "NOUN", "S")

    def _shown(self, j: int, name: str) -> str:
        """A feature of a term's translation."""
        words, head = self._part(j)
        if not head or (value := head.feature(name)) or head.pos in VERBAL:
            return value if head else ""
        if name == "Definite":
            front = [word.token for word in words[:2]]
            front += [token] if self._follows_article(j) and (token := self._terms[j - 1].token) else []
            marked = any(t.feature("Definite") == "Def" or t.feature("PronType") == "Dem" for t in front)
            is_name = head.pos == "PROPN" and not self._wording.forms.article(words)
            return "Def" if marked or is_name or head.feature("Person[psor]") else "Ind"
        return {"Person": "3", "Number": "Sing", "Case": "Nom"}.get(name, "")

    def _follows_article(self, j: int) -> bool:
        token = self._terms[j - 1].token if j else None
        return bool(token and token.is_article)

    def _written(self, j: int, term: TargetTerm, token: Token) -> Phrase:
        pattern, wording = self._pattern, self._wording
        place = pattern.place_of(term.link) if term.link else -1
        child = self._arc.children[place] if place >= 0 else None
        if child and self._is_replaced(place, token):
            return realise(child, self._features(j), wording)
        sources = tuple(range(child.start, child.end)) if child and term.link != FOUND_HEAD else self._sources
        alike = [i for i in sources if is_word(wording.tokens[i].surface) == is_word(token.surface)]
        if not is_word(token.surface):
            alike = [i for i in alike if wording.tokens[i].surface == token.surface][-1:]
        anchor = child.place if child else alike[0] if alike else self._arc.start
        origin: Origin = "skeleton" if pattern.kind == "stored" else "pattern"
        if pattern.kind == "user" and token.feature("VerbForm") == "Fin" and j != self._head:
            # "Adja" is both a command and a statement, which the tagger cannot tell apart and the source can.
            moods = {wording.tokens[i].feature("Mood") for i in self._sources} - {""}
            token = wording.forms.in_mood(token, *moods) if len(moods) == 1 else token
        word = Word(token, origin, pattern.row, anchor, tuple(alike) * (not token.is_article))
        if token.pos in VERBAL:
            # The head is conjugated with the words around it, among which its particle may be.
            if j == self._head or not term.settings:
                return Phrase([word], token)
            words, verb = wording.forms.verb([word], 0, self._features(j), carried_over(child.head) if child else {})
            return Phrase(words, words[verb].token)
        features = self._features(j)
        source = self._arc.head if j == self._head and pattern.head else child.head if child else None
        as_written = pattern.head_forms and source and fold(source.surface) == pattern.head_forms[0].surface
        if source and source.pos in NOMINAL and source.feature("Number") == "Plur" and not as_written:
            features = {"Number": "Plur", **features}
        token = wording.forms.word(token, features)
        return Phrase([word._replace(token=token)], token)

    def _is_replaced(self, place: int, token: Token) -> bool:
        """Whether the term matched another word than its own, one that the written target word does not translate."""
        term, child = self._pattern.source[place], self._arc.children[place]
        if not term.words or (is_exact(term, child.head) and child.is_token):
            return False
        lemmas = (fold(words[-1].token.lemma) for words in self._wording.translations(child.place))
        return not child.is_token or fold(token.lemma) not in lemmas

    def _conjugated(self, words: list[Word], place: int) -> tuple[list[Word], int]:
        source = self._arc.head
        carried = carried_over(source) if source.pos in VERBAL else {}
        was_command = words[place].token.feature("Mood") == "Imp"
        words, place = self._wording.forms.verb(words, place, self._features(self._head), carried)
        if self._pattern.head == FOUND_HEAD and not was_command and words[place].token.feature("Mood") == "Imp":
            return self._wording.forms.command(words, place)
        return words, place

    def _in_slot(self, term: TargetTerm) -> Phrase:
        """A skeleton's slot: the phrase takes the form of the one that stood there."""
        wording, child = self._wording, self._child(term.link)
        old_place = nominal_head(term.slot_source, (0, len(term.slot_source)))
        old = term.slot_source[old_place].feature("Number") == "Plur", _article(term.slot_source, 0)
        new = child.head.feature("Number") == "Plur", _article(wording.tokens, child.start)
        change = Change(new[0] if new[0] != old[0] else None, new[1] if new[1] != old[1] else None)
        # The grammar fits only the last noun, so the pattern that coordinates several must hand the ending on.
        coordinated = any(token.pos == "CCONJ" for token in wording.tokens[child.start : child.end])
        words, head = realise(child, _ending(term.slot) if coordinated else {}, wording)
        if not words:
            return Phrase(words, head)
        fitted = wording.target.grammar.fit([word.token for word in words], term.slot, change, wording.inflect)
        fitted = [with_capital(token, False) if token.is_article else token for token in fitted]
        added = max(0, len(fitted) - len(words))
        front = [Word(with_capital(token, False), "skeleton", self._pattern.row, child.start) for token in fitted]
        kept = zip(words[len(words) - len(fitted) + added :], fitted[added:], strict=True)
        body = [word if word.origin == "open" else word._replace(token=token) for word, token in kept]
        return Phrase([*front[:added], *spaced(body, True)], head)

    def _agreeing(self, words: list[Word], j: int, start: int, end: int) -> list[Word]:
        wording, tokens = self._wording, [word.token for word in words]
        if start == end:
            return words
        slot: Tokens = self._terms[j].slot
        if not slot:
            # The grammar mends what differs from the old phrase, so it is shown one of the other kind.
            start -= self._follows_article(j)
            definite = self._shown(j, "Definite")
            other = [a for a in articles_of(wording.target.code).values() if a.feature("Definite") != definite][:1]
            slot = [*other, Token("x", "x", "NOUN", changed("Case=Acc", {"Number": self._shown(j, "Number")}))]
        return with_tokens(words, wording.target.grammar.agree(tokens, (start, end), slot, wording.inflect))

    def _opened(self, words: list[Word]) -> list[Word]:
        """A sentence pattern's capital goes where the pattern stands inside a sentence."""
        inside = self._wording.tokens[self._arc.start].surface.islower()
        if inside and self._pattern.category == "S" and words and self._terms[0].token:
            first = words[0].token
            if first.pos != "PROPN":
                return [words[0]._replace(token=with_capital(first, False)), *words[1:]]
        return words


def _ending(slot: Tokens) -> dict[str, str]:
    """An owner inside the slot leaves with the old phrase, and takes the possessive with it."""
    owned = sum(token.pos in NOMINAL for token in slot) == 1
    names = ("Case", "Number[psor]", "Person[psor]") if owned else ("Case",)
    return {name: slot[-1].feature(name) for name in names if slot[-1].feature(name)}


def _article(tokens: Tokens, place: int) -> str:
    return tokens[place].feature("Definite") if tokens[place].is_article else ""
