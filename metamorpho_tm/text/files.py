"""Reads and writes users' files: errors are plain messages, and a file is replaced whole or not at all."""

import gzip
import lzma
import os
import secrets
import shutil
import time
import zlib
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from io import BufferedIOBase
from pathlib import Path
from typing import BinaryIO

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.progress import Progress, ignore_progress

_BLOCK_BYTES = 1 << 16
_PAUSES_S = (0.05, 0.1, 0.2, 0.4, 0.8)
_GZIP_MAGIC = b"\x1f\x8b"
_XZ_MAGIC = b"\xfd7zXZ\0"


def read_bytes(path: Path) -> bytes:
    with file_errors(path, "read"):
        return path.read_bytes()


def read_blocks(path: Path, progress: Progress = ignore_progress, stage: str = "Reading") -> Iterator[bytes]:
    """Streams a file, unpacked if its content is gzip or xz. Progress is counted in bytes of the file itself."""
    with ExitStack() as stack:
        with file_errors(path, "read"):
            file = stack.enter_context(path.open("rb"))
            size = file.seek(0, os.SEEK_END)
            file.seek(0)
            magic = file.peek(len(_XZ_MAGIC))
        stream: BufferedIOBase = file
        if magic.startswith(_GZIP_MAGIC):
            stream = stack.enter_context(gzip.GzipFile(fileobj=file))
        elif magic.startswith(_XZ_MAGIC):
            stream = stack.enter_context(lzma.LZMAFile(file))
        while block := _read_block(stream, path):
            yield block
            progress(stage, file.tell(), size)


def write_bytes(path: Path, data: bytes) -> None:
    with writing(path) as file:
        file.write(data)


@contextmanager
def writing(path: Path) -> Iterator[BinaryIO]:
    """A file that takes the place of `path` once the block has ended well. Until then the old one is untouched."""
    with file_errors(path, "written"):
        if path.exists() and not path.is_file():
            # A pipe or a device cannot be replaced, and a folder gives its own error here.
            with path.open("wb") as stream:
                yield stream
            return
        # Following a link keeps the link.
        final = path.resolve()
        if not final.parent.is_dir():
            raise MetaMorphoError(f"{path} cannot be written: the folder {path.parent} does not exist.")
        if final.exists() and not os.access(final, os.W_OK):
            raise MetaMorphoError(f"{path} cannot be written: it is read-only.")
        draft = final.with_name(f".{secrets.token_hex(8)}.part")
        try:
            with draft.open("xb") as file:
                with suppress(OSError):
                    shutil.copymode(final, draft)
                yield file
                file.flush()
                os.fsync(file.fileno())
            _replace(draft, final)
        finally:
            draft.unlink(missing_ok=True)


def _replace(draft: Path, final: Path) -> None:
    """Windows refuses while anyone has either file open: Word for long, a virus scanner or a worker for a moment."""
    for pause_s in (0, *_PAUSES_S):
        time.sleep(pause_s)
        try:
            draft.replace(final)
            return
        except PermissionError as error:
            if not getattr(error, "winerror", None):
                raise
    raise MetaMorphoError(f"{final} cannot be replaced: another program has it open, or it is protected.")


def same_file(first: Path, second: Path) -> bool:
    try:
        return first.samefile(second)
    except OSError:
        return False


def _read_block(stream: BufferedIOBase, path: Path) -> bytes:
    with file_errors(path, "read"):
        try:
            return stream.read(_BLOCK_BYTES)
        except EOFError as error:
            raise MetaMorphoError(f"{path}: the compressed file is cut short. Copy or download it again.") from error
        except (gzip.BadGzipFile, zlib.error, lzma.LZMAError) as error:
            raise MetaMorphoError(f"{path}: the compressed file is damaged ({error}).") from error


@contextmanager
def file_errors(path: Path, action: str) -> Iterator[None]:
    try:
        yield
    except BrokenPipeError:
        raise
    except OSError as error:
        cause = "it is a folder" if os.path.isdir(path) else error.strerror or str(error)  # noqa: PTH112 (never raises)
        raise MetaMorphoError(f"{path} cannot be {action}: {cause[0].lower()}{cause[1:].rstrip('.')}.") from error
