"""The forms of a verb, and the lemma of a form."""

import re
from collections.abc import Iterator
from functools import cache, lru_cache

from metamorpho_tm.analysis.tokens import parse_features
from metamorpho_tm.languages.de.declension import with_umlaut
from metamorpho_tm.languages.de.strong_verbs import STRONG
from metamorpho_tm.languages.word_lists import words

PARTICLES = words(
    """ab an auf aus bei bereit dar dazu durch ein einher empor entgegen fern fest fort frei gegenüber heim her
    herab heran herauf heraus herbei herein herum herunter hervor hin hinauf hinaus hinein hinunter hinweg hinzu
    hoch los mit nach nieder statt teil überein um voran voraus vorbei vor weg weiter wieder wiederher zu zurecht
    zurück zusammen"""
)
_PREFIXES = words("be emp ent er ge miss ver zer über unter hinter wider voll")
_INSEPARABLE = re.compile(rf"(?:{'|'.join(_PREFIXES)})(?=.*[aeiouäöü].*[elr]n$)")
_ONLY_LOOKS_PREFIXED = re.compile(
    r"(antwort|angel|anker|a[bn](?!mont|prob|vis|sort)\w+ieren|beicht|beiß|beug|beut|geig|geiz|geiß|ernt|einig|festig|herrsch|hind"
    r"|hink|zuck|zupf|zucker)"
)
_FIXED = words(
    """umfassen umgeben umgehen umrahmen umranden umschließen umarmen umkreisen wiederholen durchsuchen durchlaufen
    durchqueren durchdringen"""
)
"""Their particle never parts from them."""
_WEAK_AFTER_ALL = words(
    "bereiten begleiten beantragen beauftragen veranlassen beinhalten beschaffen verschaffen verleiden"
)
_MODALS = words("dürfen können mögen müssen sollen wollen wissen")
_NEEDS_E = re.compile(r"([dt]|([^aeiouäöülrhmn]|ch)[mn])$")
_SIBILANTS = ("s", "ß", "x", "z")
_PERSONS = tuple((person, number) for number in ("Sing", "Plur") for person in "123")
FINITE = tuple(
    f"Mood={mood}|Number={number}|Person={person}|Tense={tense}|VerbForm=Fin"
    for mood in ("Ind", "Sub")
    for tense in ("Pres", "Past")
    for person, number in sorted(_PERSONS, key=lambda pair: "312".index(pair[0]))
)
"""The likeliest first."""
INFINITIVE, PARTICIPLE = "VerbForm=Inf", "Tense=Past|VerbForm=Part"


@lru_cache(maxsize=20_000)
def split_particle(lemma: str) -> tuple[str, str]:
    """The separable particle, which may be empty, and the rest."""
    if " " in lemma:
        return lemma[: lemma.rindex(" ") + 1], lemma.rpartition(" ")[2]
    if lemma not in _FIXED and lemma not in STRONG and not (_ONLY_LOOKS_PREFIXED.match(lemma) or lemma[:6] == "hinter"):
        for cut in range(min(len(lemma) - 3, 9), 1, -1):
            rest = lemma[cut:]
            if lemma[:cut] in PARTICLES and (rest in STRONG or re.search("[aeiouäöü].*[elr]n$", rest)):
                return lemma[:cut], rest
    return "", lemma


def verb_form(lemma: str, features: str, joined: bool = False) -> str | None:
    """A finite form has its particle after it, as in a main clause, unless it is `joined`."""
    if not lemma.endswith("n") or len(lemma) < 3:
        return None
    found, (particle, verb) = parse_features(features), split_particle(lemma)
    kind = found.get("VerbForm") or ("Fin" if found.keys() & {"Mood", "Person", "Number", "Tense"} else "Inf")
    if kind == "Inf":
        return lemma
    if kind == "Part":
        present = lemma + ("end" if verb in ("sein", "tun") else "d")
        return present if found.get("Tense") == "Pres" else particle + _participle(verb)
    person = found.get("Person", "2" if found.get("Mood") == "Imp" else "3"), found.get("Number", "Sing")
    if kind != "Fin" or person not in _PERSONS:
        return None
    form = _finite(verb, found.get("Mood", "Ind"), found.get("Tense") == "Past", _PERSONS.index(person))
    return particle + form if joined or not particle else f"{form} {particle.strip()}"


def readings(form: str, lemma: str) -> list[str]:
    """The features with which the lemma gives this form, the likeliest first."""
    return [each for each in (*FINITE, INFINITIVE, PARTICIPLE) if verb_form(lemma, each, joined=True) == form]


