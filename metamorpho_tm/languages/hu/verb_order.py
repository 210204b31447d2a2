"""Moves a Hungarian verb and its particle: "megnyitja", "nyissa meg"."""

from metamorpho_tm.analysis.tokens import Token, Tokens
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


def place_particle(tokens: Tokens, head: int, after: bool) -> tuple[list[Token], int]:
    verb = tokens[head]
    following = tokens[head + 1].surface if head + 1 < len(tokens) else ""
    if following in PREFIXES:
        is_focused = head > 0 and tokens[head - 1].pos != "DET"
        if after or is_focused:
            return [verb], 1
        surface = in_case_of(following + verb.surface.lower(), verb.surface)
        return [verb._replace(surface=surface, lemma=following + verb.lemma.lower())], 2
    prefix = _prefix(verb.lemma.lower()) if after else ""
    if not prefix or not verb.surface.lower().startswith(prefix):
        return [verb], 1
    stem = verb._replace(surface=in_case_of(verb.surface[len(prefix) :], verb.surface), lemma=verb.lemma[len(prefix) :])
    return [stem, Token(prefix, prefix, "PART")], 1


def command_order(tokens: Tokens, head: int) -> list[int]:
    """What stands before the verb in a statement follows it in a command: "döntést hoz", "hozzon döntést"."""
    if any(token.surface.lower() in ("nem", "ne", "sem", "se") for token in tokens[:head]):
        return list(range(len(tokens)))
    end = head + 1 + (head + 1 < len(tokens) and tokens[head + 1].surface in PREFIXES)
    return [*range(head, end), *range(head), *range(end, len(tokens))]


def _prefix(lemma: str) -> str:
    if lemma in _INSEPARABLE:
        return ""
    fitting = (p for p in _LONGEST_FIRST if lemma.startswith(p) and len(lemma) > len(p) + 1)
    return next((prefix for prefix in fitting if is_known(lemma[len(prefix) :], "VERB")), "")
