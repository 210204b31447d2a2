"""Gives a pattern's target words the form that their features ask for."""

from collections.abc import Mapping, Sequence
from functools import cache

from metamorpho_tm.analysis.tokens import NOMINAL, Token, format_features, parse_features
from metamorpho_tm.composing.candidate import Word
from metamorpho_tm.languages import language_for
from metamorpho_tm.languages.editing import changed, in_case_of
from metamorpho_tm.languages.grammar import Change, Inflect
from metamorpho_tm.languages.language import Language

Features = Mapping[str, str]

VERBAL = frozenset({"VERB", "AUX"})
_NOMINAL_FEATURES = ("Case", "Number", "Number[psor]", "Person[psor]", "Number[psed]")
_FINITE_FEATURES = ("Mood", "Tense", "Person", "Number", "Definite")
_PLAIN_VERB = {"Mood": "Ind", "Tense": "Pres", "Person": "3", "Number": "Sing", "Definite": "Ind"}


@cache
def articles_of(language_code: str) -> dict[str, Token]:
    """By their spelling."""
    grammar, found = language_for(language_code).grammar, dict[str, Token]()
    for word in ("test", "item"):
        noun = Token(word, word, "NOUN", "Case=Nom|Number=Sing")
        for kind in ("Def", "Ind"):
            *front, _ = grammar.fit([noun], [noun], Change(False, kind), grammar.inflect)
            found |= {article.surface: article for article in front}
    return found


def carried_over(source: Token) -> dict[str, str]:
    """The features that a translation takes from its source word, unless a pattern sets them."""
    features = parse_features(source.features)
    if source.pos not in VERBAL:
        return {"Number": features["Number"]} if source.pos in NOMINAL and "Number" in features else {}
    form = features.get("VerbForm", "")
    if features.get("Mood") == "Imp":
        return {"Mood": "Imp"}
    if form == "Inf" or (form == "Part" and features.get("Tense") == "Past"):
        return {"VerbForm": form, "Tense": features.get("Tense", "")}
    if form == "Ger":
        return {"VerbForm": "Vnoun"}
    return {name: features[name] for name in _FINITE_FEATURES[:4] if name in features}


