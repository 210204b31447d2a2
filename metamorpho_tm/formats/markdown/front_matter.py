"""The YAML or TOML at the head of a file: its titles and sentences, and its language."""

import json
import re
import tomllib
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field

import yaml

from metamorpho_tm.formats.html.tokens import TEMPLATE
from metamorpho_tm.formats.html.walker import MAX_NESTING
from metamorpho_tm.formats.passages import LINE_END, Passage, Piece, Spelling, Token, line_end_of

_BLOCK = re.compile(r"\s*?(---|\+\+\+)[ \t]*(?:\r\n?|\n)(.*?)(?<=[\r\n])(?:\1|\.\.\.)[ \t]*(?=[\r\n]|\Z)", re.S)
_KEY = re.compile(r"[\w\"'][^\r\n:=]*(?::(?:\s|$)|=)")
_TOML_ENTRY = re.compile(
    r"""(?:^|(?<=\r))[ \t]*([\w.-]+)[ \t]*=[ \t]*"""
    r"""(\"{3}(?:\\.|[^\\])*?\"{3}|'{3}.*?'{3}|"(?:\\.|[^"\\\r\n])*"|'[^'\r\n]*')""",
    re.M | re.S,
)
_WORDED = re.compile(
    "(?:title|description|summary|excerpt|abstract|caption|heading|headline|tagline|teaser|intro|lead|quote|label"
    r"|keywords|(?:\b|_)(?:alt|text))$"
)
_NEVER_WORDED = re.compile("(?:authors?|class(?:es)?|style|command|cmd|run|script|code|date|layout|tags|categories)$")
_SENTENCE = re.compile(r"[^\W\d_]{2}[,;:]?(?: [^\W\d_]+[,;:]?){3}")
_ADDRESS = re.compile(r"\S*[/\\_]\S*|\S+\.\w{2,4}|true|false|null|yes|no|[\W\d]*", re.I)
_LANGUAGE_KEYS = ("lang", "language", "locale")
# Site generators often pass these values through Markdown.
_MARKUP = re.compile(
    rf"<(?P<slash>/?)(?P<name>[a-z][a-z0-9]*)(?:\s[^<>]*)?/?>|(?P<link>\[(?=[^\[\]]*\]\([^()\s]*\)))"
    rf"|(?P<address>\]\([^()\s]*\))|`[^`]+`|{TEMPLATE}"
)


@dataclass(slots=True)
class FrontMatter:
    end: int = 0
    passages: list[Passage] = field(default_factory=list)
    languages: list[tuple[int, int]] = field(default_factory=list)
    """Where the codes of the language stand."""
    notices: list[str] = field(default_factory=list)


@dataclass(frozen=True, slots=True)
class _Value:
    key: str
    text: str
    start: int
    end: int
    is_outermost: bool
    spell: Callable[[str], str]


def front_matter(name: str, text: str) -> FrontMatter:
    block = _BLOCK.match(text)
    lines = [line for line in LINE_END.split(block[2]) if line.strip() and line[0] != "#"] if block else []
    # Text between two rules is Markdown.
    if not block or not lines or not (block[1] == "+++" or _KEY.match(lines[0].lstrip())):
        return FrontMatter()
    found = FrontMatter(block.end())
    try:
        values = list((_yaml_values if block[1] == "---" else _toml_values)(block[2], line_end_of(text)))
    except (yaml.YAMLError, ValueError, OverflowError) as error:
        mark = getattr(error, "problem_mark", None)
        line = 1 + len(LINE_END.findall(text, 0, block.start(2))) + (mark.line if mark else 0)
        found.notices.append(f"{name}, line {line}: the front matter is not valid, so its text is left out.")
        return found
    for value in values:
        start, end, key = block.start(2) + value.start, block.start(2) + value.end, value.key.lower()
        if key in _LANGUAGE_KEYS and value.is_outermost:
            if code := re.compile(r"""["']?([a-zA-Z]{2,3}(?:[-_]\w+)*)["']?""").fullmatch(text, start, end):
                found.languages.append(code.span(1))
        elif _is_worded(key, value.text):
            found.passages.append(_passage(value, start, end))
    return found


def _is_worded(key: str, text: str) -> bool:
    if _ADDRESS.fullmatch(text) or _NEVER_WORDED.search(key):
        return False
    return bool(_WORDED.search(key) or _SENTENCE.search(text))


