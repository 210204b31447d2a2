"""The commonest negations of languages that have no folder, so that a changed one is noticed. Model-written."""

_WORDS = {
    "cs": "ne není nejsou nelze nikdy nic žádný žádná žádné bez ani",
    "da": "ikke ingen intet aldrig uden hverken",
    "el": "δεν μη μην όχι ποτέ χωρίς ούτε",
    "fi": "ei en et emme ette eivät älä älkää ilman eikä",
    "hr": "ne nije nisu nema nikad nikada ništa bez niti",
    "it": "non no mai niente nulla nessun nessuno nessuna senza né",
    "nb": "ikke ingen intet aldri uten verken",
    "nl": "niet geen nooit niets niemand zonder noch",
    "pl": "nie nigdy nic żaden żadna żadne bez ani",
    "pt": "não nunca jamais nada ninguém nenhum nenhuma sem nem",
    "ro": "nu niciodată nimic niciun nicio fără nici",
    "ru": "не нет ни никогда ничего нельзя без",
    "sk": "nie nemožno nikdy nič žiadny žiadna žiadne bez ani",
    "sv": "inte ej ingen inget inga aldrig utan varken",
    "tr": "değil yok hiç asla",
    "uk": "не ні немає ніколи нічого без",
}
NEGATIONS = {code: frozenset(words.split()) for code, words in _WORDS.items()}
NEGATIONS["no"] = NEGATIONS["nb"]
