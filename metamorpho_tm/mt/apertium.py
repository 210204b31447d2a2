"""The Apertium that is installed on this computer. It runs as a program of its own."""

import re
import shutil
import subprocess
import weakref
from collections.abc import Sequence
from contextlib import suppress
from io import BufferedReader
from queue import Empty, SimpleQueue
from threading import Thread

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.mt.codes import subtags
from metamorpho_tm.mt.interface import Description, Rejected, Request, Setup
from metamorpho_tm.mt.markup import pairs_of, printable
from metamorpho_tm.progress import Progress, ignore_progress
from metamorpho_tm.text.language_codes import display_name, same_language
from metamorpho_tm.text.segment import Segment, Tag

_TIMEOUT_S = 60
_NO_WINDOW: int = getattr(subprocess, "CREATE_NO_WINDOW", 0)
"""Windows would give each program a console window."""
_MODE = re.compile(r"([a-z]{2,3})(?:_\w+)?-([a-z]{2,3})(?:_(\w+))?")
_RESERVED = re.compile(r"[\\\[\]^$/@<>{}]")
_MARKS = re.compile(r"[~#*]")
"""Apertium's marks on words, which it takes out unless they stand in a blank."""
_STREAM = re.compile(r"\[\[(?P<bound>.*?)\]\]|\[(?P<blank>(?:\\.|[^\]\\])*)\]|\\?(?P<letter>.)", re.DOTALL)
_PADDING = b"[padding]\0" * 6
"""The `apertium` script has filters that hold a record back until they see the next."""


class Apertium:
    def __init__(self, setup: Setup) -> None:
        self._pipelines: dict[tuple[str, str], _Pipeline] = {}

    def translate(self, requests: Sequence[Request], progress: Progress = ignore_progress) -> list[Segment | None]:
        pair = requests[0].source_language, requests[0].target_language
        # A pipeline that has failed is not put back.
        pipeline = self._pipelines.pop(pair, None) or _Pipeline(mode_for(_modes(), *pair))
        replies = pipeline.run([_write(request.segment) for request in requests])
        self._pipelines[pair] = pipeline
        return [_read(reply, request.segment) for reply, request in zip(replies, requests, strict=True)]


def mode_for(modes: Sequence[str], source: str, target: str) -> str:
    """The target's own variant if there is one, else the plainest. Modes have two-letter or three-letter codes."""
    found = (mode for mode in map(_MODE.fullmatch, modes) if mode)
    if fitting := [mode for mode in found if same_language(mode[1], source) and same_language(mode[2], target)]:
        return min(fitting, key=lambda mode: (mode[3] not in subtags(target), mode[0].count("_")))[0]
    raise MetaMorphoError(
        f"Apertium has no pair from {display_name(source)} into {display_name(target)}. "
        f"Installed: {', '.join(modes) or 'none'}."
    )


def _program() -> str:
    if not (found := shutil.which("apertium")):
        raise MetaMorphoError("Apertium is not installed. Install it with a language pair, such as apertium-eng-spa.")
    return found


def _modes() -> list[str]:
    try:
        listed = subprocess.run(
            [_program(), "-l"], capture_output=True, timeout=_TIMEOUT_S, check=True, creationflags=_NO_WINDOW
        ).stdout
    except (OSError, subprocess.SubprocessError) as error:
        raise MetaMorphoError(f"Apertium does not start: {error}") from error
    return [mode for mode in listed.decode(errors="replace").split() if mode != "*"]


class _Pipeline:
    """Its dozen programs take far longer to start than to translate, so they stay. A null ends each record."""

    def __init__(self, mode: str) -> None:
        command = [_program(), "-z", "-u", "-f", "none", mode]
        pipe = subprocess.PIPE
        try:
            process = subprocess.Popen(
                command, stdin=pipe, stdout=pipe, stderr=subprocess.DEVNULL, creationflags=_NO_WINDOW
            )
        except OSError as error:
            raise MetaMorphoError(f"Apertium does not start: {error}") from error
        self._sent: SimpleQueue[bytes] = SimpleQueue()
        self._received: SimpleQueue[bytes | None] = SimpleQueue()
        # In threads, so that a pipeline that hangs cannot hold up the caller past the time-out.
        Thread(target=_feed, args=(process, self._sent), daemon=True).start()
        Thread(target=_drain, args=(process, self._received), daemon=True).start()
        weakref.finalize(self, self._sent.put, b"")

    def run(self, records: Sequence[str]) -> list[str]:
        # The added full stop keeps the tagger from reading one record as the start of the next.
        self._sent.put("".join(f"{record}.[][end]\0" for record in records).encode() + _PADDING)
        replies: list[str] = []
        while len(replies) < len(records):
            try:
                reply = self._received.get(timeout=_TIMEOUT_S)
            except Empty:
                raise MetaMorphoError("Apertium did not answer in time.") from None
            if reply is None:
                raise Rejected("Apertium stopped without an answer.")
            if b"[end]" in reply:
                replies.append(reply.decode(errors="replace").replace(".[]", ""))
        return replies


def _feed(process: "subprocess.Popen[bytes]", sent: "SimpleQueue[bytes]") -> None:
    assert process.stdin
    with suppress(OSError), process.stdin:
        while data := sent.get():
            process.stdin.write(data)
            process.stdin.flush()


def _drain(process: "subprocess.Popen[bytes]", received: "SimpleQueue[bytes | None]") -> None:
    assert isinstance(process.stdout, BufferedReader)
    rest = b""
    with process.stdout:
        while data := process.stdout.read1():
            *records, rest = (rest + data).split(b"\0")
            for record in records:
                received.put(record)
    received.put(None)
    process.wait()


def _write(segment: Segment) -> str:
    """A pair of tags is bound to its words, and moves with them. Any other tag is a blank."""
    pairs, written, place = pairs_of(segment), [], 0
    for piece in segment.pieces():
        if isinstance(piece, str):
            text = _MARKS.sub(r"[\g<0>]", _RESERVED.sub(r"\\\g<0>", printable(piece)))
            bound = ";".join(f"t:{start}" for start, end in pairs.items() if start < place <= end)
            written.append(f"[[{bound}]]{text}[[/]]" if bound and piece.strip() else text)
        else:
            written.append("" if place in pairs or place in pairs.values() else f"[t{place}]")
            place += 1
    return "".join(written)


def _read(stream: str, source: Segment) -> Segment:
    text, pairs = "", pairs_of(source)
    bound: list[int] = []
    positions: dict[int, int] = {}
    for found in _STREAM.finditer(stream):
        letter, blank = found["letter"], found["blank"] or ""
        if found["bound"] is not None:
            bound = [int(place) for place in re.findall(r"t:(\d+)", found["bound"])]
        elif re.fullmatch(r"t\d+", blank):
            positions[int(blank[1:])] = len(text)
        elif _MARKS.fullmatch(blank):
            text += blank
        # A word that it drops leaves its space behind.
        elif letter and not (letter == " " and text.endswith(" ") and "  " not in source.text):
            text += letter
            for place in bound if not letter.isspace() else ():
                positions.setdefault(place, len(text) - 1)
                positions[pairs[place]] = len(text)
    order = sorted(positions, key=lambda place: (positions[place], source.tags[place].kind == "open", place))
    return Segment(text, tuple(Tag(source.tags[at].number, source.tags[at].kind, positions[at]) for at in order))


DESCRIPTION = Description(label="Apertium", make=Apertium, batch=100, cached=False)