def lemmas_of(form: str) -> Iterator[str]:
    """Infinitives that the form may be of, those of strong verbs first."""
    for cut in range(len(form) - 1):
        if strong := _strong_forms().get(form[cut:]):
            for front in dict.fromkeys((form[:cut].removesuffix("ge"), form[:cut].removesuffix("zu"), form[:cut])):
                if _strong_base(split_particle(front + strong)[1])[1] == strong:
                    yield front + strong
    shapes = [re.sub(rf"^({'|'.join(PARTICLES)})?ge(?=.{{4}})", r"\1", form), form]
    for shape in dict.fromkeys(shapes):
        for ending in ("eten", "ete", "ten", "te", "et", "est", "st", "t", "en", "n", "e"):
            if shape.endswith(ending):
                stem = shape[: -len(ending)]
                yield stem + ("n" if re.search(r"[aeiouäöü].*[^aeiouäöü]e[lr]$|[ae]uer$", stem) else "en")


def without_zu(form: str) -> str:
    """The infinitive in "auszuwählen", or else nothing."""
    cuts = (found.start() for found in re.finditer("zu", form) if form[: found.start()] in PARTICLES)
    return next((form[:cut] + form[cut + 2 :] for cut in cuts if len(form) > cut + 6 and form[-1] == "n"), "")


@cache
def _strong_forms() -> dict[str, str]:
    forms = {stems.participle: verb for verb, stems in STRONG.items()}
    return forms | {verb_form(verb, each) or "": verb for each in reversed(FINITE) for verb in STRONG}


@lru_cache(maxsize=20_000)
def _strong_base(verb: str) -> tuple[str, str]:
    """The prefix and the strong verb after it, or nothing and nothing."""
    for cut in range(len(verb) - 2) if verb not in _WEAK_AFTER_ALL else ():
        front = verb[:cut]
        if verb[cut:] in STRONG and (not cut or verb in _FIXED or front in _PREFIXES):
            return front, verb[cut:]
    return "", ""


def _stem(verb: str) -> str:
    return verb.removesuffix("n") if verb in ("sein", "tun") else re.sub("e?n$", "", verb)


def _participle(verb: str) -> str:
    front, base = _strong_base(verb)
    prefixed = verb in _FIXED or (_INSEPARABLE.match(verb) and not _ONLY_LOOKS_PREFIXED.match(verb))
    if base:
        prefixed = bool(front or (prefixed and base not in ("bergen", "bersten", "gelten")))
        return front + "ge" * (not prefixed) + STRONG[base].participle
    unstressed = prefixed or (verb.endswith("ieren") and re.search("[aeiouäöüy]", verb[:-5]))
    return "ge" * (not unstressed) + _with_ending(_stem(verb), "t")


def _with_ending(stem: str, ending: str) -> str:
    if ending[:1] == "e":
        return stem + ending[stem.endswith("e") :]
    if ending and _NEEDS_E.search(stem):
        return f"{stem}e{ending}"
    return stem + ("t" if ending == "st" and stem.endswith(_SIBILANTS) else ending)


def _finite(verb: str, mood: str, past: bool, person: int) -> str:
    """`person` runs from 0 for "ich" to 5 for "sie" and "Sie"."""
    front, base = _strong_base(verb)
    stem, strong = _stem(verb), STRONG.get(base)
    if past:
        stem = strong.past if strong else _with_ending(stem, "te")
        if mood == "Sub" and strong:
            stem = strong.subjunctive or (stem if re.search("i", stem) else with_umlaut(stem))
        endings = "e est e en et en" if mood == "Sub" or stem.endswith("e") else "- st - en t en"
        ending = endings.split()[person].strip("-")
        return front + _with_ending(stem, "est" if ending == "st" and stem.endswith(_SIBILANTS) else ending)
    if base == "sein":
        forms = {"Ind": "bin bist ist sind seid sind", "Imp": "sei sei sei seien seid seien"}
        return front + forms.get(mood, "sei seiest sei seien seiet seien").split()[person]
    if person in (3, 5):
        return verb
    if mood == "Sub":
        return _with_ending(stem, ("e", "est", "e", "", "et")[person])
    if strong and strong.present and person < 3 and (form := _changed_singular(base, strong.present, mood, person)):
        return front + form
    if person == 0 or (mood == "Imp" and person < 3):
        return stem[:-2] + "le" if verb.endswith("eln") else _with_ending(stem, "e")
    return _with_ending(stem, "st" if person == 1 else "t")


def _changed_singular(verb: str, third: str, mood: str, person: int) -> str:
    """Empty where the form has the infinitive's vowel."""
    stem = third if verb in _MODALS or _stem(verb).endswith("t") else third[:-1]
    if mood == "Imp":
        return stem if "i" in stem and verb not in _MODALS and verb != "werden" else ""
    if person == 1:
        return stem if stem.endswith("st") else stem + ("t" if stem.endswith(_SIBILANTS) else "st")
    return third if person == 2 or verb in _MODALS else ""
