"""Makes the forms of words, and reads gender and number from a form."""

from functools import cached_property, lru_cache

from metamorpho_resources import MODELS
from metamorpho_tm.analysis.tokenizer import fold
from metamorpho_tm.analysis.tokens import NOMINAL, Token, format_features, parse_features
from metamorpho_tm.languages.editing import changed
from metamorpho_tm.languages.grammar import Inflect
from metamorpho_tm.languages.romance.concord import CONCORDS, Concord, Paradigm, concord_of, respelled
from metamorpho_tm.languages.romance.lexicon import LEXICON_FILE, Gender, Lexicon
from metamorpho_tm.languages.romance.rules import Morphology

VERBAL = frozenset({"VERB", "AUX"})
_KEPT = 50_000


def is_participle(token: Token) -> bool:
    return token.pos in VERBAL and token.feature("VerbForm") == "Part" and token.feature("Tense") != "Pres"


def is_adjectival(token: Token) -> bool:
    return token.pos == "ADJ" or is_participle(token)


def is_contraction(token: Token) -> bool:
    return token.pos == "ADP" and token.feature("Definite") == "Def"


def is_common(word: str) -> bool:
    """No abbreviation, code or file name, which keep their form."""
    return word.replace("-", "").isalpha() and word[1:] == word[1:].lower() and len(word) > 1


