"""The simple tenses of Spanish verbs, the imperative and the non-finite forms."""

import re
from collections.abc import Mapping

from metamorpho_tm.languages.es.nominals import ACUTE, adjective
from metamorpho_tm.languages.romance.concord import concord_of
from metamorpho_tm.languages.romance.endings import Endings, family
from metamorpho_tm.languages.word_lists import pairs

# Each table is by the end of the infinitive, so that it serves a verb's compounds too.
_VOWELS = pairs(
    " ".join(
        f"{verb}:{change}"
        for change, verbs in {
            "ie": """pensar cerrar empezar comenzar ^negar denegar plegar ^regar ^sentar asentar calentar alentar
            apretar acertar concertar despertar atravesar confesar gobernar manifestar recomendar enmendar arrendar
            terrar sembrar quebrar temblar tropezar ^helar perder ^tender entender atender extender defender cender
            verter querer tener venir sentir mentir ferir vertir gerir herir quirir cernir hervir""",
            "ue": """contar mostrar encontrar probar cordar costar apostar ^colgar descolgar rogar forzar morzar
            ^sonar resonar soñar ^volar sobrevolar volcar soltar soldar ^rodar renovar poblar ^colar jugar mover volver
            solver poder ^soler doler morder torcer cocer llover dormir morir""",
            "i": "pedir medir petir seguir egir servir vestir rendir cebir derretir decir teñir ceñir",
            "í": """enviar desviar variar ampliar confiar ^fiar guiar vaciar enfriar grafiar ^criar espiar desafiar
            averiar ^liar ^aliar""",
        }.items()
        for verb in verbs.split()
    )
) | {"pretender": "", "compensar": "", "dispensar": ""}
_I_FORMS = pairs(
    """tener:teng venir:veng poner:pong hacer:hag facer:fag decir:dig salir:salg valer:valg traer:traig caer:caig
    oír:oig caber:quep saber:sep ^haber:hay ^ser:se ^ir:vay ^ver:ve prever:preve cocer:cuez"""
)
_PRETERITES = pairs(
    """tener:tuv venir:vin poner:pus hacer:hic facer:fic decir:dij traer:traj ducir:duj caber:cup saber:sup
    ^haber:hub ^estar:estuv poder:pud querer:quis ^andar:anduv"""
)
_FUTURES = pairs(
    """tener:tendr venir:vendr poner:pondr hacer:har facer:far ^decir:dir salir:saldr valer:valdr caber:cabr
    saber:sabr ^haber:habr poder:podr querer:querr oír:oir"""
)
_PARTICIPLES = pairs(
    """poner:puesto hacer:hecho facer:fecho decir:dicho abrir:abierto cubrir:cubierto scribir:scrito olver:uelto
    morir:muerto ^romper:roto ^ver:visto prever:previsto ^imprimir:impreso"""
)
_COMMANDS = pairs("^tener:ten tener:tén ^venir:ven ^poner:pon poner:pón hacer:haz ^decir:di salir:sal ^ser:sé ^ir:ve")
_OWN_TENSES = {
    "Ind Pres": pairs(
        """ser:soy/eres/es/somos/sois/son estar:estoy/estás/está/estamos/estáis/están ir:voy/vas/va/vamos/vais/van
        haber:he/has/ha/hemos/habéis/han dar:doy/das/da/damos/dais/dan saber:sé/sabes/sabe/sabemos/sabéis/saben
        ver:veo/ves/ve/vemos/veis/ven oír:oigo/oyes/oye/oímos/oís/oyen
        prever:preveo/prevés/prevé/prevemos/prevéis/prevén"""
    ),
    "Sub Pres": pairs("estar:esté/estés/esté/estemos/estéis/estén dar:dé/des/dé/demos/deis/den"),
    "Ind Imp": pairs(
        """ser:era/eras/era/éramos/erais/eran ir:iba/ibas/iba/íbamos/ibais/iban
        ver:veía/veías/veía/veíamos/veíais/veían"""
    ),
    "Ind Past": pairs(
        """ser:fui/fuiste/fue/fuimos/fuisteis/fueron ir:fui/fuiste/fue/fuimos/fuisteis/fueron
        dar:di/diste/dio/dimos/disteis/dieron ver:vi/viste/vio/vimos/visteis/vieron"""
    ),
}
_PRESENT = pairs("a:o/as/a/amos/áis/an e:o/es/e/emos/éis/en i:o/es/e/imos/ís/en")
_BEFORE_E = Endings("c:qu gu:gü g:gu z:c")
_BEFORE_A = Endings("(?<=[aeiou])c:zc c:z gu:g g:j qu:c")
_STRONG_PRETERITE = Endings("ico:izo jieron:jeron")
_TO_PLURAL = Endings("^es:son ^hay:hay ^fue:fueron ^hizo:hicieron (?<=[iy])ó:eron ó:aron jo:jeron o:ieron (?<!n):n")
_TO_SINGULAR = Endings("^son:es ^fueron:fue aron:ó (?<=[iy])eron:ó n:")


