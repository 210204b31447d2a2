"""Moves a Hungarian verb's particle: "megnyitja", "nyissa meg"."""

from metamorpho_tm.analysis.tokens import Token
from metamorpho_tm.composing.candidate import Word
from metamorpho_tm.languages.editing import in_case_of
from metamorpho_tm.languages.hu.forms import is_known
from metamorpho_tm.languages.hu.verb_stems import PREFIXES
from metamorpho_tm.languages.word_lists import words as word_list

# They only look like a particle and a verb. The list is model-written.
_INSEPARABLE = word_list(
    """ellenőriz ellenőrzik ellenez ellensúlyoz felel felejt feltételez fellebbez felvételizik felesel beszél
    befolyásol becsül kiált kiabál kivitelez kifogásol kivonatol kirándul kísér lehet lesz lebeg legel lehel lelkesít
    elemez elegyít megy visszhangzik körvonalaz közvetít"""
)
_LONGEST_FIRST = sorted(PREFIXES, key=lambda prefix: (-len(prefix), prefix))


def placed(words: list[Word], head: int, after: bool) -> tuple[list[Word], int]:
    """The words with the particle of the verb at `head` after it or joined to its front, and the verb's place."""
    verb = words[head].token
    following = words[head + 1].token.surface if head + 1 < len(words) else ""
    if following in PREFIXES:
        is_focused = head > 0 and words[head - 1].token.pos != "DET"
        if after or is_focused:
            return words, head
        surface = in_case_of(following + verb.surface.lower(), verb.surface)
        joined = verb._replace(surface=surface, lemma=following + verb.lemma.lower())
        return [*words[:head], words[head]._replace(token=joined), *words[head + 2 :]], head
    prefix = _prefix(verb.lemma.lower()) if after else ""
    if not prefix or not verb.surface.lower().startswith(prefix):
        return words, head
    stem = verb._replace(surface=in_case_of(verb.surface[len(prefix) :], verb.surface), lemma=verb.lemma[len(prefix) :])
    parts = [words[head]._replace(token=token) for token in (stem, Token(prefix, prefix, "PART"))]
    return [*words[:head], *parts, *words[head + 1 :]], head


def verb_first(words: list[Word], head: int) -> tuple[list[Word], int]:
    """What stands before the verb in a statement follows it in a command: "döntést hoz", "hozzon döntést"."""
    if not head or any(word.token.surface.lower() in ("nem", "ne", "sem", "se") for word in words[:head]):
        return words, head
    end = head + 1 + (head + 1 < len(words) and words[head + 1].token.surface in PREFIXES)
    return [*words[head:end], *words[:head], *words[end:]], 0


def _prefix(lemma: str) -> str:
    if lemma in _INSEPARABLE:
        return ""
    fitting = (p for p in _LONGEST_FIRST if lemma.startswith(p) and len(lemma) > len(p) + 1)
    return next((prefix for prefix in fitting if is_known(lemma[len(prefix) :], "VERB")), "")
