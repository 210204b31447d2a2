"""Reads an SRX file, version 2.0 or 1.0."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

import regex
from lxml import etree

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.text.decoding import codec_name, decode
from metamorpho_tm.text.language_codes import primary
from metamorpho_tm.text.srx.expressions import cause_of, compiled, translate

TIMEOUT_S = 2.0
_LARGEST_BYTES = 5_000_000
_DECLARED = re.compile(rb"\s*<\?xml[^>]*?encoding\s*=\s*[\"']([^\"']+)")
_DECLARATION = re.compile(r"\A\s*<\?xml\s[^>]*\?>")
_OKAPI = "{http://okapi.sf.net/srx-extensions}"


@dataclass(frozen=True, slots=True)
class Rule:
    breaks: bool
    before: str
    after: str
    place: str
    """The file and the line, for messages."""


@dataclass(frozen=True, slots=True)
class LanguageMap:
    pattern: regex.Pattern[str]
    rule_set: str
    place: str

    def covers(self, language: str) -> bool:
        usual = "-".join([primary(language), *re.split("[-_]", language.strip())[1:]])
        try:
            return any(self.pattern.fullmatch(code, timeout=TIMEOUT_S) for code in (language, usual))
        except TimeoutError as error:
            raise MetaMorphoError(f"{self.place}: the language pattern takes too long. Simplify it.") from error


@dataclass(frozen=True, slots=True)
class RuleFile:
    rule_sets: Mapping[str, tuple[Rule, ...]]
    maps: tuple[LanguageMap, ...]
    cascade: bool
    includes_codes: bool
    """Whether an isolated code at a break belongs to the sentence before it."""
    builds_on_defaults: bool
    """Okapi's option for a file that holds only the exceptions to a splitter's own rules."""

    def rules_for(self, language: str) -> list[Rule]:
        names = [each.rule_set for each in self.maps if each.covers(language)]
        return [rule for name in (names if self.cascade else names[:1]) for rule in self.rule_sets[name]]


def read_rules(data: bytes, name: str) -> RuleFile:
    root = _parse(data, name)
    rule_sets: dict[str, tuple[Rule, ...]] = {}
    for rule_set in root.iter("{*}languagerule"):
        key = rule_set.get("languagerulename", "")
        active = (rule for rule in rule_set.iter("{*}rule") if rule.get(f"{_OKAPI}active") != "no")
        rule_sets[key] = (*rule_sets.get(key, ()), *(_rule(rule, name) for rule in active))
    # Version 1.0 can hold several sets of maps, and leaves the choice to the tool.
    maps = tuple(_map(each, rule_sets, name) for each in next(root.iter("{*}maprule"), root).iter("{*}languagemap"))
    if not maps:
        raise MetaMorphoError(f"{name} has no <languagemap>, so its rules apply to no language.")
    return RuleFile(
        rule_sets,
        maps,
        cascade=_yes(root.find("{*}header"), "cascade", name, default=False),
        includes_codes=_yes(root.find("{*}header/{*}formathandle[@type='isolated']"), "include", name, default=False),
        builds_on_defaults=root.find(f"{{*}}header/{_OKAPI}options[@useIcu4jBreakRules='yes']") is not None,
    )


def _parse(data: bytes, name: str) -> etree._Element:
    if len(data) > _LARGEST_BYTES:
        raise MetaMorphoError(f"{name} is too large for an SRX file: the limit is {_LARGEST_BYTES // 10**6} MB.")
    declared = codec_name(found[1].decode("latin-1"), f"{name}, line 1") if (found := _DECLARED.match(data)) else "utf"
    # An editor that saves a file in another form of Unicode leaves the declaration as it was.
    text = decode(data, name, encoding=None if declared.startswith(("utf", "ascii")) else declared).text
    if not text.lstrip().startswith("<"):
        raise MetaMorphoError(f"{name} is not an SRX file: it is {'not XML' if text.strip() else 'empty'}.")
    text = _DECLARATION.sub(lambda declaration: "\n" * declaration[0].count("\n"), re.sub("\r\n?", "\n", text))
    parser = etree.XMLParser(resolve_entities="internal", no_network=True, remove_comments=True, remove_pis=True)
    try:
        root = etree.fromstring(text.encode("utf-8", "replace"), parser)
    except etree.XMLSyntaxError as error:
        cause = re.sub(r", line \d+, column \d+$", "", error.msg).strip().rstrip(".")
        raise MetaMorphoError(f"{name}, line {error.lineno}: the file is damaged: {cause}.") from error
    if (tag := str(root.tag).rpartition("}")[2]) != "srx":
        raise MetaMorphoError(f"{name} is not an SRX file: it begins with <{tag}>, not <srx>.")
    return root


def _rule(element: etree._Element, name: str) -> Rule:
    before, after = (element.findtext(side) or "" for side in ("{*}beforebreak", "{*}afterbreak"))
    place = f"{name}, line {element.sourceline}"
    if not before and not after:
        raise MetaMorphoError(f"{place}: the rule has neither <beforebreak> nor <afterbreak>.")
    return Rule(_yes(element, "break", name, default=True), before, after, place)


def _map(element: etree._Element, rule_sets: Mapping[str, object], name: str) -> LanguageMap:
    place = f"{name}, line {element.sourceline}"
    pattern, rule_set = element.get("languagepattern", ""), element.get("languagerulename", "")
    if rule_set not in rule_sets:
        raise MetaMorphoError(f"{place}: the map names the rules {rule_set!r}, which the file does not have.")
    try:
        return LanguageMap(compiled(f"(?i:{translate(pattern).pattern})"), rule_set, place)
    except regex.error as error:
        raise MetaMorphoError(f"{place}: the language pattern {pattern} is not valid: {cause_of(error)}.") from error


def _yes(element: etree._Element | None, attribute: str, name: str, *, default: bool) -> bool:
    if element is None or (value := element.get(attribute)) is None:
        return default
    if (answer := value.strip().lower()) not in ("yes", "no"):
        raise MetaMorphoError(f'{name}, line {element.sourceline}: {attribute} must be "yes" or "no", not "{value}".')
    return answer == "yes"
