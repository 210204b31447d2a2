"""What the German tagger and lemmatizer learn from.

The larger treebank is an old extract with partly automatic features and no contractions. So both are brought to the
conventions of today's UD German GSD, and the grammar corrects the features that the forms rule out.
"""

from dataclasses import replace
from itertools import pairwise
from pathlib import Path

import german_interface_text
import german_nouns
from metamorpho_tm.analysis.tokens import NOMINAL, Token, format_features, parse_features
from metamorpho_tm.languages.de import verbs
from metamorpho_tm.languages.de.declension import CELLS, DETERMINERS, RELATIVE, split_ending
from metamorpho_tm.languages.de.forms import nearest, retagged
from metamorpho_tm.languages.de.noun_phrases import noun_phrases
from metamorpho_tm.languages.de.phrases import fitting_cells, in_context, read_phrase
from metamorpho_tm.languages.de.prepositions import CASES_AFTER, cells_after, contraction
from metamorpho_tm.languages.de.strong_verbs import STRONG
from metamorpho_tm.languages.editing import changed
from recipes import Recipe
from train_german_nouns import FILES, features_of, unimorph_words
from treebank import Sentence, Word

_NOMINAL_FEATURES = ("Case", "Gender", "Number")
_PRONOUN_LEMMAS = {"er|es|sie": "sich", "Sie|sie": "sie", "Ihr|ihr": "ihr"}
_LIKE_DIESER = {"dies": "dieser", "jen": "jener", "jed": "jeder", "welch": "welcher", "all": "alle", "beid": "beide"}


def prepare(sentences: list[Sentence]) -> list[Sentence]:
    """A fifth keep their compounds cut at the hyphen, as text in a treebank's tokens has them."""
    tagged = ([_word(sentence, i) for i in range(len(sentence))] for sentence in sentences)
    return [_contracted(_settled(_joined(s) if number % 5 else s)) for number, s in enumerate(tagged)]


def _word(sentence: Sentence, i: int) -> Word:
    word = sentence[i]
    tags = word.misc.removeprefix("UniMorph=") if word.misc.startswith("UniMorph=") else ""
    found = parse_features(word.features or features_of(tags))
    pos, lower = _pos(sentence, i, tags), word.form.lower()
    lemma = _PRONOUN_LEMMAS.get(word.lemma, word.lemma.split("|")[0] or word.lemma)
    features = {name: found.get(name, "") for name in _NOMINAL_FEATURES} if pos in ("NOUN", "ADJ", "DET") else {}
    if features.get("Number") == "Plur":
        features["Gender"] = ""
    if pos in ("VERB", "AUX"):
        before_sie = i == 0 and sentence[1:] and sentence[1].form == "Sie" and sentence[-1].form != "?"
        features = _verb_features(lower, lemma.lower(), found, bool(before_sie))
    elif pos == "ADJ":
        features["Degree"] = found.get("Degree", "").replace("Pos", "")
        if lemma.endswith("n") and not lower.startswith(lemma.lower()):
            # A participle that is an adjective is its own lemma.
            lemma = split_ending(lower)[0] if features["Case"] else lower
    elif pos == "DET" and (stem := DETERMINERS.get(lower)):
        lemma = _LIKE_DIESER.get(stem, lemma)
        kind = "Art" if stem in ("der", "ein") else "Dem" if stem in ("dies", "jen") else ""
        features |= {"PronType": kind, "Definite": {"der": "Def", "ein": "Ind"}.get(stem, "")}
    elif pos == "PRON" and lower in RELATIVE.values():
        features = {"PronType": "Dem,Rel"}
    return Word(word.form, lemma, pos, format_features(features))


def _pos(sentence: Sentence, i: int, tags: str) -> str:
    word, following = sentence[i], sentence[min(i + 1, len(sentence) - 1)]
    lower, opens = word.form.lower(), not i or sentence[i - 1].form == ","
    stem = DETERMINERS.get(lower, "")
    if word.pos == "_":
        if lower in ("als", "wie", "bis") and not opens:
            return "ADP"
        return (
            "AUX"
            if tags.startswith("V")
            else "DET"
            if tags.startswith("PRO")
            else "CCONJ"
            if lower == "denn"
            else "SCONJ"
        )
    if word.pos == "CCONJ" and lower in ("als", "wie", "bis", "für", "zwischen"):
        return "ADP"
    if word.relation == "compound:prt" and lower in CASES_AFTER:
        return "ADP"
    if word.pos == "VERB" and word.lemma == "sein":
        return "AUX"
    before_noun = following.pos in ("NOUN", "ADJ")
    if stem and word.pos in ("PRON", "ADJ", "NUM") and stem != "der" and lower not in ("ihr", "viel", "wenig"):
        return "DET" if stem != "ein" or before_noun else word.pos
    return "DET" if lower == "dies" else word.pos