class Forms:
    def __init__(self, language: Language, inflect: Inflect) -> None:
        self._language, self._grammar, self._inflect = language, language.grammar, inflect

    def noun_phrase(self, words: Sequence[Word], wanted: Features) -> list[Word]:
        """A phrase from the memory, which may have stood in any form."""
        features = {"Case": "Nom", **{name: wanted[name] for name in _NOMINAL_FEATURES if wanted.get(name)}}
        plural = wanted["Number"] == "Plur" if wanted.get("Number") else None
        if plural is None:
            features["Number"] = words[-1].token.feature("Number")
        tokens, slot = [word.token for word in words], [Token("x", "x", "X", format_features(features))]
        fitted = self._grammar.fit(tokens, slot, Change(plural, ""), self._inflect)[-len(words) :]
        kept = words[len(words) - len(fitted) :]
        # An open word stays as the source has it.
        return [w if w.origin == "open" else w._replace(token=t) for w, t in zip(kept, fitted, strict=True)]

    def word(self, token: Token, wanted: Features) -> Token:
        """A word that is no verb. One without tags is a lemma."""
        wanted = {name: value for name, value in wanted.items() if name not in ("Definite", "Particle", "Mood")}
        if not wanted or not self._language.model:
            return token
        if token.features and (made := self._grammar.reinflect(token, changed(token.features, wanted), self._inflect)):
            return made
        pos = token.pos if token.pos != "X" else "NOUN" if token.surface.islower() else "PROPN"
        features = changed("Case=Nom|Number=Sing", wanted)
        form = self._inflect(token.surface, pos, features)
        return Token(form, token.surface, pos, features, token.spaced) if form else token

    def verb(self, words: Sequence[Word], head: int, wanted: Features, carried: Features) -> tuple[list[Word], int]:
        """The words with the verb in its form and its particle in its place, and where the verb then is."""
        token = words[head].token
        if not (wanted or carried) or not self._language.model:
            return list(words), head
        features = _verb_features(parse_features(token.features), wanted, carried)
        made = self._grammar.reinflect(token, features, self._inflect) if token.features else None
        if not made and (form := self._inflect(token.lemma, "VERB", features)):
            made = Token(in_case_of(form, token.surface), token.lemma, "VERB", features, token.spaced)
        if not made:
            return list(words), head
        result = [*words[:head], words[head]._replace(token=made), *words[head + 1 :]]
        after = wanted.get("Particle") == "After" or (not wanted.get("Particle") and made.feature("Mood") == "Imp")
        placed, replaced = self._grammar.place_particle([word.token for word in result], head, after)
        result[head : head + replaced] = [words[head]._replace(token=token) for token in placed]
        return result, head

    def command(self, words: list[Word], head: int) -> tuple[list[Word], int]:
        """The words of a statement in the order of a command, and the verb's place."""
        order = self._grammar.command_order([word.token for word in words], head)
        return [words[place] for place in order], order.index(head)

    def in_mood(self, verb: Token, mood: str) -> Token:
        """The written verb, tagged with that mood if its form may be of it."""
        features = changed(verb.features, {"Mood": mood})
        fits = self._grammar.inflect(verb.lemma.lower(), "VERB", features) == verb.surface.lower()
        return verb._replace(features=features) if fits else verb

    def with_article(self, words: Sequence[Word], head: Token, kind: str, anchor: int) -> list[Word]:
        """`kind` is "Def", "Ind" or empty."""
        had = self.article(words)
        if had == kind or not words or (had == "Def" and kind == "Ind" and head.feature("Person[psor]")):
            return list(words)
        body = list(words[1:] if had else words)
        slot = [Token("x", "x", "NOUN", "Case=Nom")]
        change = Change(head.feature("Number") == "Plur", kind)
        fitted = self._grammar.fit([word.token for word in body], slot, change, self._inflect) if kind else []
        if len(fitted) != len(body) + 1:
            return body
        origin = "pattern" if body[0].origin in ("open", "copied") else body[0].origin
        first = body[0]._replace(token=body[0].token._replace(spaced=True))
        return [Word(fitted[0], origin, body[0].row, anchor), first, *body[1:]]

    def article(self, words: Sequence[Word]) -> str:
        """The kind of the article that opens the phrase, if one does."""
        kinds = [word.token.feature("Definite") * word.token.is_article for word in words[:2]]
        return kinds[0] if len(kinds) == 2 and not kinds[1] else ""


def _verb_features(own: Features, wanted: Features, carried: Features) -> str:
    if "Mood" in wanted or "VerbForm" in wanted:
        keeps_tense = wanted.get("Mood", "Ind") == "Ind" and wanted.get("VerbForm", "Fin") == "Fin"
        carried = carried if keeps_tense and carried.get("Mood") == "Ind" else {}
    elif any(wanted.get(name) for name in ("Tense", "Person")) and carried.get("VerbForm"):
        carried = {}
    asked = {name: value for name, value in (*carried.items(), *wanted.items()) if value}
    form = asked.get("VerbForm") or ("Fin" if asked.keys() - {"Definite", "Particle"} else own.get("VerbForm", "Fin"))
    if form == "Inf":
        personal = {name: asked.get(name, "") for name in ("Person", "Number")} if wanted.get("Person") else {}
        return format_features({"VerbForm": form, **personal})
    if form != "Fin":
        names = (*_NOMINAL_FEATURES, "Tense")
        mood = "Pot" * (wanted.get("Mood") == "Pot")
        return format_features({"VerbForm": form, "Mood": mood, **{name: asked.get(name, "") for name in names}})
    # A command stays as formal or as familiar as it was written.
    stays = asked.get("Mood", own.get("Mood")) == own.get("Mood") == "Imp" or not asked.keys() - {"Definite"}
    kept = {name: own[name] for name in (_FINITE_FEATURES if stays else ("Definite",)) if name in own}
    features = {**_PLAIN_VERB, **kept, **{name: asked[name] for name in _FINITE_FEATURES if name in asked}}
    return format_features({**features, "VerbForm": "Fin", "Voice": own.get("Voice", "Act")})
