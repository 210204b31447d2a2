"""Makes the instructions, headings and labels of Spanish and French manuals, which treebanks lack.

Without them a tagger reads "Seleccione" and "Cliquez" as names. The words and frames are in each language's recipe.
"""

import random
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

from metamorpho_tm.analysis.tokenizer import bare_token
from metamorpho_tm.analysis.tokens import Token, format_features, parse_features
from metamorpho_tm.languages.romance.concord import Concord
from metamorpho_tm.languages.romance.contractions import contract
from metamorpho_tm.languages.romance.forms import Forms
from metamorpho_tm.languages.romance.rules import Syntax
from treebank import Sentence, Word, as_written, capitalised

_KEPT_FEATURES = ("Definite", "Gender", "Mood", "Number", "Person", "Poss", "PronType", "Tense", "VerbForm", "Polarity")
_NAMES = "Windows Linux Writer Excel Office Java PDF HTML XML USB Ctrl Calc Python Firefox Basic SQL".split()
_FINITE = "Mood=Ind|Number={}|Person=3|Tense={}|VerbForm=Fin"
_MADE, _CLAUSES, _HEADINGS = 1700, 450, 500


@dataclass(frozen=True)
class Manual:
    """In a frame, a word in capitals is a key of `_Writer.piece`, and any other is "form/lemma/POS" or a sign.

    After a further slash come its features, or "agr" for the present tense of the last subject, or "do" for a command.
    """

    forms: Forms
    syntax: Syntax
    nouns: Mapping[str, str]
    """With their genders."""
    adjectives: list[str]
    verbs: list[str]
    determiners: list[str]
    prepositions: list[str]
    command: str
    """The features of the imperative that addresses the reader."""
    frames: list[str]
    participles_are_adjectives: bool = False
    """Whether the treebanks tag them so after a noun."""

    def augment(self, sentences: list[Sentence], rng: random.Random) -> list[Sentence]:
        clauses = [clause for sentence in rng.sample(sentences, 1500) for clause in self._subjectless(sentence, rng)]
        headings = [heading for sentence in rng.sample(sentences, 400) for heading in _headings(sentence)]
        return [*clauses[:_CLAUSES], *rng.sample(headings, _HEADINGS), *self.made(_MADE, rng)]

    def made(self, count: int, rng: random.Random) -> list[Sentence]:
        return [_Writer(self, rng).sentence() for _ in range(count)]

    def words(self) -> list[Word]:
        lists = {"NOUN": list(self.nouns), "ADJ": self.adjectives, "VERB": self.verbs}
        return [Word(lemma, lemma, pos) for pos, lemmas in lists.items() for lemma in lemmas]

    def _subjectless(self, sentence: Sentence, rng: random.Random) -> Iterator[Sentence]:
        """A verb as a command, a description or a heading, with the words that follow it up to a punctuation mark."""
        for i, word in enumerate(sentence):
            if (
                word.pos == "VERB"
                and word.length == 1
                and any(w.head == i and w.relation == "obj" for w in sentence[i:])
            ):
                end = next((j for j in range(i, len(sentence)) if sentence[j].pos == "PUNCT"), len(sentence))
                features = rng.choice([self.command, self.command, _FINITE.format("Sing", "Pres"), "VerbForm=Inf"])
                form = self.forms.word_form(word.lemma, "VERB", features)
                if form and 2 < end - i < 14:
                    verb = Word(form, word.lemma, "VERB", features)
                    yield [capitalised(verb), *as_written(sentence[i + 1 : end]), Word(".", ".", "PUNCT")]


