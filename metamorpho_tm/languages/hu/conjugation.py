"""The forms of Hungarian verbs."""

import re
from collections.abc import Mapping

from metamorpho_tm.languages.hu import verb_stems as stems
from metamorpho_tm.languages.hu.sounds import VOWELS, Choose, harmonize, usual

_PERSONS = ("1Sing", "2Sing", "3Sing", "1Plur", "2Plur", "3Plur")
# By the object: indefinite, definite, and "you" after "I".
_PAST = {"Ind": "Am Ál - Unk AtOk Ak", "Def": "Am Ad A Uk ÁtOk Ák", "2": "AlAk"}
_CONDITIONAL = {"Ind": "nék nÁl nA nÁnk nÁtOk nÁnAk", "Def": "nÁm nÁd nÁ nÁnk nÁtOk nÁk", "2": "nÁlAk"}
_IMPERATIVE = {"Ind": "Ak - On Unk AtOk AnAk", "Def": "Am Ad A Uk ÁtOk Ák", "2": "AlAk"}
_INFINITIVE = "nOm nOd niA nUnk nOtOk niUk"
_IRREGULAR_PRESENT = {
    "van": "vagyok vagy van vagyunk vagytok vannak",
    "megy": "megyek mész megy megyünk mentek mennek",
    "jön": "jövök jössz jön jövünk jöttök jönnek",
}
_DEFECTIVE = ("nincs", "sincs")
_PARTICIPLES = {"Pres": "PartPres", "Past": "PartPast", "Fut": "PartFut"}


def conjugate(lemma: str, features: Mapping[str, str], choose: Choose) -> str | None:
    """`lemma` is in lower case. Missing features are those of the dictionary form."""
    if lemma.removesuffix("en") in _DEFECTIVE:
        present = features.get("Tense", "Pres") == "Pres" and features.get("Mood", "Ind") == "Ind"
        if not present or features.get("Person", "3") != "3" or features.get("VerbForm", "Fin") != "Fin":
            return None
        return lemma.removesuffix("en") + "enek" if features.get("Number") == "Plur" else lemma
    pattern = _pattern(lemma, features, choose)
    return pattern and _harmonized(pattern, lemma, choose)


def _harmonized(pattern: str, lemma: str, choose: Choose) -> str:
    cut = next((i for i, letter in enumerate(pattern) if letter.isupper()), len(pattern))
    odd = stems.irregular(lemma)
    # The stems of an irregular verb differ in their vowels, and only "iszik" hides its harmony.
    if odd:
        return pattern[:cut] + harmonize(
            pattern[cut:], "a" if odd.verb == "iszik" else pattern[:cut].removesuffix("ni"), usual
        )
    return pattern[:cut] + harmonize(pattern[cut:], stems.plain_stem(lemma), choose)


def _pattern(lemma: str, features: Mapping[str, str], choose: Choose) -> str | None:
    kind = features.get("VerbForm", "Fin")
    if kind == "Part":
        kind = _PARTICIPLES.get(features.get("Tense", "Pres"), "")
    person = features.get("Person", "3") + features.get("Number", "Sing")
    moods = set(features.get("Mood", "Ind").replace("Sub", "Imp").split(","))
    target = features.get("Definite", "Ind")
    tense = features.get("Tense", "Pres")
    if person not in _PERSONS or target not in _PAST or (target == "2" and person != "1Sing"):
        return None
    if "Pot" in moods and lemma != "lehet":
        lemma, choose = _potential(lemma, choose), _regular(choose)
    if kind == "Inf":
        return _linked(lemma, choose) + (_ending(_INFINITIVE, person) if "Person" in features else "ni")
    if kind != "Fin":
        return _derived(lemma, kind, choose)
    if tense not in ("Pres", "Past") or not moods <= {"Ind", "Pot", "Cnd", "Imp"}:
        return None
    if "Cnd" in moods and tense == "Pres":
        stem = "vol" if lemma == "van" else _linked(lemma, choose)
        return stem + _ending(_CONDITIONAL[target], person)
    if "Imp" in moods:
        return _imperative(lemma, person, target, choose)
    if tense == "Past":
        past = _past(lemma, (person, target) == ("3Sing", "Ind"), choose) + _ending(_PAST[target], person)
        return past + " volna" * ("Cnd" in moods)
    return _present(lemma, person, target, choose)


def _ending(row: str, person: str) -> str:
    return row.split()[_PERSONS.index(person)].strip("-")


