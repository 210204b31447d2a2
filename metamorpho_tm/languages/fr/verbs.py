"""The simple tenses of French verbs, the imperative and the non-finite forms."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from metamorpho_tm.languages.fr.nominals import adjective
from metamorpho_tm.languages.romance.concord import concord_of
from metamorpho_tm.languages.romance.endings import Endings, family
from metamorpho_tm.languages.word_lists import pairs


class _Stems(NamedTuple):
    singular: str
    weak: str
    """That of "nous" and "vous"."""
    strong: str
    """That of "ils"."""
    participle: str
    future: str
    past: str


# By the end of the infinitive, so that each serves a verb's compounds too.
_FAMILIES = pairs(
    """ir:i/iss/iss/i/ir/i dre:d/d/d/du/dr/di enir:ien/en/ienn/enu/iendr/in vrir:vre/vr/vr/vert/vrir/vri
    ffrir:ffre/ffr/ffr/ffert/ffrir/ffri cueillir:cueille/cueill/cueill/cueilli/cueiller/cueilli
    ^partir:par/part/part/parti/partir/parti repartir:repar/repart/repart/reparti/repartir/reparti
    sortir:sor/sort/sort/sorti/sortir/sorti entir:en/ent/ent/enti/entir/enti servir:ser/serv/serv/servi/servir/servi
    ralentir:ralenti/ralentiss/ralentiss/ralenti/ralentir/ralenti dormir:dor/dorm/dorm/dormi/dormir/dormi
    courir:cour/cour/cour/couru/courr/couru mourir:meur/mour/meur/mort/mourr/mouru fuir:fui/fuy/fui/fui/fuir/fui
    quérir:quier/quér/quièr/quis/querr/qui prendre:prend/pren/prenn/pris/prendr/pri mettre:met/mett/mett/mis/mettr/mi
    battre:bat/batt/batt/battu/battr/batti indre:in/ign/ign/int/indr/igni soudre:sou/solv/solv/solu/soudr/solu
    uire:ui/uis/uis/uit/uir/uisi crire:cri/criv/criv/crit/crir/crivi lire:li/lis/lis/lu/lir/lu
    dire:di/dis/dis/dit/dir/di suffire:suffi/suffis/suffis/suffi/suffir/suffi rire:ri/ri/ri/ri/rir/ri
    faire:fai/fais/fass/fait/fer/fi taire:tai/tais/tais/tu/tair/tu
    traire:trai/tray/trai/trait/trair/ plaire:plai/plais/plais/plu/plair/plu
    aître:ai/aiss/aiss/u/aîtr/u ^naître:nai/naiss/naiss/né/naîtr/naqui croître:croi/croiss/croiss/cru/croîtr/cru
    suivre:sui/suiv/suiv/suivi/suivr/suivi vivre:vi/viv/viv/vécu/vivr/vécu croire:croi/croy/croi/cru/croir/cru
    boire:boi/buv/boiv/bu/boir/bu clure:clu/clu/clu/clu/clur/clu inclure:inclu/inclu/inclu/inclus/inclur/inclu
    rompre:romp/romp/romp/rompu/rompr/rompi vaincre:vainc/vainqu/vainqu/vaincu/vaincr/vainqui
    voir:voi/voy/voi/vu/verr/vi prévoir:prévoi/prévoy/prévoi/prévu/prévoir/prévi cevoir:çoi/cev/çoiv/çu/cevr/çu
    devoir:doi/dev/doiv/dû/devr/du pouvoir:peu/pouv/peuv/pu/pourr/pu vouloir:veu/voul/veul/voulu/voudr/voulu
    savoir:sai/sav/sav/su/saur/su valoir:vau/val/val/valu/vaudr/valu falloir:fau/fall/fall/fallu/faudr/fallu
    mouvoir:meu/mouv/meuv/mu/mouvr/mu ^avoir:a/av/ai/eu/aur/eu ^être:e/ét/soi/été/ser/fu
    ^aller:va/all/aill/allé/ir/alla envoyer:envoie/envoy/envoi/envoyé/enverr/envoya"""
)
_OWN_TENSES = {
    "Ind Pres": pairs(
        """^être:suis/es/est/sommes/êtes/sont ^avoir:ai/as/a/avons/avez/ont ^aller:vais/vas/va/allons/allez/vont
        faire:fais/fais/fait/faisons/faites/font ^dire:dis/dis/dit/disons/dites/disent
        pouvoir:peux/peux/peut/pouvons/pouvez/peuvent vouloir:veux/veux/veut/voulons/voulez/veulent
        aître:ais/ais/aît/aissons/aissez/aissent"""
    ),
    "Sub Pres": pairs(
        """^être:sois/sois/soit/soyons/soyez/soient ^avoir:aie/aies/ait/ayons/ayez/aient
        faire:fasse/fasses/fasse/fassions/fassiez/fassent pouvoir:puisse/puisses/puisse/puissions/puissiez/puissent
        savoir:sache/saches/sache/sachions/sachiez/sachent vouloir:veuille/veuilles/veuille/voulions/vouliez/veuillent
        falloir://faille///"""
    ),
    "Imp": pairs(
        """^être:/sois//soyons/soyez/ ^avoir:/aie//ayons/ayez/ savoir:/sache//sachons/sachez/
        vouloir:/veuille//veuillons/veuillez/ ^aller:/va//allons/allez/"""
    ),
}
_STRONG = Endings(
    r"(?<=[ou])y:i (?<=app)el:ell (?<=nouv)el:ell (?<=j)et:ett [eé]([^aeiouyxéè]|[bcdgtv]r|[bg]l|ch|gu|gn):è\1"
)
_SOFT = Endings("c:ç g:ge")
_TO_PLURAL = Endings("^est:sont ^a:ont ait:aient ra:ront (?<=e):nt (?<=d):ent it:issent")
_TO_SINGULAR = Endings("^sont:est ^ont:a aient:ait ront:ra issent:it (?<=e)nt:")