class Forms:
    def __init__(self, rules: Morphology) -> None:
        self.rules = rules
        self._determiners: dict[str, tuple[Paradigm, str]] = {}
        for features, listed in rules.determiners.items():
            for forms in listed:
                for form in forms.values():
                    self._determiners.setdefault(form, (forms, features))
        self._contracted = {form: parts for parts, form in rules.contractions.items()}
        self.paradigm = lru_cache(_KEPT)(self._paradigm)
        self.plural = lru_cache(_KEPT)(rules.plural)
        self.gender = lru_cache(_KEPT)(self._gender)

    @cached_property
    def lexicon(self) -> Lexicon:
        return Lexicon.load(MODELS / self.rules.code / LEXICON_FILE)

    @cached_property
    def _singulars(self) -> dict[str, str]:
        """Where two nouns have one plural, one is a slip of the treebank as a rule: "imágen"."""
        found: dict[str, str] = {}
        for noun in sorted(self.lexicon.genders, key=len):
            plural = self.rules.plural(noun)
            if plural not in found or self.rules.singular(plural) == noun != plural:
                found[plural] = noun
        return found

    @cached_property
    def _adjectives(self) -> dict[str, str]:
        lemmas = sorted(self.lexicon.adjectives, key=len, reverse=True)
        return {self.rules.adjective(lemma, concord): lemma for lemma in lemmas for concord in CONCORDS}

    def word_form(self, lemma: str, pos: str, features: str) -> str | None:
        wanted, low = parse_features(features), fold(lemma)
        concord = concord_of(wanted)
        form: str | None = low
        if pos in ("DET", "PRON") and (found := self.determiner(low)):
            form = found[0].get(concord)
        elif not is_common(lemma):
            return lemma
        elif pos in VERBAL:
            form = self.rules.conjugate(low, wanted)
        elif pos == "ADJ":
            form = self.rules.adjective(low, concord)
        elif pos == "NOUN" and concord.is_plural:
            form = self.plural(low)
        return form and respelled(Token(lemma, lemma, pos), form).surface

    def reinflect(self, token: Token, features: str, inflect: Inflect) -> Token | None:
        wanted = parse_features(features)
        if token.pos == "NOUN":
            # The features of a neighbour's tag say nothing about this noun's gender.
            return self.numbered(token, wanted.get("Number", "Sing"), inflect)
        if token.pos == "PROPN" or features == token.features:
            return token
        if token.pos in ("ADJ", "DET") or (is_participle(token) and wanted.get("VerbForm") == "Part"):
            return self.agreeing(token, concord_of(wanted))
        if token.pos not in VERBAL:
            return None
        lemma = fold(token.lemma)
        if token.features and inflect(lemma, token.pos, token.features) != fold(token.surface):
            return None
        form = inflect(lemma, token.pos, features)
        return respelled(token, form)._replace(features=features) if form else None

    def retag(self, token: Token) -> Token:
        """Closed classes get their features from the tables, and known nouns their gender and number."""
        low = fold(token.surface)
        if low in self._contracted and (token.pos == "ADP" or (token.pos == "DET" and not self.determiner(low))):
            preposition, article = self._contracted[low]
            features = _shared(self._determiners[article][0], article, "Definite=Def")
            return token._replace(lemma=preposition, pos="ADP", features=features)
        if low[:2] == "-l" and token.pos == "DET":
            return token._replace(lemma="lui", pos="PRON", features="Person=3|PronType=Prs")
        if low.endswith("'"):
            token = token._replace(lemma=fold(token.lemma))
        if token.pos == "ADP":
            return token._replace(features="")
        if token.pos == "DET" and (found := self.determiner(low)):
            forms, features = found
            shown = _shared(forms, self.rules.variants.get(low, low), features)
            # "L'" and "cet" show no gender, or only that of the next sound.
            shown = changed(shown, {"Gender": ""}) if low.endswith("'") else shown
            return token._replace(lemma=next(iter(forms.values())), features=shown)
        if token.pos == "NOUN" and is_common(token.surface) and self.is_noun(low):
            singular = self.singular(token)
            gender = self.gender(singular)
            concord = Concord(gender.value if gender.sure else self.concord(token).gender, self.number(token))
            return token._replace(lemma=singular, features=concord.on(token.features))
        return token

    def determiner(self, word: str) -> tuple[Paradigm, str] | None:
        """Its forms and its features."""
        return self._determiners.get(self.rules.variants.get(word, word))

    def make_determiner(self, word: str, concord: Concord) -> Token:
        forms, _ = self._determiners[word]
        return self.retag(Token(forms[concord], word, "DET"))

    def is_noun(self, word: str) -> bool:
        return word in self.lexicon.genders or word in self._singulars

    def adjective_lemma(self, word: str) -> str | None:
        return self._adjectives.get(word)

    def singular(self, noun: Token) -> str:
        """In lower case. The lemma is believed only if it gives back the form."""
        low, lemma = fold(noun.surface), fold(noun.lemma)
        if low in self._singulars and (low not in self.lexicon.genders or noun.feature("Number") == "Plur"):
            return self._singulars[low]
        if low in self.lexicon.genders or noun.feature("Number") != "Plur":
            return low
        return lemma if lemma != low and self.plural(lemma) == low else self.rules.singular(low)

    def number(self, noun: Token) -> str:
        if noun.pos == "NOUN" and is_common(noun.surface) and (low := fold(noun.surface)) != self.singular(noun):
            return "Plur"
        low = fold(noun.surface)
        may_be_plural = not is_common(noun.surface) or self.plural(low) == low or low.endswith(("s", "x"))
        return "Plur" if noun.feature("Number") == "Plur" and may_be_plural else "Sing"

    def concord(self, head: Token) -> Concord:
        """The gender is the lexicon's if that is sure, else the tag's, else that of the ending. A name is masculine."""
        tagged = head.feature("Gender")
        if head.pos != "NOUN" or not is_common(head.surface):
            return Concord(tagged or "Masc", self.number(head))
        gender = self.gender(singular := self.singular(head))
        listed = gender.sure and singular in self.lexicon.genders
        return Concord(gender.value if listed else tagged or gender.value, self.number(head))

    def numbered(self, noun: Token, number: str, inflect: Inflect) -> Token:
        own = self.concord(noun)
        features = Concord(own.gender, number).on(noun.features)
        if own.number == number or not is_common(noun.surface):
            return noun._replace(features=features)
        lemma = self.singular(noun)
        form = (inflect(lemma, "NOUN", features) if number == "Plur" else lemma) or noun.surface
        return respelled(noun, form)._replace(lemma=lemma, features=features)

    def concords(self, token: Token) -> set[Concord]:
        """Those that the form of a determiner, adjective or participle allows."""
        low = fold(token.surface)
        if is_contraction(token):
            gender, number = token.feature("Gender"), token.feature("Number")
            return {c for c in CONCORDS if c.number == number and gender in ("", c.gender)}
        forms, usual = self._forms_of(token), self.rules.variants.get(low, low)
        allowed = {concord for concord, form in forms.items() if form == usual}
        return allowed | {Concord("Fem", "Sing")} if low.endswith("'") else allowed or set(CONCORDS)

    def agreeing(self, token: Token, concord: Concord) -> Token:
        """A word that lacks the form stays as it is. A contraction gets only the features: see `contractions`."""
        if is_contraction(token):
            return token._replace(features=concord.on(token.features))
        form, low = self._forms_of(token).get(concord), fold(token.surface)
        if token.pos == "DET" and low.endswith("'") and not concord.is_plural:
            return token
        if not form or form == self.rules.variants.get(low, low):
            return token
        made = respelled(token, form)._replace(features=concord.on(token.features))
        return self.retag(made) if token.pos == "DET" else made

    def verb_in(self, verb: Token, number: str) -> Token:
        """For the third person."""
        low, lemma, tag = fold(verb.surface), fold(verb.lemma), parse_features(verb.features)
        wanted = {**tag, "Number": number}
        form = self.rules.conjugate(lemma, wanted) if self.rules.conjugate(lemma, tag) == low else None
        made = respelled(verb, form or self.rules.renumber(low, number == "Plur"))
        return made._replace(features=format_features(wanted))

    def _forms_of(self, token: Token) -> Paradigm:
        low = fold(token.surface)
        if token.pos not in NOMINAL and (found := self.determiner(low)):
            return found[0]
        if not is_adjectival(token) or not is_common(token.surface):
            return {}
        return self.paradigm(self.rules.variants.get(low, low), fold(token.lemma), is_participle(token))

    def _paradigm(self, form: str, lemma: str, participle: bool) -> Paradigm:
        """The forms of the first dictionary form that gives back this one."""
        own = self.rules.conjugate(lemma, {"VerbForm": "Part"}) if participle else self._adjectives.get(form)
        for base in filter(None, (own, None if participle or lemma == form else lemma, self.rules.masculine(form))):
            forms = {concord: self.rules.adjective(base, concord) for concord in CONCORDS}
            if form in forms.values():
                return forms
        return {}

    def _gender(self, singular: str) -> Gender:
        return self.lexicon.gender(singular)


def _shared(forms: Paradigm, form: str, features: str) -> str:
    """With the gender and the number that every use of the form has."""
    genders, numbers = (set(values) for values in zip(*(c for c in forms if forms[c] == form), strict=True))
    return Concord(*(values.pop() if len(values) == 1 else "" for values in (genders, numbers))).on(features)