def _verb_features(form: str, lemma: str, found: dict[str, str], before_sie: bool) -> dict[str, str]:
    kind = found.get("VerbForm") or (
        "Fin" if "Mood" in found or "Person" in found else "Part" if "Tense" in found else "Inf"
    )
    if kind != "Fin":
        return parse_features(verbs.PARTICIPLE if kind == "Part" else verbs.INFINITIVE)
    if before_sie:
        return parse_features(german_interface_text.IMPERATIVE)
    possible = [parse_features(each) for each in verbs.readings(form, lemma) if "Fin" in each]
    if not possible:
        number, tense = "Plur" if form.endswith("n") else "Sing", "Pres" if form.endswith("t") else "Past"
        return {"Mood": "Ind", "Number": number, "Person": "3", "Tense": tense, "VerbForm": "Fin"}
    return max(
        possible, key=lambda each: (each["Person"] == found.get("Person"), each["Mood"] == "Ind", each["Person"] != "2")
    )


def _joined(sentence: Sentence) -> Sentence:
    words: Sentence = []
    for word in sentence:
        if len(words) > 1 and words[-1].form == "-" and word.pos in NOMINAL and words[-2].form[-1].isalnum():
            front = words[-2].form + "-"
            words[-2:] = [replace(word, form=front + word.form, lemma=front + word.lemma)]
        else:
            words.append(word)
    return words


def _settled(sentence: Sentence) -> Sentence:
    """Each noun phrase gets one case, gender and number, which its forms allow."""
    tokens = [Token(word.form, word.lemma, word.pos, word.features) for word in sentence]
    tokens = [
        token._replace(features=token.features or "Number=Sing") if token.pos == "NOUN" else token for token in tokens
    ]
    tokens = [retagged(token) if token.pos == "NOUN" else token for token in tokens]
    words = [replace(word, lemma=t.lemma, features=t.features) for word, t in zip(sentence, tokens, strict=True)]
    for span in noun_phrases(tokens):
        if phrase := read_phrase(tokens, span):
            phrase = in_context(tokens, phrase)
            places = [i for i in (phrase.determiner, *phrase.adjectives, phrase.head) if i >= 0]
            cells = fitting_cells(tokens, phrase) or fitting_cells(tokens, phrase, with_noun=False) or list(CELLS)
            given = (Token("", "", "X", sentence[i].features) for i in places)
            cell = nearest(cells, *given)
            for i in places:
                if words[i].pos in ("NOUN", "ADJ", "DET"):
                    words[i] = replace(words[i], features=changed(words[i].features, cell.features))
    return words


def _contracted(sentence: Sentence) -> Sentence:
    words = list(sentence)
    for i, (word, article) in enumerate(pairwise(sentence)):
        cell = {"dem": CELLS[2], "der": CELLS[6], "das": CELLS[9]}.get(article.form)
        if word.pos == "ADP" and article.pos == "DET" and cell in cells_after(word.form):
            written = contraction(word.form.lower(), cell)
            if written and written not in ("aufs", "fürs"):
                words[i] = replace(word, written=word.form[0] + written[1:], length=2)
    return words


def _listed(rows: Path | None) -> list[Word]:
    nouns = [Word(lemma, lemma, "NOUN") for lemma, _, _ in german_nouns.nouns()]
    verbal = [Word(lemma, lemma, "VERB") for lemma in (*STRONG, *german_interface_text.VERBS)]
    adjectives = [Word(lemma, lemma, "ADJ") for lemma in german_interface_text.ADJECTIVES]
    return [*(unimorph_words(rows) if rows else ()), *nouns, *verbal, *adjectives]


RECIPE = Recipe(FILES, epochs=14, augment=german_interface_text.sentences, prepare=prepare, listed=_listed)
