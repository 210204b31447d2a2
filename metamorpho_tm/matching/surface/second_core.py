"""Has a second process work out bytes while this one goes on. It only ever saves time: any failure gives None.

It is no `multiprocessing` child, which would run the caller's script again, and could not be started by a worker.
"""

import json
import os
import subprocess
import sys
from collections.abc import Callable
from contextlib import suppress
from importlib import import_module
from typing import Self

FROZEN_ARGUMENT = "--second-core"
"""The desktop bundle's program is no interpreter. Its launcher takes this as the call to `serve`."""
_START = f"import sys; from {__name__} import serve; serve(*sys.argv[1:])"
_SIZE_BYTES = 8


class SecondCore:
    """`work` is a module's function that takes JSON values. The process starts with the first request."""

    def __init__(self, work: Callable[..., bytes]) -> None:
        start = [FROZEN_ARGUMENT] if getattr(sys, "frozen", False) else ["-P", "-c", _START]
        self._arguments = [*start, work.__module__, work.__name__]
        self._process: subprocess.Popen[bytes] | None = None
        self._asked = False

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        if self._process:
            with suppress(OSError), self._process:
                self._process.kill()

    def ask(self, *arguments: object) -> None:
        if (os.cpu_count() or 1) < 2 or not sys.executable:
            return
        with suppress(OSError):
            self._process = self._process or subprocess.Popen(
                [sys.executable, *self._arguments],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=subprocess.DEVNULL,
                env={**os.environ, "PYTHONPATH": os.pathsep.join(sys.path)},
            )
            assert self._process.stdin
            self._process.stdin.write(json.dumps(arguments).encode() + b"\n")
            self._process.stdin.flush()
            self._asked = True

    def answer(self) -> bytes | None:
        """Waits for the result of the last request."""
        asked, self._asked = self._asked, False
        if not (asked and self._process and self._process.stdout):
            return None
        head = self._process.stdout.read(_SIZE_BYTES)
        # Whatever else the interpreter may print as it starts is text, and no size begins as text does.
        if len(head) < _SIZE_BYTES or head[0]:
            self._process.kill()
            return None
        data = self._process.stdout.read(size := int.from_bytes(head))
        return data if len(data) == size else None


def serve(module: str, function: str) -> None:
    """Ends with its input, and so with the process that started it, however that ends."""
    work = getattr(import_module(module), function)
    for line in sys.stdin.buffer:
        data = work(*json.loads(line))
        sys.stdout.buffer.writelines((len(data).to_bytes(_SIZE_BYTES), data))
        sys.stdout.buffer.flush()
