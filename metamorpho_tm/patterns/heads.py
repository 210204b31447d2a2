"""The pattern compiler's linguistics: the heads of a simple line, on either side."""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache

from metamorpho_tm.analysis.tokenizer import bare_token, is_word
from metamorpho_tm.analysis.tokens import NOMINAL, Token, Tokens, format_features
from metamorpho_tm.languages import language_for
from metamorpho_tm.languages.language import Language
from metamorpho_tm.patterns.forms import VERBAL, articles_of
from metamorpho_tm.patterns.pattern import FOUND_HEAD, Pattern, Setting, TargetTerm

_HEAD_POS = {"NP": "NOUN", "VP": "VERB"}
_FORMS = {
    "NOUN": ("Number=Sing", "Number=Plur"),
    "VERB": (
        "VerbForm=Inf",
        "Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin",
        "Mood=Ind|Tense=Past|VerbForm=Fin",
        "Tense=Past|VerbForm=Part",
        "VerbForm=Ger",
    ),
}
# What the tagger is shown in the place of a gap.
_STAND_INS = {"en": "things", "hu": "dolog"}
_SUBJECTS = {"hu": "Ez"}
_HEAD_FINAL = frozenset({"hu"})
_BEFORE_VERB = frozenset({"ADV", "PART", "AUX", "PRON", "DET", "ADP", "SCONJ", "CCONJ", "NUM"})


def with_heads(patterns: Sequence[Pattern], language: Language) -> list[Pattern]:
    """Each simple line for a noun or verb phrase gets a source head, which matches in every form."""
    simple = [p for p in patterns if p.category in _HEAD_POS and not p.head and p.kind == "user"]
    if not language.model:
        # Nothing tells the head, so any word may be inflected.
        done = {p: replace(p, source=tuple(term._replace(inflected=True) for term in p.source)) for p in simple}
    else:
        stand_in = _STAND_INS.get(language.code, "x")
        sides = [[bare_token(min(term.words, default=stand_in)) for term in p.source] for p in simple]
        tagged = language.analyser(sides) if sides else []
        done = {p: _with_head(p, tokens, language) for p, tokens in zip(simple, tagged, strict=True)}
    return [done.get(pattern, pattern) for pattern in patterns]


def _with_head(pattern: Pattern, tokens: Tokens, language: Language) -> Pattern:
    gaps = [not term.words for term in pattern.source]
    place = _head(pattern.category, tokens, gaps, language)
    if place is None:
        return replace(pattern, head=next((term.link for term in pattern.source if term.link), 0))
    term, pos = pattern.source[place], _HEAD_POS[pattern.category]
    if term.link:
        return replace(pattern, head=term.link)
    word = tokens[place].surface
    made = ((language.grammar.inflect(word, pos, features), features) for features in _FORMS[pos])
    forms = [Token(form, word, pos, features) for form, features in made if form]
    if tokens[place].lemma.lower() != word and tokens[place].pos == pos:
        # It is written in an inflected form, which is then the only one meant: "glasses".
        forms = [tokens[place]]
    forms.sort(key=lambda form: form.surface != word)
    term = term._replace(words=term.words | {form.surface for form in forms}, link=FOUND_HEAD, inflected=True)
    source = (*pattern.source[:place], term, *pattern.source[place + 1 :])
    return replace(pattern, source=source, head=FOUND_HEAD, head_forms=tuple(forms))