class _Writer:
    def __init__(self, manual: Manual, rng: random.Random) -> None:
        self._manual, self._rng, self._forms = manual, rng, manual.forms
        self._subject = self._last = Concord("Masc", "Sing")

    def sentence(self) -> Sentence:
        tokens = [token for key in self._rng.choice(self._manual.frames).split() for token in self.piece(key)]
        cells = contract(self._manual.syntax.before_sound(tokens), self._forms, self._manual.syntax)
        words = [Word(*token[:4]) for cell in cells for token in cell]
        first = next(i for i, word in enumerate(words) if word.pos != "PUNCT")
        return [*words[:first], capitalised(words[first]), *words[first + 1 :]]

    def piece(self, key: str) -> list[Token]:
        manual, choice = self._manual, self._rng.choice
        verbs = {"DO": manual.command, "DOES": _FINITE.format(self._subject.number, "Pres"), "TO": "VerbForm=Inf"}
        verbs |= {"WILL": _FINITE.format(self._subject.number, "Fut")}
        verbs |= {"DONE": self._subject.on("Tense=Past|VerbForm=Part")}
        match key:
            case "OBJECT" | "SUBJECT":
                phrase = self._bare()
                self._subject = self._last if key == "SUBJECT" else self._subject
                determiner = choice(manual.determiners)
                return [self._forms.make_determiner(determiner, self._last), *phrase]
            case "BARE":
                return self._bare()
            case "LABEL":
                first, *rest = self._bare() if self._rng.random() < 0.65 else self.piece("TO")
                return [first._replace(surface=first.surface.capitalize()), *rest]
            case "NAME":
                return [Token(name := choice(_NAMES), name, "PROPN")]
            case "IN":
                return [Token(preposition := choice(manual.prepositions), preposition, "ADP")]
            case "SO":
                return [self._word(choice(manual.adjectives), "ADJ", self._subject.on(""))]
            case _ if key in verbs:
                return [self._word(choice(manual.verbs), "VERB", verbs[key])]
            case _ if "/" not in key:
                return [bare_token(key)]
        form, lemma, pos, features = (*key.split("/"), "")[:4]
        if features in ("agr", "do"):
            return [self._word(lemma, pos, verbs["DOES" if features == "agr" else "DO"])]
        return [Token(form, lemma or form, pos, features)]

    def _bare(self) -> list[Token]:
        """A noun, perhaps with an adjective, a participle or a complement."""
        manual, rng = self._manual, self._rng
        noun, concord = self._noun(rng.random() < 0.33)
        adjective = self._word(rng.choice(manual.adjectives), "ADJ", concord.on(""))
        participle = self._word(rng.choice(manual.verbs), "VERB", concord.on("Tense=Past|VerbForm=Part"))
        complement = [Token("de", "de", "ADP"), self._noun(rng.random() < 0.3)[0]]
        self._last = concord
        if adjective.lemma in manual.syntax.prenominal:
            return [adjective, noun]
        if manual.participles_are_adjectives:
            participle = Token(
                participle.surface, self._forms.rules.masculine(participle.surface), "ADJ", concord.on("")
            )
        return [noun, *rng.choice([[], [], [], [], [adjective], complement, complement, [participle]])]

    def _noun(self, plural: bool) -> tuple[Token, Concord]:
        lemma = self._rng.choice(list(self._manual.nouns))
        concord = Concord(self._manual.nouns[lemma], "Plur" if plural else "Sing")
        return self._word(lemma, "NOUN", concord.on("")), concord

    def _word(self, lemma: str, pos: str, features: str) -> Token:
        return Token(self._forms.word_form(lemma, pos, features) or lemma, lemma, pos, features)


def genders(masculine: str, feminine: str) -> dict[str, str]:
    return dict.fromkeys(masculine.split(), "Masc") | dict.fromkeys(feminine.split(), "Fem")


def harmonised(word: Word, forms: Forms) -> Word:
    """With the features that generation needs, as every treebank of the language would give them."""
    features = {name: value for name, value in parse_features(word.features).items() if name in _KEPT_FEATURES}
    pos = "DET" if word.pos == "PRON" and features.get("Poss") and word.relation.endswith(("det", "poss")) else word.pos
    if pos == "DET" and forms.determiner(word.form.lower()):
        tagged = forms.retag(Token(word.form, word.lemma, pos))
        return replace(word, pos=pos, features=tagged.features)
    if pos in ("VERB", "AUX") and features.get("VerbForm") == "Part":
        features.setdefault("Tense", "Past")
    elif pos in ("VERB", "AUX"):
        features.pop("Gender", None)
        if features.get("Mood") in ("Imp", "Cnd"):
            features.pop("Tense", None)
    elif pos == "PRON":
        kind = features.get("PronType", "")
        features = {"PronType": "Rel"} if "Rel" in kind else {"PronType": kind, "Person": features.get("Person", "")}
    else:
        kept = {"NOUN": ("Gender", "Number"), "ADJ": ("Gender", "Number"), "ADV": ("Polarity",)}.get(pos, ())
        features = {name: features.get(name, "") for name in kept}
    return replace(word, pos=pos, features=format_features(features))


def _headings(sentence: Sentence) -> Iterator[Sentence]:
    for i, word in enumerate(sentence):
        if word.pos == "NOUN" and word.form.islower():
            tags = [each.pos for each in sentence[i + 1 : i + 3]]
            length = 2 if tags == ["ADP", "NOUN"] else tags[:1] == ["ADJ"]
            yield [capitalised(word), *sentence[i + 1 : i + 1 + length]]
