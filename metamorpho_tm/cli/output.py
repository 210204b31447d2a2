"""How commands talk: results on standard output, all else on standard error, and both in UTF-8."""

import ctypes
import errno
import io
import json
import shutil
import sys
import time
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

import click

from metamorpho_tm.errors import Cancelled, MetaMorphoError
from metamorpho_tm.progress import Progress, ignore_progress
from metamorpho_tm.text.decoding import decode, undecodable
from metamorpho_tm.text.language_codes import normalize

_INTERRUPTED_STATUS = 130
_REDRAW_S = 0.1
_STD_OUTPUT_HANDLE = -11
_ENABLE_VIRTUAL_TERMINAL_PROCESSING = 4
# JSON allows these in a string, but many readers of lines take them for line ends.
_LINE_BREAKS = {code: f"\\u{code:04x}" for code in (0x85, 0x2028, 0x2029)}


def _language(code: str) -> str:
    try:
        return normalize(code)
    except MetaMorphoError as error:
        raise click.BadParameter(str(error)) from error


LANGUAGE = click.types.FuncParamType(_language)
LANGUAGE.name = "language"
PATH = click.Path(path_type=Path, readable=False)
"""Unchecked, so that a missing file is an error (status 1) and not a wrong call (status 2)."""

json_option = click.option("--json", "as_json", is_flag=True, help="Print each result as one JSON object on a line.")
encoding_option = click.option(
    "--encoding", metavar="NAME", help="The encoding of a text file, such as windows-1250. By default it is detected."
)


def use_utf8() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    _allow_styles()


def _allow_styles() -> None:
    """Unless it is asked, the older console of Windows prints the codes for bold as they are."""
    if sys.platform == "win32":
        kernel, mode = ctypes.WinDLL("kernel32"), ctypes.c_ulong()
        kernel.GetStdHandle.restype = ctypes.c_void_p
        console = ctypes.c_void_p(kernel.GetStdHandle(_STD_OUTPUT_HANDLE))
        if kernel.GetConsoleMode(console, ctypes.byref(mode)):
            kernel.SetConsoleMode(console, mode.value | _ENABLE_VIRTUAL_TERMINAL_PROCESSING)


def input_lines() -> Iterator[str]:
    """The lines of standard input without their ends, each as soon as it arrives. Empty lines count."""
    for number, data in enumerate(sys.stdin.buffer, 1):
        if number == 1 and data.startswith((b"\xff\xfe", b"\xfe\xff")):
            # Windows PowerShell saves its output as UTF-16.
            text = decode(data + sys.stdin.buffer.read(), "Standard input").text
            yield from (line.removesuffix("\n") for line in io.StringIO(text, newline=None))
            return
        try:
            line = data.decode("utf-8-sig" if number == 1 else "utf-8")
        except UnicodeDecodeError as error:
            raise undecodable("Standard input", "utf-8", error, number) from error
        yield line.removesuffix("\n").removesuffix("\r")


def print_text(text: str = "") -> None:
    """Flushes, so that a program at the other end of a pipe has its answer before it sends the next line."""
    try:
        print(text, flush=True)
    except OSError as error:
        # Windows reports a pipe whose reader has gone as an invalid argument.
        if sys.platform == "win32" and error.errno == errno.EINVAL:
            raise BrokenPipeError(errno.EPIPE, "Broken pipe") from error
        raise


def print_json(result: Mapping[str, object]) -> None:
    print_text(json.dumps(result, ensure_ascii=False).translate(_LINE_BREAKS))


def print_notice(text: str) -> None:
    print(text, file=sys.stderr, flush=True)


@contextmanager
def terminal_progress() -> Iterator[Progress]:
    """A callback that keeps one line up to date on a terminal, and is silent elsewhere."""
    if not sys.stderr.isatty():
        yield ignore_progress
        return
    shown, shown_stage, shown_at = "", "", 0.0

    def show(stage: str, done: int, total: int) -> None:
        nonlocal shown, shown_stage, shown_at
        if stage != shown_stage or time.monotonic() - shown_at >= _REDRAW_S:
            line = f"{stage}: {min(done / total, 1):.0%}" if total else stage
            line = line[: shutil.get_terminal_size().columns - 1]
            print(f"\r{line:{len(shown) or 1}}", end="", file=sys.stderr, flush=True)
            shown, shown_stage, shown_at = line, stage, time.monotonic()

    try:
        yield show
    finally:
        if shown:
            print(f"\r{' ' * len(shown)}\r", end="", file=sys.stderr, flush=True)


@contextmanager
def plain_errors() -> Iterator[None]:
    """Turns what a user can mend into one message. A fault of the program keeps its traceback."""
    try:
        yield
    except MetaMorphoError as error:
        raise click.ClickException(str(error)) from error
    except (KeyboardInterrupt, Cancelled):
        print_notice("Interrupted.")
        raise click.exceptions.Exit(_INTERRUPTED_STATUS) from None
    except BrokenPipeError:
        # The reader has seen enough, as `head` does. Click ends the program without a word.
        raise
    except OSError as error:
        place = f"{error.filename}: " if error.filename else ""
        raise click.ClickException(f"{place}{error.strerror or error}.") from error
