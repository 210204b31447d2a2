"""The forms of French nouns and adjectives."""

from metamorpho_tm.languages.romance.concord import Concord
from metamorpho_tm.languages.romance.endings import Endings
from metamorpho_tm.languages.word_lists import pairs, words

_PLURALS = pairs(
    """œil:yeux ciel:cieux monsieur:messieurs madame:mesdames travail:travaux vitrail:vitraux corail:coraux bail:baux
    émail:émaux bijou:bijoux caillou:cailloux chou:choux genou:genoux hibou:hiboux pneu:pneus bleu:bleus bal:bals
    carnaval:carnavals festival:festivals récital:récitals fatal:fatals naval:navals natal:natals banal:banals
    tout:tous après-midi:après-midi"""
)
_PLURAL = Endings("(?<=[sxz]): (?<=[aeœ]u):x al:aux :s")
# In a compound that begins with one of these, only the last part is a noun.
_FIXED_FIRST_PARTS = words(
    """sous sur en arrière avant après demi mi semi non anti auto micro macro mini multi vice ex e pré post contre hors
    porte pare presse garde haut plate week pop"""
)
_FEMININES = pairs(
    """beau:belle nouveau:nouvelle jumeau:jumelle vieux:vieille fou:folle mou:molle blanc:blanche franc:franche
    sec:sèche public:publique turc:turque grec:grecque long:longue frais:fraîche doux:douce faux:fausse roux:rousse
    bas:basse gras:grasse gros:grosse épais:épaisse las:lasse nul:nulle gentil:gentille favori:favorite malin:maligne
    bénin:bénigne bref:brève tiers:tierce dû:due sot:sotte paysan:paysanne meilleur:meilleure dissous:dissoute"""
)
_FEMININE = Endings(
    r"""(?<=e): (compl|concr|discr|secr|inqui|désu)et:\1ète (?<=j)eur:eure (?<=min)eur:eure (?<=éri)eur:eure
    (?<=[acuis]t)eur:rice eur:euse (?<=el):le (?<=eil):le (?<=[eo]n):ne (?<=et):te er:ère f:ve x:se gu:guë :e"""
)
_INVARIABLE = words("standard super extra web marron orange arrière avant audio vidéo bêta chic")

singular = Endings("eaux:eau (?<=[yb])aux:au aux:al (?<=[eœo]u)x: (?<!s)s:")
masculine = Endings(
    r"""elles?:el ennes?:en onnes?:on ives?:if euses?:eux ères?:er trices?:teur ales?:al aux:al
    (é|i|(?<![qg])u|[ae]nt|is|ert|it|eur|ain|int)es?:\1 (?<![ia])s:"""
)


def plural(noun: str) -> str:
    if noun in _PLURALS:
        return _PLURALS[noun]
    first, *rest = noun.split("-")
    if not rest:
        return _PLURAL(noun)
    if first in _FIXED_FIRST_PARTS or first.endswith("o"):
        return "-".join((first, *rest[:-1], plural(rest[-1])))
    # Mots-clés, but arcs-en-ciel.
    return "-".join((plural(first), *(rest if len(rest) > 1 or "'" in rest[0] else map(plural, rest))))


def adjective(lemma: str, concord: Concord) -> str:
    if lemma in _INVARIABLE:
        return lemma
    front, hyphen, last = lemma.rpartition("-")
    form = (_FEMININES.get(last) or _FEMININE(last)) if concord.is_feminine else last
    return front + hyphen + (plural(form) if concord.is_plural else form)
