"""Reads a noun phrase, and makes its words agree with its head."""

from collections.abc import Iterator

from metamorpho_tm.analysis.tokenizer import fold, is_word
from metamorpho_tm.analysis.tokens import NOMINAL, Token, Tokens
from metamorpho_tm.languages.romance.concord import CONCORDS, Concord
from metamorpho_tm.languages.romance.forms import Forms, is_adjectival, is_common, is_contraction
from metamorpho_tm.languages.romance.rules import Syntax


def head_of(phrase: Tokens) -> int | None:
    """The first noun. Failing that, the first word that is no determiner or preposition."""
    words = [i for i, token in enumerate(phrase) if is_word(token.surface) and token.pos not in ("DET", "ADP")]
    end = next((i for i in range(words[0], len(phrase)) if phrase[i].pos == "ADP"), len(phrase)) if words else 0
    near = [i for i in words if i < end]
    return next((i for i in near if phrase[i].pos in NOMINAL), next((i for i in near if phrase[i].pos != "NUM"), None))


def before_head(tokens: Tokens, head: int) -> Iterator[int]:
    """The places of a noun's determiners and of the adjectives before it, the nearest first."""
    determined = False
    for i in reversed(range(head)):
        token = tokens[i]
        if is_contraction(token):
            yield from () if determined else (i,)
            return
        if token.lemma in ("todo", "tout") and token.pos in ("DET", "ADJ", "PRON"):
            yield i
            return
        if token.pos == "DET" or (token.pos == "ADJ" and not determined):
            determined = token.pos == "DET" and token.feature("PronType") in ("Art", "Dem", "Prs")
            yield i
        elif token.pos != "NUM" or determined:
            return


def after_head(tokens: Tokens, head: int) -> Iterator[int]:
    """The places of the adjectives that follow a noun, past its name, adverbs and "and"."""
    seen = False
    for i in range(head + 1, len(tokens)):
        token = tokens[i]
        if is_adjectival(token):
            seen = True
            yield i
        elif not (token.pos == "ADV" or (token.pos == "CCONJ" if seen else _is_label(token))):
            return


def owners(tokens: Tokens, noun: int) -> Iterator[int]:
    """The nouns that this one is a complement of, the nearest first: "barra" for "barra de herramientas"."""
    linked = False
    for i in reversed(range(noun)):
        if tokens[i].pos in NOMINAL:
            yield i
            linked = False
        elif tokens[i].pos == "ADP":
            linked = True
        elif not (tokens[i].pos in ("DET", "NUM") or is_adjectival(tokens[i]) or (linked and tokens[i].pos == "ADV")):
            return


def with_concord(tokens: Tokens, forms: Forms, syntax: Syntax) -> list[Token]:
    """Mends what plainly disagrees with its noun. It sees whole stored sentences too, so any doubt leaves a word."""
    mended = list(tokens)
    for head, noun in enumerate(tokens):
        if noun.pos != "NOUN" or not is_common(noun.surface) or (head and not noun.surface.islower()):
            continue
        allowed, own = _allowed(noun, forms), forms.concord(noun)
        front = list(before_head(tokens, head))
        # In "el 5 de mayo" and "la 2 veces" a number stands between, and may be the head itself.
        if not (head and tokens[head - 1].pos == "NUM"):
            for i in front:
                if _may_mend(tokens, i, head) and not allowed & (shown := forms.concords(tokens[i])):
                    mended[i] = forms.agreeing(tokens[i], _nearest(own, allowed, shown))
        following = list(after_head(tokens, head))
        if following == [head + 1] and _is_surely_adjective(tokens[head + 1], forms, syntax):
            rivals = [tokens[i] for i in owners(tokens, head)]
            shown = forms.concords(tokens[head + 1])
            joined = any(token.pos == "CCONJ" or token.surface == "," for token in tokens[max(0, head - 4) : head])
            # A bare noun after a preposition may be half of an adverb: "d'abord", "de hecho".
            adverbial = head > 0 and tokens[head - 1].pos == "ADP" and not front and not rivals
            if not joined and not adverbial and not any(shown & _allowed(each, forms) for each in (noun, *rivals)):
                owner = noun if front or not rivals or rivals[0].pos != "NOUN" else rivals[0]
                concord = _nearest(forms.concord(owner), _allowed(owner, forms), shown)
                mended[head + 1] = forms.agreeing(tokens[head + 1], concord)
    return mended


