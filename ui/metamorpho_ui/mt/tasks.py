"""What the workers do for machine translation. Only `translate` and `try_out` call a provider."""

from collections.abc import Sequence
from functools import lru_cache
from pathlib import Path

from metamorpho_tm import keys, mt
from metamorpho_tm.engine import TranslationMemory
from metamorpho_tm.enquiry import Replies, by_segment
from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.mt import Request, Setup, cache
from metamorpho_tm.mt.web import key_place
from metamorpho_tm.progress import Progress
from metamorpho_tm.project import machine
from metamorpho_tm.project.lookup import Offer
from metamorpho_tm.text.segment import Segment
from metamorpho_ui.i18n import number, tr
from metamorpho_ui.workers.tasks import shelf_of

TRIAL_TEXT = "1, 2, 3"
"""In any language, and none of the client's text."""

_service = lru_cache(maxsize=1)(mt.service)
"""It keeps its model, pipeline or connection between segments."""


def requests(project: Path, source: Segment, memory: TranslationMemory, progress: Progress) -> list[Request]:
    return machine.requests_for(memory, source, shelf_of(project).rulebook)


def translate(setup: Setup, asked: Sequence[Request], progress: Progress) -> tuple[Replies, list[str]]:
    """Also gives what went wrong."""
    service = _service(setup)
    service.resume()
    replies = by_segment(asked, service.translate(asked, progress))
    if service.out_of_order:
        # The next one reads the key afresh.
        _service.cache_clear()
    return replies, service.take_problems()


def offers(
    project: Path, source: Segment, replies: Replies, memory: TranslationMemory, progress: Progress
) -> list[Offer]:
    return machine.offers_from(memory, source, shelf_of(project).rulebook, replies)


def try_out(setup: Setup, key: str, languages: tuple[str, str], progress: Progress) -> None:
    """Stores a new key, and raises unless the provider answers. The cache would hide a fault."""
    _service.cache_clear()
    if key:
        name, host = key_place(setup)
        keys.set_secret(name, key, host)
    _service(setup).provider.translate([Request(Segment(TRIAL_TEXT), *languages)], progress)


def forget_key(setup: Setup, progress: Progress) -> str:
    _service.cache_clear()
    name, host = key_place(setup)
    keys.delete_secret(name, host)
    if keys.get_secret(name, host):
        raise MetaMorphoError(
            tr("A key is still set, perhaps in the environment variable {variable}.").format(
                variable=keys.variable_of(name)
            )
        )
    return tr("The keyring has no key for this provider now.")


def clear_cache(progress: Progress) -> str:
    return tr("Cached replies deleted: {count}.").format(count=number(cache.clear()))
