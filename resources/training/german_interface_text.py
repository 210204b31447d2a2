"""Makes the commands, descriptions and headings that German manuals are full of, and treebanks lack.

The word lists and frames are model-written.
"""

import random
from dataclasses import replace

import german_nouns
from metamorpho_tm.analysis.tokens import format_features
from metamorpho_tm.languages.de import verbs
from metamorpho_tm.languages.de.declension import (
    Cell,
    adjective_ending,
    adjective_stem,
    declension_after,
    determiner_form,
)
from metamorpho_tm.languages.de.lexicon import PLURAL_ONLY
from metamorpho_tm.languages.de.nouns import noun_for, noun_form
from metamorpho_tm.languages.de.prepositions import CASES_AFTER, contraction
from treebank import Sentence, Word

IMPERATIVE = "Mood=Imp|Number=Plur|Person=3|VerbForm=Fin"
VERBS = """abbrechen aktivieren aktualisieren ändern anfügen angeben anordnen anpassen anschließen anwenden
anzeigen aufheben aufrufen ausblenden ausführen ausrichten ausschalten ausschneiden auswählen bearbeiten
beenden berechnen bestätigen bestimmen deaktivieren definieren drehen drucken drücken einfügen eingeben
einlegen einrichten einschalten einstellen enthalten entfernen ermitteln ersetzen erstellen erzeugen
exportieren festlegen filtern formatieren gruppieren halten herunterladen hinzufügen importieren installieren
konvertieren kopieren laden lesen löschen lösen markieren öffnen prüfen reinigen schließen schützen senden
setzen sortieren speichern starten suchen teilen trennen übernehmen umbenennen verbinden vergrößern
verschieben verwalten verwenden wählen wechseln wiederherstellen zeichnen ziehen zurückgeben zurücksetzen
zuweisen""".split()
ADJECTIVES = """aktiv aktuell angegeben ausgewählt automatisch benutzerdefiniert eingebettet erforderlich
extern gewünscht horizontal leer link markiert neu numerisch ober optional recht unter verfügbar vertikal
vorhanden""".split()
_PREDICATES = "aktiv bereit erforderlich gültig leer möglich optional sichtbar verfügbar vorhanden".split()
_PREPOSITIONS = "an auf auf aus für in in in mit nach über unter von zu".split()
_NOUNS = [lemma for lemma, _, plural in german_nouns.nouns() if plural != PLURAL_ONLY]
_STOP, _COMMA, _DASH, _COLON = (Word(mark, mark, "PUNCT") for mark in ".,–:")
_SIE, _ZU, _AND = Word("Sie", "Sie", "PRON"), Word("zu", "zu", "PART"), Word("und", "und", "CCONJ")
_COUNT = 1300