def conjugate(lemma: str, features: Mapping[str, str]) -> str | None:
    if not re.search("(?:[aei]|í)r$", lemma):
        return None
    form, mood = features.get("VerbForm", "Fin" if "Person" in features else "Inf"), features.get("Mood", "Ind")
    if form == "Inf":
        return lemma
    if form == "Ger":
        return _gerund(lemma)
    if form == "Part":
        regular = lemma[:-2] + ("ado" if _class(lemma) == "a" else "ído" if re.search("[aeo].r$", lemma) else "ido")
        return adjective(_listed(lemma, _PARTICIPLES) or regular, concord_of(features))
    if features.get("Person", "3") not in ("1", "2", "3"):
        return None
    person = int(features.get("Person", "3")) - 1 + 3 * (features.get("Number") == "Plur")
    if mood == "Imp":
        return _imperative(lemma, person)
    return _finite(lemma, "Cnd" if mood == "Cnd" else f"{mood} {features.get('Tense', 'Pres')}", person)


def renumber(form: str, plural: bool) -> str:
    return (_TO_PLURAL if plural else _TO_SINGULAR)(form)


def _finite(lemma: str, tense: str, person: int) -> str | None:
    if own := _OWN_TENSES.get(tense, {}).get(lemma):
        return own.split("/")[person]
    first = _class(lemma) == "a"
    match tense:
        case "Ind Pres":
            return _present(lemma, person)
        case "Sub Pres":
            endings = "e/es/e/emos/éis/en" if first else "a/as/a/amos/áis/an"
            return _subjunctive_stem(lemma, person not in (3, 4)) + endings.split("/")[person]
        case "Ind Imp":
            endings = "aba/abas/aba/ábamos/abais/aban" if first else "ía/ías/ía/íamos/íais/ían"
            return lemma[:-2] + endings.split("/")[person]
        case "Ind Past":
            return _preterite(lemma, person)
        case "Sub Imp":
            stem = (_finite(lemma, "Ind Past", 5) or "")[:-3]
            stem = stem[:-1] + stem[-1].translate(ACUTE) if person == 3 else stem
            return stem + "ra/ras/ra/ramos/rais/ran".split("/")[person]
        case "Ind Fut" | "Cnd":
            endings = "ía/ías/ía/íamos/íais/ían" if tense == "Cnd" else "é/ás/á/emos/éis/án"
            return (_listed(lemma, _FUTURES) or lemma) + endings.split("/")[person]
    return None


def _present(lemma: str, person: int) -> str:
    ending = _PRESENT[_class(lemma)].split("/")[person]
    if person in (3, 4):
        return lemma[:-2] + ending
    return (_stressed_stem(lemma) if person or _class(lemma) == "a" else _subjunctive_stem(lemma, True)) + ending


def _imperative(lemma: str, person: int) -> str | None:
    if person == 1:
        return _listed(lemma, _COMMANDS) or _finite(lemma, "Ind Pres", 2)
    return lemma[:-1] + "d" if person == 4 else _finite(lemma, "Sub Pres", person) if person else None


def _preterite(lemma: str, person: int) -> str:
    if stem := _listed(lemma, _PRETERITES):
        form = stem + "e/iste/o/imos/isteis/ieron".split("/")[person]
        return _STRONG_PRETERITE(form)
    if _class(lemma) == "a":
        return (lemma[:-2] if person else _BEFORE_E(lemma[:-2])) + "é/aste/ó/amos/asteis/aron".split("/")[person]
    ending = "í/iste/ió/imos/isteis/ieron".split("/")[person]
    if person in (2, 5):
        return _before_glide(_weak_stem(lemma), ending)
    return lemma[:-2] + ("í" + ending[1:] if re.search("[aeo].r$", lemma) else ending)


def _gerund(lemma: str) -> str:
    if _class(lemma) == "a":
        return lemma[:-2] + "ando"
    return {"ir": "yendo", "poder": "pudiendo"}.get(lemma) or _before_glide(_weak_stem(lemma), "iendo")


def _before_glide(stem: str, ending: str) -> str:
    """An i between vowels is written y: leyó, incluyendo."""
    return stem + ("y" + ending[1:] if re.search("(?:[aeo]|(?<![gq])u)$", stem) else ending)


def _subjunctive_stem(lemma: str, stressed: bool) -> str:
    if own := _listed(lemma, _I_FORMS):
        return own
    stem = _stressed_stem(lemma) if stressed or re.search("[^gq]uir$", lemma) else _weak_stem(lemma)
    return (_BEFORE_E if _class(lemma) == "a" else _BEFORE_A)(stem)


def _stressed_stem(lemma: str) -> str:
    stem = lemma[:-2]
    if re.search("[^gq]uir$", lemma):
        return stem + "y"
    if re.search("[^cg]uar$", lemma):
        return stem[:-1] + "ú"
    if own := _listed(lemma, {"reunir": "reún", "prohibir": "prohíb", "aislar": "aísl", "adquirir": "adquier"}):
        return own
    change = (family(lemma, _VOWELS) or ("", ""))[1]
    return _with_vowel(stem, change) if change else stem


def _weak_stem(lemma: str) -> str:
    """Before an ending without a stressed i, an -ir verb closes its vowel: pidió, durmiendo."""
    change = (family(lemma, _VOWELS) or ("", ""))[1]
    return _with_vowel(lemma[:-2], change[0]) if change and _class(lemma) == "i" else lemma[:-2]


def _with_vowel(stem: str, vowel: str) -> str:
    return re.sub("[eiou](?=(?:[^aeiou]|gu)*$)", vowel, stem, count=1)


def _listed(lemma: str, table: Mapping[str, str]) -> str:
    return "".join(family(lemma, table) or ())


def _class(lemma: str) -> str:
    return lemma[-2].replace("í", "i")
