"""Hungarian nouns that manuals use and treebanks hardly do. The list is model-written."""

from collections.abc import Iterator

from treebank import Word

_FEATURES = (
    "Case=Nom|Number=Sing",
    "Case=Acc|Number=Sing",
    "Case=Nom|Number=Plur",
    "Case=Nom|Number=Sing|Number[psor]=Sing|Person[psor]=3",
)
# The stem, and after it the endings for the features above.
_NOUNS = """adapter:t:ek:e akkumulátor:t:ok:a algoritmus:t:ok:a archívum:ot:ok:a argumentum:ot:ok:a attribútum:ot:ok:a
bájt:ot:ok:ja billentyű:t:k:je bit:et:ek:je böngésző:t:k:je csatlakozó:t:k:ja csavar:t:ok:ja csomópont:ot:ok:ja
diagram:ot:ok:ja diódá:t:k:ja domain:t:ek:je fájl:t:ok:ja fejléc:et:ek:e fül:et:ek:e gomb:ot:ok:ja grafikon:t:ok:ja
ikon:t:ok:ja index:et:ek:e kábel:t:ek:e kapcsoló:t:k:ja karakter:t:ek:e kijelző:t:k:je kliens:t:ek:e konzol:t:ok:ja
kurzor:t:ok:a lábléc:et:ek:e link:et:ek:je makró:t:k:ja mappá:t:k:ja margó:t:k:ja mátrix:ot:ok:a menü:t:k:je
mező:t:k:je modem:et:ek:je modul:t:ok:ja monitor:t:ok:a objektum:ot:ok:a operátor:t:ok:a panel:t:ek:je
paraméter:t:ek:e pixel:t:ek:e processzor:t:ok:a profil:t:ok:ja protokoll:t:ok:ja rekord:ot:ok:ja
sablon:t:ok:ja sáv:ot:ok:ja sémá:t:k:ja szelep:et:ek:e szenzor:t:ok:a szerver:t:ek:e szintaxis:t:ok:a szkenner:t:ek:e
szkript:et:ek:je szoftver:t:ek:e szótár:at:ak:a szűrő:t:k:je tálcá:t:k:ja tár:at:ak:a tengely:t:ek:e tömb:öt:ök:je
vektor:t:ok:a csúszká:t:k:ja cellá:t:k:ja palettá:t:k:ja címké:t:k:je képernyő:t:k:je kazettá:t:k:ja"""
_SHORT = {"á": "a", "é": "e"}


def words() -> Iterator[Word]:
    for entry in _NOUNS.split():
        stem, *endings = entry.split(":")
        lemma = stem[:-1] + _SHORT.get(stem[-1], stem[-1])
        for form, features in zip((lemma, *(stem + ending for ending in endings)), _FEATURES, strict=True):
            yield Word(form, lemma, "NOUN", features)
