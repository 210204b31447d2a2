"""A Markdown file as a document: finds each block's text in the file."""

import re
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import replace

from markdown_it.token import Token as Block

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.formats.document import Reading, Rendered
from metamorpho_tm.formats.html.escaping import Escaping
from metamorpho_tm.formats.html.tokens import Place, tokenize
from metamorpho_tm.formats.html.walker import MAX_NESTING, Walker
from metamorpho_tm.formats.markdown.escaping import InlineWriter
from metamorpho_tm.formats.markdown.front_matter import front_matter
from metamorpho_tm.formats.markdown.inline import (
    Environment,
    Image,
    described,
    inline_tokens,
    title_after,
    with_lines_kept,
)
from metamorpho_tm.formats.markdown.parser import parser
from metamorpho_tm.formats.passages import (
    LINE_END,
    Edit,
    PassageDocument,
    Piece,
    Spelling,
    Token,
    Writer,
    line_end_of,
)
from metamorpho_tm.text.decoding import decode

_LABEL = re.compile(r"\[(?:\\.|[^\\\[\]])+\]:", re.S)
_BARE_BAR = re.compile(r"(?<!\\)\|")


class Markdown(PassageDocument):
    def __init__(self, name: str, data: bytes, reading: Reading) -> None:
        self._name = name
        self._decoded = decode(data, name, encoding=reading.encoding, languages=[reading.language])
        text = self._decoded.text
        self._front = front_matter(name, text)
        walker = Walker(name, text, Escaping.of(text), hidden=reading.hidden)
        _Body(name, text, self._front.end, walker).walk()
        super().__init__(data, reading, text, [*self._front.passages, *walker.passages])
        self.notices = [*self._front.notices, *walker.notices, *self._decoded.notices(name)]

    def language_edits(self, language: str) -> Iterator[Edit]:
        for start, end in self._front.languages:
            # To YAML, a bare "no" is not Norwegian but false.
            is_bare = self.text[start - 1] not in "\"'"
            yield start, end, '"no"' if language == "no" and is_bare else language

    def finish(self, text: str) -> Rendered:
        if notices := self._decoded.recoding_notices(self._name, text):
            # Without a mark, which would hide the front matter from site generators.
            return Rendered(text.encode(), notices)
        return Rendered(self._decoded.encode(text))


class _Body:
    def __init__(self, name: str, text: str, start: int, walker: Walker) -> None:
        self._name, self._text, self._walker = name, text.replace("\0", "\ufffd"), walker
        ends = list(LINE_END.finditer(text, start))
        self._starts = [start, *(end.end() for end in ends)]
        self._ends = [*(end.start() for end in ends), len(text)]
        self._line_end = line_end_of(text)
        self._hard_break = "\\" if re.search(r"[\w.,]\\[\r\n]", text) and not re.search(r"\S  [\r\n]", text) else "  "
        self._environment: Environment = {}
        self._cell_end = 0

    def walk(self) -> None:
        blocks = parser().parse(self._text[self._starts[0] :], self._environment)
        for before, block in zip([None, *blocks], blocks, strict=False):
            if not block.map:
                continue
            if block.level >= MAX_NESTING - 2:
                line = 1 + len(LINE_END.findall(self._text, 0, self._starts[block.map[0]]))
                raise MetaMorphoError(f"{self._name}, line {line}: blocks are nested more than {MAX_NESTING} deep.")
            if block.type == "html_block":
                content = block.content.rstrip()
                self._walker.walk(tokenize(content, self._place(content, block.map[0])))
            elif block.type == "definition" and block.meta["title"]:
                self._definition(*block.map)
            elif block.type == "inline" and block.content and before:
                self._inline(block.content, block.map[0], before)

    def _inline(self, content: str, line: int, opening: Block) -> None:
        start, end = self._starts[line], self._ends[line]
        if opening.type in ("th_open", "td_open"):
            content = content.replace("|", "\\|")
            at = self._find(content, max(start, self._cell_end), end)
            self._cell_end = at + len(content)
            place = _from(at)
            is_first = not self._text[start:at].strip(" \t>") if at - start < MAX_NESTING else False
            writer = InlineWriter(self._environment, "paragraph" if is_first else "cell", "<br>", in_table=True)
        elif opening.markup.startswith("#"):
            place = _from(self._find(content, self._text.index(opening.markup, start) + len(opening.markup), end))
            writer = InlineWriter(self._environment, "heading", "<br>")
        else:
            place = self._place(content, line)
            indent = re.sub(r"[^>\t]", " ", self._text[start : place(0)])
            line_break = self._hard_break + self._line_end + indent
            writer = InlineWriter(self._environment, "paragraph", line_break, underlined=opening.markup == "-")
        tokens = with_lines_kept(inline_tokens(content, self._environment, place))
        tokens = [self._completed(token, writer) for token in tokens]
        line_starts = {place(0), *(token.end for token in tokens if token.kind == "boundary")}
        done = len(self._walker.passages)
        self._walker.walk(tokens, writer)
        passages = self._walker.passages
        for number in range(done, len(passages)):
            write = passages[number].write
            if write is writer and passages[number].start not in line_starts:
                write = replace(writer, opens_line=False)
            passages[number] = replace(passages[number], write=_barless(write) if writer.in_table else write)

    def _completed(self, token: Token, writer: InlineWriter) -> Token:
        if isinstance(token, Image):
            return described(token, replace(writer, where="description", line_break="<br>", opens_line=False))
        return token

    def _definition(self, first: int, last: int) -> None:
        lines = [self._text[self._starts[line] : self._ends[line]] for line in range(first, last)]
        content = "\n".join([lines[0], *(line.lstrip(" \t>") for line in lines[1:])])
        if label := _LABEL.search(content):
            self._walker.passages += title_after(content, label.end(), len(content), self._place(content, first))

    def _place(self, content: str, first: int) -> Place:
        """Each line of a block's content is the end of a line of the file, but for its outer space."""
        offsets, places, offset = [], [], 0
        for line, text in enumerate(content.split("\n"), first):
            line = min(line, len(self._starts) - 1)
            start, end, bare = self._starts[line], self._ends[line], text.strip(" \t")
            at = self._text.rfind(bare, start, end)
            indent = len(text) - len(text.lstrip(" \t"))
            offsets.append(offset)
            places.append((max(at, start) - indent, start, end))
            offset += len(text) + 1

        def place(offset: int) -> int:
            line = bisect_right(offsets, offset) - 1
            origin, start, end = places[line]
            return min(max(origin + offset - offsets[line], start), end)

        return place

    def _find(self, content: str, start: int, end: int) -> int:
        return max(self._text.find(content, start, end), start)


def _from(start: int) -> Place:
    return lambda offset: start + offset


def _barless(write: Writer) -> Writer:
    """A bar ends a cell even inside a title."""

    def escaped(pieces: Sequence[Piece], spell: Spelling) -> str:
        return _BARE_BAR.sub(r"\\|", write(pieces, spell))

    return escaped