def _potential(lemma: str, choose: Choose) -> str:
    if odd := stems.irregular(lemma):
        return odd.potential + "hAt"
    return stems.before_consonant(stems.plain_stem(lemma), choose) + "hAt"


def _regular(choose: Choose) -> Choose:
    """A verb in -hat keeps the harmony of its root and none of its other traits."""
    regular = {"past": "bare", "past third": "linked", "link": "bare"}
    return lambda trait, values: regular.get(trait) or choose(trait, values)


def _linked(lemma: str, choose: Choose) -> str:
    odd = stems.irregular(lemma)
    return odd.infinitive if odd else "".join(stems.with_link(stems.plain_stem(lemma), choose))


def _past(lemma: str, third_person: bool, choose: Choose) -> str:
    if odd := stems.irregular(lemma):
        return odd.past_third if third_person else odd.past
    return stems.past_stem(stems.plain_stem(lemma), third_person, choose)


def _imperative(lemma: str, person: str, target: str, choose: Choose) -> str:
    odd, plain = stems.irregular(lemma), stems.plain_stem(lemma)
    if odd:
        stem = odd.imperative
    else:
        stem = plain[:-1] + "ss" if plain.endswith("hAt") else stems.imperative_stem(plain, choose)
    if (person, target) == ("2Sing", "Def"):
        if stem.endswith("gy") and odd:
            return stem.removesuffix("gy").removesuffix("g") + "dd"
        if stem.endswith("ts"):
            return stem + "d"
        if stem.endswith("ssz"):
            return stem[:-3] + "szd"
        # The short form drops the j, or the consonant that it became; "lásd" keeps one s of two.
        return stem[:-1] + "d"
    if (person, target) == ("2Sing", "Ind") and odd and stem.endswith("gy"):
        return stem + "Ál"
    return stem + _ending(_IMPERATIVE[target], person)


def _present(lemma: str, person: str, target: str, choose: Choose) -> str:
    odd = stems.irregular(lemma)
    if odd and odd.verb in _IRREGULAR_PRESENT:
        return odd.prefix + _ending(_IRREGULAR_PRESENT[odd.verb], person)
    if (person, target) == ("3Sing", "Ind"):
        return lemma
    stem = odd.present if odd and lemma[-1] not in VOWELS else stems.plain_stem(lemma)

    def vowel(ending: str) -> str:
        return (odd.present if odd else stems.before_vowel(stem, choose)) + ending

    def consonant(ending: str, link: str = "A") -> str:
        if odd:
            return stem + link * stem.endswith(("lsz", "ksz", "gsz", "psz")) + ending
        base, linked = stems.with_link(stem, choose)
        return base + link * bool(linked) + ending

    def definite(back: str, front: str) -> str:
        is_back = _harmonized(stem + "A", lemma, choose).endswith("a")
        if front.startswith("i") and not is_back:
            return vowel(front)
        return stems.with_j(stem if odd else stems.before_consonant(stem, choose)) + back

    match target, person:
        case "Ind", "1Sing":
            return vowel("Om" if stems.is_ik_verb(lemma) and choose("first person", ("m", "k")) == "m" else "Ok")
        case "Ind", "2Sing":
            return vowel("Ol") if stem[-1] in "sz" else consonant("sz")
        case "Ind", "1Plur":
            return vowel("Unk")
        case "Ind", "2Plur":
            return consonant("tOk", "O")
        case "Ind", _:
            return consonant("nAk")
        case "2", _:
            return consonant("lAk")
        case _, "1Sing" | "2Sing":
            return vowel("Om" if person == "1Sing" else "Od")
    return definite(
        *{"3Sing": ("A", "i"), "1Plur": ("Uk", ""), "2Plur": ("ÁtOk", "itek"), "3Plur": ("Ák", "ik")}[person]
    )


def _derived(lemma: str, kind: str, choose: Choose) -> str | None:
    """Participles, the adverb in -va and the noun in -ás."""
    odd, stem = stems.irregular(lemma), stems.plain_stem(lemma)
    if kind == "PartPast":
        return _past(lemma, True, choose)
    if kind in ("Conv", "Trans"):
        if odd:
            if odd.infinitive[-1] != "n":
                return odd.infinitive + "vA"
            return re.sub("ev$", "év", odd.participle).removesuffix("v") + "vA"
        return stems.before_consonant(stem, choose) + "vA"
    if ending := {"PartPres": "Ó", "PartFut": "AndÓ", "Vnoun": "Ás"}.get(kind):
        return (odd.participle if odd else stems.before_derivation(stem, choose)) + ending
    return None