def _head(category: str, tokens: Tokens, gaps: Sequence[bool], language: Language) -> int | None:
    words = [i for i, token in enumerate(tokens) if not gaps[i] and is_word(token.surface)]
    if not words:
        return None
    if category == "VP":
        first = tokens[words[0]]
        # Out of context, a tagger often takes a verb for a noun.
        if first.pos not in _BEFORE_VERB and not first.feature("Case") and language.code not in _HEAD_FINAL:
            return words[0]
        verbs = [i for i in words if tokens[i].pos == "VERB"] or [i for i in words if tokens[i].pos == "AUX"]
        finite = [i for i in verbs if tokens[i].feature("VerbForm") == "Fin"]
        unmarked = [i for i in words if tokens[i].feature("Case") in ("", "Nom") and tokens[i].pos not in _BEFORE_VERB]
        return (finite * (language.code in _HEAD_FINAL) or verbs or unmarked[-1:] or words)[0]
    end = len(tokens)
    for i in range(words[0] + 1, end):
        opens_modifier = tokens[i].pos in ("ADP", "SCONJ", "PART", "PRON") and tokens[i - 1].surface != "-"
        if tokens[i].surface in "(," or (opens_modifier and language.code not in _HEAD_FINAL and i < end - 1):
            end = i
            break
    last = max(i for i in range(end) if gaps[i] or i in words)
    named = gaps[last] and last - 1 in words and tokens[last - 1].pos in NOMINAL and language.code not in _HEAD_FINAL
    return last - 1 if named else last


@lru_cache(maxsize=4096)
def analysed_target(pattern: Pattern, language_code: str) -> tuple[TargetTerm, ...]:
    """The target with tags and its head. Made when it is first needed, since most patterns never are."""
    language, terms = language_for(language_code), list(pattern.target)
    if pattern.kind == "stored" or not language.model or not terms:
        return pattern.target
    tokens = [term.token or _stand_in(term, language) for term in terms]
    if pattern.kind == "user" and any(term.token and is_word(term.token.surface) for term in terms):
        tokens = _tagged(tokens, pattern, language)
    for i, term in enumerate(terms):
        if term.token and term.token.pos == "X" and not (term.settings or term.link):
            article = articles_of(language_code).get(term.token.surface.lower())
            before_noun = i + 1 < len(terms) and (pattern.kind == "base" or not terms[i + 1].token)
            token = article._replace(surface=term.token.surface) if article and before_noun else tokens[i]
            terms[i] = term._replace(token=token)
        elif term.token and term.token.pos == "X" and tokens[i].pos in VERBAL and pattern.kind == "user":
            terms[i] = term._replace(token=tokens[i])
    if pattern.category in _HEAD_POS and not any(term.link == pattern.head != 0 for term in terms):
        gaps = [not term.token or bool(term.link) for term in terms]
        place = _head(pattern.category, tokens, gaps, language)
        if place is not None and pattern.kind == "user":
            terms[place] = _as_head(terms[place], pattern)
    return tuple(terms)


def _tagged(words: Tokens, pattern: Pattern, language: Language) -> list[Token]:
    """An object needs a verb, which the tagger may take for a name where it opens the sentence."""
    bare = [bare_token(word.surface, word.spaced) for word in words]
    tokens = language.tag([bare])[0]
    has_object = any(Setting("Case", "Acc") in term.settings for term in pattern.target)
    subject = _SUBJECTS.get(language.code)
    if subject and has_object and pattern.category == "S" and not any(token.pos in VERBAL for token in tokens):
        first = language.tag([[bare_token(subject), bare_token(bare[0].surface.lower()), *bare[1:]]])[0][1]
        if first.pos == "VERB":
            return [first._replace(surface=bare[0].surface, spaced=bare[0].spaced), *tokens[1:]]
    return tokens


def _as_head(term: TargetTerm, pattern: Pattern) -> TargetTerm:
    """A word alone is often tagged wrongly, and is then more likely in its dictionary form."""
    token = term.token
    if not token:
        return term
    if pattern.category == "VP":
        believed = token.pos in VERBAL and token.feature("VerbForm") in ("Fin", "Inf")
    else:
        believed = token.pos in NOMINAL and token.feature("Case") in ("Nom", "")
    bare = Token(token.surface, token.surface, _HEAD_POS[pattern.category])
    return term._replace(token=token if believed else bare, link=pattern.head or FOUND_HEAD)


def _stand_in(term: TargetTerm, language: Language) -> Token:
    word = _STAND_INS.get(language.code, "x")
    features = format_features({setting.name: setting.value for setting in term.settings if not setting.link})
    return bare_token(language.grammar.inflect(word, "NOUN", features) or word, term.spaced)
