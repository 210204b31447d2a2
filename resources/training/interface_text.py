"""Rewrites treebank sentences as the imperatives, headings and labels that manuals are full of.

Treebanks have few of them, so a tagger trained on treebanks alone reads "Click" and "Opens" as names.
The word lists and frames here are model-written.
"""

import random
import re
from collections.abc import Iterator
from dataclasses import replace

from treebank import Sentence, Word, capitalised

_STOP = Word(".", ".", "PUNCT")
_IMPERATIVE = "Mood=Imp|VerbForm=Fin"
_THIRD_PERSON = "Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin"

_VERBS = """add adjust align apply assign attach calculate cancel change check choose clean clear click close
configure connect convert copy create define delete disable disconnect display drag draw edit enable enter export
fill filter format hide highlight hold import insert install lift link list load lock mark merge move open paste
place position press print release remove rename replace reset restore return rotate save scroll search select set
show sort specify split start store switch tap tighten turn type update use view""".split()
_NOUNS = """area arrow bar border box button cable cell chart check color column command control copy cover cursor
default dialog display document drive edge entry export field file filter folder font form format frame function
grid icon image import index input key label layer level line link list lock macro mark menu mode name number
object option output page panel paragraph pointer position preview print printer range record report result row
scale screen search selection setting shape sheet size slide sort source space start string style switch tab
table template text toolbar type update value variable view window""".split()
_ADJECTIVES = "active automatic current empty existing horizontal left new next previous right vertical".split()
_PREPOSITIONS = "in to from for on of with into".split()


def english(sentences: list[Sentence], rng: random.Random) -> list[Sentence]:
    clauses = [clause for sentence in sentences for clause in _subjectless(sentence, rng)]
    headings = [heading for sentence in sentences for heading in _noun_headings(sentence, rng)]
    return rng.sample(clauses, 2000) + rng.sample(headings, 1500) + [_instruction(rng) for _ in range(1500)]


def hungarian(sentences: list[Sentence], rng: random.Random) -> list[Sentence]:
    made = []
    for sentence in rng.sample(sentences, 9000):
        nouns = [i for i, word in enumerate(sentence) if word.pos == "NOUN"]
        if not nouns:
            continue
        start = end = rng.choice(nouns)
        while start and sentence[start - 1].pos in ("ADJ", "NOUN") and end - start < 3:
            start -= 1
        phrase = [capitalised(sentence[start]), *sentence[start + 1 : end + 1]]
        if rng.random() < 0.25:
            made.append([*sentence[:start], *phrase, *sentence[end + 1 :]])
        elif "Case=Nom" in sentence[end].features:
            made.append(phrase)
    for sentence in sentences:
        for i, word in enumerate(sentence):
            formal = all(part in word.features for part in ("Mood=Imp", "Number=Sing", "Person=3"))
            if formal and len(sentence) - i < 12:
                made.append([capitalised(word), *sentence[i + 1 :]])
    return made


def _subtree(sentence: Sentence, root: int) -> list[int]:
    below = [j for i, word in enumerate(sentence) if word.head == root for j in _subtree(sentence, i)]
    return sorted([root, *below])


def _subjectless(sentence: Sentence, rng: random.Random) -> Iterator[Sentence]:
    for i, word in enumerate(sentence):
        if word.pos == "VERB" and any(w.head == i and w.relation == "obj" for w in sentence[i:]):
            kept = [j for j in range(i + 1, len(sentence)) if sentence[j].head == i]
            kept = [j for j in kept if sentence[j].relation not in ("conj", "punct", "parataxis")]
            rest = [sentence[k] for j in kept for k in _subtree(sentence, j)]
            if len(rest) <= 12 and word.lemma not in ("have", "do", "be", "get"):
                yield [capitalised(_verb(word.lemma, rng)), *rest, _STOP]


def _noun_headings(sentence: Sentence, rng: random.Random) -> Iterator[Sentence]:
    for i, word in enumerate(sentence):
        if word.pos == "NOUN":
            before = [j for j in range(i) if sentence[j].head == i and sentence[j].relation in ("amod", "compound")]
            yield _title([*(sentence[k] for j in before for k in _subtree(sentence, j)), word], rng)


def _instruction(rng: random.Random) -> Sentence:
    the = Word("the", "the", "DET", "Definite=Def|PronType=Art")
    command = Word(lemma := rng.choice(_VERBS), lemma, "VERB", _IMPERATIVE)
    preposition = Word(lemma := rng.choice(_PREPOSITIONS), lemma, "ADP")
    verb, label, dash = capitalised(_verb(rng.choice(_VERBS), rng)), _title(_nouns(rng), rng), Word("-", "-", "PUNCT")
    choose = capitalised(Word(lemma := rng.choice(("choose", "click", "select", "press")), lemma, "VERB", _IMPERATIVE))
    purpose = [Word("to", "to", "PART"), replace(command, features="VerbForm=Inf"), the, *_nouns(rng)]
    comma, also = Word(",", ",", "PUNCT"), Word("and", "and", "CCONJ")
    happens = Word(_with_s(command.lemma), command.lemma, "VERB", _THIRD_PERSON)
    return rng.choice(
        [
            [verb, the, *_nouns(rng), preposition, the, *_nouns(rng), _STOP],
            [verb, *_nouns(rng), preposition, the, *label, _noun(rng), _STOP],
            [choose, *label, dash, *_title(_nouns(rng), rng), _STOP],
            [choose, the, *label, _noun(rng), *purpose, _STOP],
            [capitalised(purpose[0]), *purpose[1:], comma, replace(choose, form=choose.lemma), *label, _STOP],
            [choose, the, *_nouns(rng), comma, also, command, the, *_nouns(rng), _STOP],
            [capitalised(the), *label, _noun(rng), happens, the, *_nouns(rng), _STOP],
            _title([command, *_nouns(rng)], rng),
            label,
        ]
    )


def _noun(rng: random.Random, plural: bool = False) -> Word:
    lemma = rng.choice(_NOUNS)
    return Word(_with_s(lemma) if plural else lemma, lemma, "NOUN", f"Number={'Plur' if plural else 'Sing'}")


def _nouns(rng: random.Random) -> Sentence:
    adjective = Word(lemma := rng.choice(_ADJECTIVES), lemma, "ADJ", "Degree=Pos")
    return [*rng.choice([[], [], [adjective], [_noun(rng)]]), _noun(rng, plural=rng.random() < 0.3)]


def _verb(lemma: str, rng: random.Random) -> Word:
    if rng.random() < 0.5:
        return Word(lemma, lemma, "VERB", _IMPERATIVE)
    return Word(_with_s(lemma), lemma, "VERB", _THIRD_PERSON)


def _with_s(lemma: str) -> str:
    if re.search("[^aeiou]y$", lemma):
        return lemma[:-1] + "ies"
    return lemma + ("es" if lemma.endswith(("s", "x", "z", "ch", "sh", "o")) else "s")


def _title(words: Sentence, rng: random.Random) -> Sentence:
    rest = [capitalised(word) for word in words[1:]] if rng.random() < 0.5 else words[1:]
    return [capitalised(words[0]), *rest]
