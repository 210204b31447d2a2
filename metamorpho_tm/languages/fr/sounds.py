"""French words whose form depends on the next sound: l'icône, d'un, cet objet, mon adresse, nouvel onglet."""

import re

from metamorpho_tm.analysis.tokenizer import fold
from metamorpho_tm.analysis.tokens import NOMINAL, Token, Tokens
from metamorpho_tm.languages.romance.concord import respelled
from metamorpho_tm.languages.word_lists import pairs

LIAISONS = pairs("cet:ce bel:beau nouvel:nouveau vieil:vieux")
_MASCULINES = {usual: form for form, usual in LIAISONS.items()}
_POSSESSIVES = pairs("ma:mon ta:ton sa:son")
_ELIDED = pairs("le:l' la:l' de:d' que:qu' ne:n' se:s' je:j' me:m' te:t' lorsque:lorsqu' puisque:puisqu'")
_FULL = {elided: full for full, elided in _ELIDED.items() if full != "la"}
# An aspirated h, and the vowels that begin like a consonant.
_NO_ELISION = re.compile(
    r"""h(?:a(?:ch|ck|ie|ill|in|ï|ll|lte$|m[abm]|meau|n[cdgnt]|r[acdegin]|rp|sa|sh|te|u[st]|v|yon)|â|é(?:ri[s]|ron|ros$)
    |e(?:nn|rs|urt)|être|i(?:bou|de|érarch|ppie|ss|t)|o(?:bb|c|ll|mard|n[gt]|qu|r[ds]|t|u|me)|u(?:b|ée|it|rl|tt|bl))
    |onz|oui$|ouistiti|y(?!eux$|$)""",
    re.VERBOSE,
)
_VOWEL = re.compile("[aàâæeéèêëiîïoôœuùûhy]")


def before_sound(tokens: Tokens) -> list[Token]:
    """From the right, since a word hears the next one as that is finally spelled."""
    mended = list(tokens)
    apostrophe = "’" if any("’" in token.surface for token in tokens) else "'"
    for i in reversed(range(len(tokens) - 1)):
        token, word = mended[i], fold(tokens[i].surface)
        form = _form(mended, i, word)
        if form != word:
            mended[i] = respelled(token, form.replace("'", apostrophe))
        if (form != word or form in _FULL) and mended[i + 1].spaced == form.endswith("'"):
            mended[i + 1] = mended[i + 1]._replace(spaced=not form.endswith("'"))
    return mended


def begins_with_vowel(word: str) -> bool | None:
    """None where usage varies or spelling does not tell, as for letters, abbreviations, numbers and quotations."""
    low = fold(word)
    if not low[0].isalpha() or (word[0].isupper() and word[1:2] in ("", "-")):
        return None
    if word[:2].isupper() and not word.endswith(("'", "’")):
        return True if low[0] in "aeiou" else None if low[0] in "fhlmnrsx" else False
    if word[0] in "HY":
        return None
    return bool(_VOWEL.match(low)) and not _NO_ELISION.match(low)


def _form(tokens: Tokens, i: int, word: str) -> str:
    token, following = tokens[i], tokens[i + 1]
    listed = word in _ELIDED or word in _FULL or word in LIAISONS or word in _MASCULINES
    if not (listed or word in ("si", "ma", "ta", "sa", "mon", "ton", "son")) or token.pos in (*NOMINAL, "X"):
        return word
    after, vowel = fold(following.surface), begins_with_vowel(following.surface)
    if word == "si" or (word == "s'" and token.pos == "SCONJ"):
        return "s'" if after in ("il", "ils") else "si"
    if vowel is None:
        return word
    if word in _ELIDED:
        # A pronoun after its verb, or a word that is only named, has no word to lean on: "de et à".
        leans = following.pos != "CCONJ" and (token.pos != "DET" or following.pos != "ADP")
        return _ELIDED[word] if vowel and leans else word
    if word in _FULL:
        return word if vowel else "la" if word == "l'" and _is_feminine(tokens, i) else _FULL[word]
    if token.pos == "DET" and word in (*_POSSESSIVES, *_POSSESSIVES.values()):
        usual = word[0] + "a" if word in _POSSESSIVES else word
        return _POSSESSIVES.get(usual, usual) if vowel else usual
    usual = LIAISONS.get(word, word)
    modifies = token.pos == "DET" or (token.pos == "ADJ" and following.pos in NOMINAL)
    return (_MASCULINES[usual] if vowel else usual) if modifies else word


def _is_feminine(tokens: Tokens, i: int) -> bool:
    noun = next((token for token in tokens[i + 1 : i + 4] if token.pos in NOMINAL), None)
    return (noun if noun and tokens[i].pos == "DET" else tokens[i]).feature("Gender") == "Fem"