def _passage(value: _Value, start: int, end: int) -> Passage:
    """A value is spelled anew as a whole, so its tokens need no places of their own."""
    tokens, done = [], 0
    for found in (*_MARKUP.finditer(value.text), None):
        if text := value.text[done : found.start() if found else None]:
            tokens.append(Token("text", start, start, text, text))
        if found:
            name = found["name"] or ("link" if found["link"] or found["address"] else "")
            ends = found["slash"] or found["address"]
            tokens.append(Token("end" if ends else "start" if name else "code", start, start, found[0], name=name))
            done = found.end()

    def write(pieces: Sequence[Piece], _spell: Spelling) -> str:
        return value.spell("".join(LINE_END.sub("\n", each) if isinstance(each, str) else each.raw for each in pieces))

    return Passage(start, end, tokens, write)


def _yaml_values(text: str, line_end: str) -> Iterator[_Value]:
    # For each open collection: its key; in a mapping, whether a key comes next; and whether it is in brackets.
    opened: list[tuple[str, bool | None, bool]] = [("", None, False)]
    for event in yaml.parse(text, yaml.SafeLoader):
        key, wants_key, in_brackets = opened[-1]
        if len(opened) > MAX_NESTING:
            raise ValueError("nested too deeply")
        if isinstance(event, yaml.CollectionEndEvent):
            opened.pop()
        elif isinstance(event, yaml.NodeEvent):
            if wants_key is not None:
                opened[-1] = (getattr(event, "value", "") if wants_key else key, not wants_key, in_brackets)
            if isinstance(event, yaml.CollectionStartEvent):
                opened.append((key, isinstance(event, yaml.MappingStartEvent) or None, bool(event.flow_style)))
            elif isinstance(event, yaml.ScalarEvent) and not wants_key and event.start_mark and event.end_mark:
                start = event.start_mark.index
                raw = text[start : event.end_mark.index].rstrip()
                if event.anchor or event.tag:
                    properties = re.match(r"(?:[&!]\S*\s*)*", raw)
                    start, raw = (start + properties.end(), raw[properties.end() :]) if properties else (start, raw)
                spell = _yaml_speller(raw, in_brackets, line_end)
                yield _Value(key, event.value, start, start + len(raw), len(opened) == 2, spell)


def _yaml_speller(old: str, in_brackets: bool, line_end: str) -> Callable[[str], str]:
    """Keeps the style of the old value where that can hold the new one."""

    def spell(text: str) -> str:
        styled = "'" + text.replace("'", "''") + "'" if old.startswith("'") else text
        lines = LINE_END.split(old)
        if old.startswith(("|", ">")) and len(lines) > 1:
            indent = " " * min(len(line) - len(line.lstrip(" ")) for line in lines[1:] if line.strip())
            body = text.rstrip("\n").replace("\n", "\n\n" if old[0] == ">" else "\n")
            styled = line_end.join([lines[0], *(indent + line if line else "" for line in body.split("\n"))])
            text = text.rstrip("\n") + "\n" * ("-" not in lines[0].partition("#")[0])
        with suppress(yaml.YAMLError, ValueError, RecursionError):
            trial = yaml.safe_load(f"key: [{styled}]\n" if in_brackets else f"key: {styled}\n")
            if not old.startswith('"') and trial == {"key": [text] if in_brackets else text}:
                return styled
        return _quoted(text)

    return spell


def _toml_values(text: str, _line_end: str) -> Iterator[_Value]:
    table = re.search(r"(?m)^\s*\[", text)
    for entry in _TOML_ENTRY.finditer(text):
        value = tomllib.loads("key = " + LINE_END.sub("\n", entry[2]))["key"]
        is_outermost = not table or entry.start() < table.start()
        yield _Value(entry[1], value, *entry.span(2), is_outermost, _toml_literal if entry[2][0] == "'" else _quoted)


def _toml_literal(text: str) -> str:
    return _quoted(text) if re.search("['\n]", text) else f"'{text}'"


def _quoted(text: str) -> str:
    """A JSON string is one in YAML and in TOML too."""
    quoted = json.dumps(text, ensure_ascii=False)
    return re.sub("[\x7f-\x9f\u2028\u2029]", lambda found: f"\\u{ord(found[0]):04x}", quoted)