def conjugate(lemma: str, features: Mapping[str, str]) -> str | None:
    if not (stems := _stems(lemma)):
        return None
    form, mood = features.get("VerbForm", "Fin" if "Person" in features else "Inf"), features.get("Mood", "Ind")
    if form == "Inf":
        return lemma
    if form == "Ger" or (form == "Part" and features.get("Tense") == "Pres"):
        return {"avoir": "ayant", "savoir": "sachant"}.get(lemma) or _joined(stems.weak, "ant")
    if form == "Part":
        return stems.participle if lemma in ("être", "pouvoir") else adjective(stems.participle, concord_of(features))
    if features.get("Person", "3") not in ("1", "2", "3"):
        return None
    person = int(features.get("Person", "3")) - 1 + 3 * (features.get("Number") == "Plur")
    return _finite(lemma, stems, mood if mood in ("Cnd", "Imp") else f"{mood} {features.get('Tense', 'Pres')}", person)


def renumber(form: str, plural: bool) -> str:
    return (_TO_PLURAL if plural else _TO_SINGULAR)(form)


def _finite(lemma: str, stems: _Stems, tense: str, person: int) -> str | None:
    if own := family(lemma, _OWN_TENSES.get(tense, {})):
        form = own[1].split("/")[person]
        return own[0] + form if form else None
    match tense:
        case "Ind Pres":
            return _present(stems, person)
        case "Imp":
            # The singular has no s after e, so it is the form of "je".
            return _finite(lemma, stems, "Ind Pres", 0 if person == 1 else person) if person in (1, 3, 4) else None
        case "Sub Pres":
            return (stems.weak if person in (3, 4) else stems.strong) + "e/es/e/ions/iez/ent".split("/")[person]
        case "Ind Imp" | "Cnd":
            return _joined(
                stems.future if tense == "Cnd" else stems.weak, "ais/ais/ait/ions/iez/aient".split("/")[person]
            )
        case "Ind Fut":
            return stems.future + "ai/as/a/ons/ez/ont".split("/")[person]
        case "Ind Past" if lemma.endswith("er"):
            return _joined(stems.weak, "ai/as/a/âmes/âtes/èrent".split("/")[person])
        case "Ind Past" if stems.past and person not in (3, 4):
            return stems.past + "s/s/t///rent".split("/")[person]
    return None


def _present(stems: _Stems, person: int) -> str:
    if person >= 3:
        return stems.strong + "ent" if person == 5 else _joined(stems.weak, "ons" if person == 3 else "ez")
    if stems.singular.endswith("e"):
        return stems.singular + "s" * (person == 1)
    return stems.singular + ("s" if person < 2 else "" if stems.singular[-1] in "dtc" else "t")


def _stems(lemma: str) -> _Stems | None:
    if found := family(lemma, _FAMILIES):
        return _Stems(*(stem and found[0] + stem for stem in found[1].split("/")))
    if not re.search(".er$", lemma):
        return None
    weak, strong = lemma[:-2], _STRONG(lemma[:-2])
    # "Préférer" keeps its é in the future.
    future = lemma if weak.replace("é", "è") == strong.replace("é", "è") else strong + "er"
    return _Stems(strong + "e", weak, strong, weak + "é", future, weak + "a")


def _joined(stem: str, ending: str) -> str:
    """C and g stay soft: plaçons, changeait."""
    return (_SOFT(stem) if ending[0] in "aâo" else stem) + ending
