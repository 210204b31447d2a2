"""The stems from which a Hungarian verb's forms are built: listed for irregular verbs, else derived."""

import re
from dataclasses import dataclass

from metamorpho_tm.languages.hu.sounds import CONSONANT, VOWELS, Choose, doubled, without_last_vowel
from metamorpho_tm.languages.word_lists import words

PREFIXES = words(
    """abba agyon alá át be bele benn egybe egyet el ellen elő előre fel félre fenn föl hátra haza helyre hozzá ide
    keresztül ketté ki körbe körül közbe közé közre közzé külön le létre meg mellé neki oda össze rá széjjel szembe
    szét tele tovább tönkre túl újjá újra utána végbe végig végre vissza"""
)

# Present, infinitive, past, its third person, imperative, potential, participle. Capitals follow the harmony.
_IRREGULAR = {
    "van": "vagy len volt volt legy le lev",
    "lesz": "lesz len lett lett legy le lev",
    "tesz": "tesz ten tett tett tegy te tev",
    "vesz": "vesz ven vett vett vegy ve vev",
    "hisz": "hisz hin hitt hitt higgy hi hív",
    "visz": "visz vin vitt vitt vigy vi viv",
    "eszik": "esz en ett evett egy e ev",
    "iszik": "isz in itt ivott igy i iv",
    "megy": "megy men ment ment menj me men",
    "jön": "jöv jön jött jött jöjj jö jöv",
    "lő": "löv lő lőtt lőtt lőj lő löv",
    "nő": "növ nő nőtt nőtt nőj nő növ",
    "sző": "szöv sző szőtt szőtt szőj sző szöv",
    "fő": "föv fő főtt főtt főj fő föv",
    "ró": "rov ró rótt rótt rój ró rov",
    "alszik": "alsz alud aludt aludt aludj al alv",
    "fekszik": "feksz feküd feküdt feküdt feküdj fek fekv",
    "esküszik": "esküsz esküd esküdt esküdött esküdj esküd esküv",
    "nyugszik": "nyugsz nyugod nyugodt nyugodott nyugodj nyugod nyugv",
    "haragszik": "haragsz haragud haragudt haragudott haragudj haragud haragv",
}
_NEVER_IN_REGULAR_VERBS = frozenset({"tesz", "vesz", "visz", "hisz", "megy", "jön", "fekszik", "alszik"})
_SZ_D_VERB = re.compile(r"(.+[aeé][gkp])szik")
_TWO_CONSONANTS = re.compile(rf"(.*[{VOWELS}]{CONSONANT}+?)({CONSONANT})")


@dataclass(frozen=True, slots=True)
class Irregular:
    prefix: str
    verb: str
    present: str
    infinitive: str
    past: str
    past_third: str
    imperative: str
    potential: str
    participle: str


def irregular(lemma: str) -> Irregular | None:
    for verb, stems in _IRREGULAR.items():
        prefix = lemma.removesuffix(verb)
        if lemma.endswith(verb) and (
            not prefix or prefix in PREFIXES or (verb in _NEVER_IN_REGULAR_VERBS and prefix[1:])
        ):
            return Irregular(prefix, verb, *(prefix + stem for stem in stems.split()))
    found = _SZ_D_VERB.fullmatch(lemma)
    if not found:
        return None
    root = found[1]
    link = "o" if root[-2] == "a" else "e"
    full = root + link + ("z" if root.endswith(("emlék", "igyek", "gyülek")) else "d")
    participle = full if full[-1] == "z" or root[-1] != "k" else root + "v"
    return Irregular("", lemma, root + "sz", full, full + "t", full + link + "tt", with_j(full), full, participle)


def plain_stem(lemma: str) -> str:
    return lemma[:-2] if is_ik_verb(lemma) else lemma


def is_ik_verb(lemma: str) -> bool:
    return lemma.endswith("ik") and any(letter in VOWELS for letter in lemma[:-2])


def before_vowel(stem: str, choose: Choose, trait: str = "stem") -> str:
    """The stem that may have lost a vowel: "érez" has "érz-"."""
    dropped = without_last_vowel(stem) if stem[-1] in "glmrz" else None
    return dropped if dropped and choose(trait, ("same", "dropped")) == "dropped" else stem


def before_derivation(stem: str, choose: Choose) -> str:
    """A vowel that drops in the present drops before -ó and -ás too, and some others do: "szereplés"."""
    present = before_vowel(stem, choose)
    return present if present != stem else before_vowel(stem, choose, "derived stem")


def before_consonant(stem: str, choose: Choose) -> str:
    """The stem that may have gained a vowel: "hiányzik" has "hiányoz-"."""
    found = _TWO_CONSONANTS.fullmatch(stem) if stem[-1] in "lrzdg" and stem[-2:] != "sz" else None
    if found and stem[-2] != stem[-1] and choose("cluster", ("kept", "opened")) == "opened":
        return f"{found[1]}O{found[2]}"
    return stem


def with_link(stem: str, choose: Choose) -> tuple[str, str]:
    """The stem and the link vowel, if any, before -ni, -nak, -sz and the like."""
    if stem[-2:-1] in VOWELS and not stem.endswith(("ít", "űt", "csát")):
        return stem, ""
    if choose("link", ("bare", "linked")) == "linked":
        return stem, "A"
    return before_consonant(stem, choose), ""


def past_stem(stem: str, third_person: bool, choose: Choose) -> str:
    if third_person and choose("past third", ("linked", "bare")) == "linked":
        return before_vowel(stem, choose, "past stem") + "Ott"
    if not third_person and choose("past", ("bare", "linked")) == "linked":
        return stem + "Ott"
    return before_consonant(stem, choose) + "t"


def imperative_stem(stem: str, choose: Choose) -> str:
    if stem.endswith(("szt", "st")):
        return doubled(stem[:-1])
    if stem.endswith("tsz"):
        return doubled(stem)
    if re.search(r"(?:[aeiouöü]|lá|bocsá)t$", stem):
        return stem[:-1] + "ss"
    if stem.endswith("t"):
        return stem + "s"
    return with_j(before_consonant(stem, choose))


def with_j(stem: str) -> str:
    """A j after a sibilant doubles it: "olvassa", "nézze"."""
    return doubled(stem) if stem[-1] in "sz" else stem + "j"
