"""The memory that an import goes into."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.memory.database import is_vacant
from metamorpho_tm.memory.store import Store
from metamorpho_tm.text.language_codes import display_name, normalize, same_language


def known_languages(memory: Path, source: str | None, target: str | None) -> tuple[str | None, str | None]:
    """The languages given, which must be the memory's, though they may name another region; else the memory's."""
    source, target = (normalize(code) if code else None for code in (source, target))
    if is_vacant(memory):
        return source, target
    with Store.open(memory) as store:
        held = normalize(store.source_language), normalize(store.target_language)
    source, target = source or held[0], target or held[1]
    if not same_language(source, held[0]) or not same_language(target, held[1]) or (target, source) == held:
        raise MetaMorphoError(
            f"{memory} translates {display_name(held[0])} into {display_name(held[1])}, not "
            f"{display_name(source)} into {display_name(target)}. Choose another memory."
        )
    return source, target


def check_destination(memory: Path, source: str, target: str) -> None:
    """Refuses what can be refused before a long file is read."""
    if source == target:
        raise MetaMorphoError(f"The source and the target language are both {display_name(source)}.")
    if not memory.parent.is_dir():
        raise MetaMorphoError(f"{memory} cannot be made: the folder {memory.parent} does not exist.")


@contextmanager
def made_if_absent(memory: Path, source: str, target: str) -> Iterator[None]:
    """A memory that was made for an import does not outlast the import's failure."""
    check_destination(memory, source, target)
    if not is_vacant(memory):
        # Another program may have made it while the file was read.
        known_languages(memory, source, target)
        yield
        return
    reserved = memory.exists()
    Store.create(memory, source, target).close()
    try:
        yield
    except BaseException:
        for suffix in ("-wal", "-shm"):
            memory.with_name(memory.name + suffix).unlink(missing_ok=True)
        if reserved:
            memory.write_bytes(b"")
        else:
            memory.unlink()
        raise