def read_term(tokens: Tokens, forms: Forms, syntax: Syntax) -> list[Token]:
    """Tags the words of a term. A plural head is its own lemma, as the term has no singular: "datos"."""
    tagged = [_function_word(token, forms, syntax) if len(tokens) > 1 else token for token in tokens]
    words = [i for i, token in enumerate(tagged) if token.pos == "X"]
    if not words:
        return tagged
    head = words[0]
    first = forms.adjective_lemma(forms.rules.variants.get(low := fold(tagged[head].surface), low))
    if first in syntax.prenominal and head + 1 in words and not _is_only_adjective(tagged[head + 1], forms):
        tagged[head] = tagged[head]._replace(lemma=first, pos="ADJ")
        head += 1
    for i in (i for i in words if i >= head):
        follows_noun = i > head and (tagged[i - 1].pos in NOMINAL or tagged[i - 1].pos == "ADJ")
        tagged[i] = (follows_noun and _as_adjective(tagged[i], forms)) or _as_noun(tagged[i], forms)
    if tagged[head].pos == "NOUN":
        # The article or adjective that the term came with knows the gender better than the ending does.
        places = (*before_head(tagged, head), *after_head(tagged, head))
        shown = [{concord.gender for concord in forms.concords(tagged[i])} for i in places]
        gender = next((each.pop() for each in shown if len(each) == 1), forms.concord(tagged[head]).gender)
        tagged[head] = tagged[head]._replace(features=Concord(gender, forms.number(tagged[head])).on(""))
    return tagged


def _function_word(token: Token, forms: Forms, syntax: Syntax) -> Token:
    low = fold(token.surface)
    if low in syntax.prepositions:
        return forms.retag(token._replace(pos="ADP"))
    is_article = (found := forms.determiner(low)) and "PronType=Art" in found[1] and token.surface.islower()
    return forms.retag(token._replace(pos="DET")) if is_article else token


def _as_noun(token: Token, forms: Forms) -> Token:
    low = fold(token.surface)
    if not token.surface.islower() and not forms.is_noun(low) and not token.surface.isupper():
        return token._replace(pos="PROPN")
    plural = token._replace(pos="NOUN", features="Number=Plur")
    singular = forms.singular(plural)
    is_plural = (
        low not in forms.lexicon.genders and singular != low and (forms.is_noun(low) or low[-2:] in ("es", "as"))
    )
    noun = plural if is_plural else token._replace(pos="NOUN")
    return noun._replace(features=forms.concord(noun).on(""))


def _as_adjective(token: Token, forms: Forms) -> Token | None:
    low = fold(token.surface)
    lemma = forms.adjective_lemma(low)
    if not token.surface.islower() or (not lemma and forms.is_noun(low)):
        return None
    return token._replace(lemma=lemma or forms.rules.masculine(low), pos="ADJ")


def _is_only_adjective(token: Token, forms: Forms) -> bool:
    return bool(forms.adjective_lemma(fold(token.surface))) and not forms.is_noun(fold(token.surface))


def _is_surely_adjective(token: Token, forms: Forms, syntax: Syntax) -> bool:
    """The tagger takes any unknown word after a noun for one: "punto guía"."""
    known = forms.adjective_lemma(token.surface) or token.surface.endswith(syntax.participle_endings)
    return token.surface.islower() and bool(known)


def _is_label(token: Token) -> bool:
    return token.pos in ("PROPN", "NUM", "X") or (token.pos == "NOUN" and not token.surface.islower())


def _may_mend(tokens: Tokens, i: int, head: int) -> bool:
    """An adjective after one noun is not the next noun's, and a noun's own adjective may be a noun: "el nuevo"."""
    if tokens[i].pos == "ADJ":
        return i > 0 and (tokens[i - 1].pos == "DET" or is_contraction(tokens[i - 1]))
    return all(token.surface.islower() for token in tokens[i + 1 : head])


def _allowed(noun: Token, forms: Forms) -> set[Concord]:
    if noun.pos != "NOUN" or not is_common(noun.surface):
        return set(CONCORDS)
    low, singular = fold(noun.surface), forms.singular(noun)
    gender, number = forms.gender(singular), forms.number(noun)
    any_number = forms.plural(singular) == singular or (not forms.is_noun(low) and low.endswith("s"))
    sure = gender.sure and gender.value == forms.concord(noun).gender
    return {c for c in CONCORDS if (c.gender == gender.value or not sure) and (c.number == number or any_number)}


def _nearest(own: Concord, allowed: set[Concord], shown: set[Concord]) -> Concord:
    """Changes no more of a word's form than the noun is sure of."""
    genders, numbers = {c.gender for c in shown}, {c.number for c in shown}
    return max(sorted(allowed), key=lambda c: ((c.gender in genders) + (c.number in numbers), c == own))