def sentences(treebank: list[Sentence], rng: random.Random) -> list[Sentence]:
    """Half of the words come from the treebank, so that the frames are learned and not the lists."""
    words = [word for sentence in treebank for word in sentence if word.lemma.isalpha()]
    nouns = sorted({word.lemma for word in words if word.pos == "NOUN" and word.lemma[0].isupper()})
    others = sorted({w.lemma for w in words if w.pos == "VERB" and w.lemma.islower() and w.lemma.endswith("en")})
    writer = _Writer(rng, _NOUNS + rng.sample(nouns, len(_NOUNS)), VERBS + rng.sample(others, len(VERBS) // 2))
    return [_capital(writer.sentence()) for _ in range(_COUNT)]


class _Writer:
    def __init__(self, rng: random.Random, nouns: list[str], infinitives: list[str]) -> None:
        self._rng, self._nouns, self._verbs = rng, nouns, infinitives

    def sentence(self) -> Sentence:
        rng, plural = self._rng, self._rng.random() < 0.3
        subject, where = self.phrase("Nom", plural), rng.choice([[], self.place()])
        object_ = self.phrase("Acc") + rng.choice([[], [], self.phrase("Gen")])
        verb, participle = rng.choice(self._verbs), self.verb(verbs.PARTICIPLE)
        will, can, is_ = (_finite(lemma, plural, "AUX") for lemma in ("werden", "können", "sein"))
        you_can = _finite("können", True, "AUX")
        click = [Word("klicken", "klicken", "VERB", IMPERATIVE), _SIE, Word("auf", "auf", "ADP")]
        choose = [Word("wählen", "wählen", "VERB", IMPERATIVE), _SIE]
        if_, that = Word("wenn", "wenn", "SCONJ"), Word("dass", "dass", "SCONJ")
        predicate = Word(lemma := rng.choice(_PREDICATES), lemma, "ADJ")
        be_done = [participle, Word("werden", "werden", "AUX", verbs.INFINITIVE)]
        frames = [
            self.clause(True, [*object_, *where]),
            self.clause(False, [*object_, *where]),
            self.clause(False, [*where, *object_]),
            [
                *self.clause(True, object_),
                *rng.choice([[_AND], [_COMMA, _AND]]),
                *self.clause(True, self.phrase("Acc")),
            ],
            [*self.clause(rng.random() < 0.5, object_), _COMMA, *self.purpose()],
            [*self.purpose(), _COMMA, *self.clause(True, object_)],
            [*click, *rng.choice([object_, self.label()]), *rng.choice([[], [_COMMA, *self.purpose()]])],
            [*choose, *self.label(), _DASH, *self.label()],
            [*subject, will, *where, participle],
            [*self.place(), will, *subject, participle],
            [*subject, can, *where, *be_done],
            [*subject, _finite(verbs.split_particle(verb)[1], plural), *object_],
            [*rng.choice([[_SIE, you_can], [*self.place(), you_can, _SIE]]), *object_, self.verb(verbs.INFINITIVE)],
            [if_, _SIE, *object_, _finite(verb, True), _COMMA, will, *subject, participle],
            [if_, *subject, rng.choice([predicate, participle]), is_, _COMMA, *self.clause(True, object_)],
            [*self.clause(False, []), _COMMA, that, *subject, *where, participle, will],
            [*self.clause(rng.random() < 0.5, [*self.phrase("Dat"), *object_])],
        ]
        headings = [
            [*self.phrase("Acc", bare=True), *where, self.verb(verbs.INFINITIVE)],
            [*self.phrase("Acc", bare=True), self.verb(verbs.INFINITIVE)],
            self.phrase("Nom", bare=True) + where,
            [self.action("Nom"), *self.phrase("Gen")],
            [*self.phrase("Nom", bare=True), _COLON, *subject, _STOP],
        ]
        return rng.choice(headings) if rng.random() < 0.25 else [*rng.choice(frames), _STOP]

    def clause(self, command: bool, middle: Sentence) -> Sentence:
        """A command, or a description without a subject: "Fügt eine Zeile ein"."""
        particle, verb = verbs.split_particle(self._rng.choice(self._verbs))
        front = [Word(verb, verb, "VERB", IMPERATIVE), _SIE] if command else [_finite(verb, False)]
        pos = "ADP" if particle in CASES_AFTER or particle == "ein" else "ADV"
        return [*front, *middle, *([Word(particle, particle, pos)] if particle else [])]

    def purpose(self) -> Sentence:
        infinitive = self.verb(verbs.INFINITIVE)
        particle, verb = verbs.split_particle(infinitive.lemma)
        end = [replace(infinitive, form=f"{particle}zu{verb}")] if particle else [_ZU, infinitive]
        return [Word("um", "um", "ADP"), *self.phrase("Acc"), *end]

    def verb(self, features: str) -> Word:
        lemma = self._rng.choice(self._verbs)
        return Word(verbs.verb_form(lemma, features) or lemma, lemma, "VERB", features)

    def action(self, case: str) -> Word:
        lemma = self._rng.choice(self._verbs).capitalize()
        return Word(lemma, lemma, "NOUN", format_features(Cell(case, "Neut").features))

    def label(self) -> Sentence:
        bare = _capital(self.phrase("Nom", bare=True))
        return self._rng.choice([bare, bare, [self.action("Nom")]])

    def place(self) -> Sentence:
        preposition = self._rng.choice(_PREPOSITIONS)
        case = self._rng.choice(CASES_AFTER[preposition])
        if self._rng.random() < 0.1:
            word, lemma = self._rng.choice([("beim", "bei"), ("zum", "zu")])
            features = format_features({**Cell("Dat", "Neut").features, "Definite": "Def"})
            return [Word(word, lemma, "ADP", features), self.action("Dat"), *self.phrase("Gen")]
        first, *rest = self.phrase(case)
        cell = Cell(case, "Neut" if first.form == "das" else "Masc" if first.form == "dem" else "Fem")
        if first.form in ("dem", "der") and (written := contraction(preposition, cell)):
            return [Word(written, preposition, "ADP", first.features.replace("|PronType=Art", "")), *rest]
        return [Word(preposition, preposition, "ADP"), first, *rest]

    def phrase(self, case: str, plural: bool | None = None, bare: bool = False) -> Sentence:
        rng = self._rng
        lemma = rng.choice(self._nouns)
        if rng.random() < 0.3:
            lemma = rng.choice(_NOUNS) + rng.choice([lemma.lower(), lemma.lower(), f"-{lemma}"])
        noun, plural = noun_for(lemma), rng.random() < 0.3 if plural is None else plural
        cell = Cell(case, "Plur" if plural else noun.gender)
        stem = "" if bare else rng.choice(["der"] * 6 + ["ein"] * 3 + ["dies", "ihr", "kein"])
        stem = "all" if stem == "ein" and plural and case == "Gen" else stem
        words, features = [], format_features(cell.features)
        if form := stem and determiner_form(stem, cell):
            kind = {"PronType": {"der": "Art", "ein": "Art", "dies": "Dem"}.get(stem, "")}
            kind["Definite"] = {"der": "Def", "ein": "Ind"}.get(stem, "")
            words.append(Word(form.replace("ihr", "Ihr"), stem, "DET", format_features(cell.features | kind)))
        if rng.random() < 0.3:
            adjective = rng.choice(ADJECTIVES)
            ending = adjective_ending(cell, declension_after(stem) if form else "")
            words.append(Word(adjective_stem(adjective) + ending, adjective, "ADJ", features))
        words.append(Word(noun_form(lemma, noun, cell), lemma, "NOUN", features))
        return words + (self.label() if form and not plural and rng.random() < 0.12 else [])


def _finite(lemma: str, plural: bool, pos: str = "VERB") -> Word:
    features = f"Mood=Ind|Number={'Plur' if plural else 'Sing'}|Person=3|Tense=Pres|VerbForm=Fin"
    return Word(verbs.verb_form(lemma, features, joined=True) or lemma, lemma, pos, features)


def _capital(words: Sentence) -> Sentence:
    return [replace(words[0], form=words[0].form[0].upper() + words[0].form[1:]), *words[1:]]
