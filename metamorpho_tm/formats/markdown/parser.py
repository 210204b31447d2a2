"""markdown-it, set up to say where its tokens end and to know the codes of site generators."""

import re
from collections.abc import Callable
from functools import cache

from markdown_it import MarkdownIt, rules_inline
from markdown_it.rules_inline import StateInline
from mdit_py_plugins.dollarmath.index import math_block_dollar
from mdit_py_plugins.footnote.index import footnote_def

from metamorpho_tm.formats.html.tokens import TEMPLATE
from metamorpho_tm.formats.html.walker import MAX_NESTING

Rule = Callable[[StateInline, bool], bool]

_CODE = re.compile(
    # A formula by Pandoc's rule, which leaves "$5 or $6" alone.
    rf"(?P<code>{TEMPLATE}|\$\$[^$]+\$\$|\$(?![\s$])[^$\n`]+(?<![\s\\])\$(?!\d))"
    # A footnote's mark, and the identifier and classes of a heading.
    r"|\[\^[^\s\[\]]+\](?!\()|\{(?::\s?|(?=[#.][^\W\d]))[^{}\n]+\}"
)
_OPENING = re.compile(r"\[[ xX]\](?=\s)|\[![A-Za-z]+\][+-]?(?=\s|$)|:::+[ \t]*[\w-]*|(?:!!!|\?\?\?\+?) [a-z-]+")
"""A task's box, the kind of an alert or an admonition, and the fence of a container."""
_CLOSING = re.compile(r"(?<=\n):::+$")


class _Parser(MarkdownIt):
    """Addresses are only passed through, so none is changed or refused."""

    def validateLink(self, url: str) -> bool:
        return True

    def normalizeLink(self, url: str) -> str:
        return url


@cache
def parser() -> MarkdownIt:
    markdown = _Parser("commonmark", {"maxNesting": MAX_NESTING, "inline_definitions": True})
    markdown.enable(["table", "strikethrough"]).disable(["inline", "text_join"])
    markdown.block.ruler.before("reference", "footnote", footnote_def, {"alt": ["paragraph", "reference"]})
    markdown.block.ruler.before("fence", "formula", math_block_dollar(allow_blank_lines=False))
    markdown.inline.ruler.before("text", "code", _ending(_code))
    rules = {"link": rules_inline.link, "image": rules_inline.image, "autolink": rules_inline.autolink}
    for name, rule in {**rules, "backticks": rules_inline.backtick}.items():
        markdown.inline.ruler.at(name, _ending(rule))
    return markdown


def _code(state: StateInline, silent: bool) -> bool:
    if silent and state.src[state.pos] == "[":
        # markdown-it would take it for a link inside a link's text.
        return False
    place = state.src, state.pos, state.posMax
    found = _CODE.match(*place) or _CLOSING.match(*place) or (None if state.pos else _OPENING.match(*place))
    if not found:
        return False
    if not silent:
        state.push(found.lastgroup or "mark", "", 0)
    state.pos = found.end()
    return True


def _ending(rule: Rule) -> Rule:
    def noting(state: StateInline, silent: bool) -> bool:
        count = len(state.tokens)
        matched = rule(state, silent)
        if matched and len(state.tokens) > count:
            state.tokens[-1].meta["end"] = state.pos
        return matched

    return noting
