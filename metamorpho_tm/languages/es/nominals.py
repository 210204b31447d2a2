"""The forms of Spanish nouns and adjectives."""

import re

from metamorpho_tm.languages.romance.concord import Concord
from metamorpho_tm.languages.romance.endings import Endings
from metamorpho_tm.languages.word_lists import pairs, words

ACUTE, PLAIN = str.maketrans("aeiou", "áéíóú"), str.maketrans("áéíóú", "aeiou")
_SYLLABLE = re.compile("[iuü]?[aeoáéó][iu]?|[iuü]?[iuíú]")
_PLURALS = pairs(
    """carácter:caracteres régimen:regímenes espécimen:especímenes menú:menús champú:champús esquí:esquís
    álbum:álbumes club:clubes sándwich:sándwiches fan:fans pin:pines web:webs euro:euros no:noes sí:síes
    software:software hardware:hardware déficit:déficits récord:récords"""
)
_PLURAL = Endings("z:ces (?<=[íúlrndjsxy]):es (?<=ch):es :s")
_SINGULAR = Endings(
    """(?<=[aeiou])ces:z (?<=[a-z]{3})ones:ón ágenes:agen úmenes:umen (?<=[aeiou][lrnd])es: (?<=[yjx])es:
    (?<![iu])s:"""
)
_FEMININE = Endings("o:a (?<=[dts])or:ora (?<=ct)or:ora ón:ona án:ana ín:ina és:esa")
_OWN_FEMININES = pairs("español:española andaluz:andaluza mongol:mongola motor:motriz")
_ONE_GENDER = words("cortés descortés marrón afín ruin mejor peor mayor menor")
_INVARIABLE = words(
    "demás multimedia cero gratis estándar extra beta clave web macro micro retro mono unisex rosa naranja"
)

masculine = Endings("oras?:or ores:or (?<=[aeiou]l)es: (?<=ar)es: ces:z (?<=ist)as?:a [oa]s?:o (?<=e)s:")


def plural(noun: str) -> str:
    if noun in _PLURALS:
        return _PLURALS[noun]
    syllables = list(_SYLLABLE.finditer(noun))
    accented = [found for found in syllables if found[0] != found[0].translate(PLAIN)]
    if len(syllables) > 1 and noun[-1] in "sx" and accented != syllables[-1:]:
        return noun
    if len(syllables) > 1 and noun[-1] == "n" and not accented:
        # The stress stays where it was, and now needs a mark: imagen, imágenes.
        start, end = syllables[-2].span()
        noun = noun[:start] + stressed(noun[start:end]) + noun[end:]
    elif re.search("[áéó][ns]$|(?<![aeo])[íú][ns]$", noun):
        noun = noun[:-2] + noun[-2:].translate(PLAIN)
    return _PLURAL(noun)


def singular(noun: str) -> str:
    return _SINGULAR(noun)


def adjective(lemma: str, concord: Concord) -> str:
    if lemma in _INVARIABLE:
        return lemma
    feminine = concord.is_feminine and lemma not in _ONE_GENDER
    form = (_OWN_FEMININES.get(lemma) or _FEMININE(lemma)) if feminine else lemma
    return plural(form) if concord.is_plural else form


def stressed(vowels: str) -> str:
    """The vowels of one syllable, with the accent on the strong one, or else on the last."""
    at = next((i for i, vowel in enumerate(vowels) if vowel in "aeo"), len(vowels) - 1)
    return vowels[:at] + vowels[at].translate(ACUTE) + vowels[at + 1 :]
