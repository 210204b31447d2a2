"""Logs a fault of the program without the client's text. The workers use it too."""

import platform
import traceback
from contextlib import suppress
from datetime import UTC, datetime
from importlib.metadata import version

from metamorpho_tm.preferences import data_folder
from metamorpho_ui.i18n import tr

_MOST_BYTES = 1 << 20
_MOST_FRAMES = 60


def log_fault(error: BaseException, place: str) -> str:
    """Returns what to tell the user. An error's message, notes and variables may quote a segment, so none is kept."""
    told = tr("A fault in the program: {kind}.").format(kind=type(error).__name__)
    log = data_folder() / "faults.log"
    program = f"{version('metamorpho-tm')}, Python {platform.python_version()}, {platform.system()}"
    lines = [f"{datetime.now(UTC):%Y-%m-%d %H:%M:%S}Z in the {place} ({program})", *_trail(error), "", ""]
    with suppress(OSError):
        log.parent.mkdir(parents=True, exist_ok=True)
        if log.exists() and log.stat().st_size > _MOST_BYTES:
            log.replace(log.with_suffix(".old.log"))
        with log.open("a", encoding="utf-8", errors="replace") as file:
            file.write("\n".join(lines))
        return tr("{fault} It is noted in {log}, which holds none of your text and can go with a report.").format(
            fault=told, log=log
        )
    return told


def _trail(error: BaseException) -> list[str]:
    lines: list[str] = []
    seen: set[int] = set()
    cause: BaseException | None = error
    while cause is not None and id(cause) not in seen:
        lines.append(f"{'after ' if seen else ''}{type(cause).__module__}.{type(cause).__qualname__}")
        seen.add(id(cause))
        for frame, line in list(traceback.walk_tb(cause.__traceback__))[-_MOST_FRAMES:]:
            # The module's name and not its path, which may name the user.
            lines.append(f"  {frame.f_globals.get('__name__')}:{line} {frame.f_code.co_name}")
        cause = cause.__cause__ or cause.__context__
    return lines
