"""Reads a file of rules. Each is parsed by itself, so that a fault in one leaves the others working."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

import regex
from lxml import etree

from metamorpho_tm.transfer.converters import CONVERTERS
from metamorpho_tm.transfer.rule import Order, Rule

_COMMENT = re.compile(r"(<!\[CDATA\[.*?\]\]>)|<!--.*?-->|<\?.*?\?>", re.DOTALL)
_START = re.compile(r"<(?:(rule)|instance)[\s>]", re.IGNORECASE)
_RULE_END = re.compile(r"</rule\s*>", re.IGNORECASE)
_PART_END = re.compile(r"</(?:instance|source|target|orders)\s*>|<rules\s[^<>]*/>", re.IGNORECASE)
_PARTS = ("instance", "source", "target", "orders", "rules", "name", "description")
_TAG = re.compile(r"<[^<>]*>")
_LONGEST_EXPRESSION = 5000
_LARGE_COUNT = re.compile(r"(?<!\\)\{(\d+)(?:,\d*)?\}")
_MOST_REPEATS = 100_000


@dataclass(frozen=True, slots=True)
class RuleFile:
    rules: tuple[Rule, ...]
    problems: tuple[tuple[int, str], ...]
    """The line and the cause of each fault."""


class _Fault(Exception):
    def __init__(self, line: int | None, cause: str) -> None:
        self.line, self.cause = line or 1, cause


def read_rules(text: str, name: str) -> RuleFile:
    text = _COMMENT.sub(lambda found: found[1] or "\n" * found[0].count("\n"), re.sub("\r\n?", "\n", text))
    rules, problems = [], []
    for line, markup in _pieces(text):
        try:
            rules.append(_rule(markup, line, name))
        except _Fault as fault:
            problems.append((line + fault.line - 1, fault.cause))
    if not (rules or problems) and _TAG.sub("", text).strip():
        problems.append((1, "There is no rule here. A rule has <instance>, <source>, <target> and <orders>."))
    return RuleFile(tuple(rules), tuple(problems))


def _pieces(text: str) -> Iterator[tuple[int, str]]:
    """Each rule with its first line. The paper prints rules one after the other, with no element around them."""
    starts, enclosed_until = [], 0
    for found in _START.finditer(text):
        if found[1]:
            end = _RULE_END.search(text, found.end())
            enclosed_until = end.end() if end else found.end()
        if found[1] or found.start() >= enclosed_until:
            starts.append(found)
    line, counted = 1, 0
    for found, stop in zip(starts, [*(each.start() for each in starts[1:]), len(text)], strict=False):
        start = found.start()
        line, counted = line + text.count("\n", counted, start), start
        ends = (_RULE_END if found[1] else _PART_END).finditer(text, start, stop)
        markup = text[start : max((end.end() for end in ends), default=stop)]
        yield line, markup if found[1] else f"<rule>{markup}</rule>"


def _rule(markup: str, line: int, name: str) -> Rule:
    try:
        root = etree.fromstring(markup.encode("utf-8", "replace"), etree.XMLParser(resolve_entities=False))
    except etree.XMLSyntaxError as error:
        cause = re.sub(r",? line \d+(, column \d+)?", "", error.msg)
        raise _Fault(error.lineno, f"This is not sound XML ({cause}). Write < as &lt; and & as &amp;.") from error
    parts = {str(child.tag).lower(): child for child in root}
    if strange := next((tag for tag in parts if tag not in _PARTS), None):
        raise _Fault(parts[strange].sourceline, f"<{strange}> is no part of a rule.")
    if missing := next((tag for tag in ("instance", "target") if tag not in parts), None):
        raise _Fault(1, f"The rule has no <{missing}>.")
    instance, target = _expression(parts["instance"]), _expression(parts["target"])
    source = _expression(parts["source"]) if "source" in parts else instance
    orders = tuple(_order(order, instance.groups) for order in parts.get("orders", ())) or (Order(0),)
    converter = parts["rules"].get("className", "").strip() if "rules" in parts else ""
    if converter and converter not in CONVERTERS:
        known = ", ".join(CONVERTERS)
        raise _Fault(parts["rules"].sourceline, f"There is no converter named {converter}. These exist: {known}.")
    title = f' "{root.get("name")}"' if root.get("name") else ""
    return Rule(
        f"The rule{title} in {name}, line {line}", line, instance, source, target, orders, CONVERTERS.get(converter)
    )


def _expression(element: etree._Element) -> regex.Pattern[str]:
    """Line breaks and the indents around them only lay a long expression out."""
    pattern = re.sub(r"[ \t]*\n\s*", "", element.text or "")
    if len(element) or not pattern:
        raise _Fault(element.sourceline, f"<{element.tag!s}> must hold an expression, with any < written as &lt;.")
    repeats = 1
    for count in _LARGE_COUNT.findall(pattern):
        repeats *= max(int(count[:9]) // 10, 1)
    # Compiling unrolls counted repeats, and has no time limit.
    if len(pattern) > _LONGEST_EXPRESSION or repeats > _MOST_REPEATS:
        raise _Fault(element.sourceline, f"The <{element.tag!s}> expression is too large.")
    try:
        return regex.compile(pattern, cache_pattern=False)
    except (regex.error, RecursionError, OverflowError, ValueError, KeyError) as error:
        raise _Fault(element.sourceline, f"The <{element.tag!s}> expression is faulty: {error}.") from error


def _order(element: etree._Element, groups: int) -> Order:
    group = element.get("sourceGroup", "").strip()
    if not (group.isdecimal() and len(group) < 5 and int(group) <= groups):
        raise _Fault(element.sourceline, f'sourceGroup="{group}" is no group of <instance>, which has {groups}.')
    return Order(int(group), element.get("suffix", ""), element.get("prefix", ""))
