"""A project's machine translation: the choice of provider, the user's consent, and its part of a look-up."""

import hashlib
import json
from dataclasses import astuple

from metamorpho_tm import mt
from metamorpho_tm.engine import TranslationMemory
from metamorpho_tm.enquiry import Enquiry, Replies
from metamorpho_tm.lookup import Lookup
from metamorpho_tm.mt import Request, Setup
from metamorpho_tm.preferences import preferences, set_preference
from metamorpho_tm.project.lookup import Offer, provenance_of
from metamorpho_tm.project.project import Project
from metamorpho_tm.rulebook import Rulebook
from metamorpho_tm.text.limits import excess
from metamorpho_tm.text.segment import Segment

_SETTINGS = ("mt_provider", "mt_address", "mt_model")


def named_setup(project: Project) -> Setup | None:
    """What the file says, which anyone may have written. Only `active_setup` may be used."""
    with project.reading():
        stored = dict(project.db.execute("SELECT name, value FROM settings WHERE name IN (?, ?, ?)", _SETTINGS))
    setup = Setup(*(str(stored.get(name) or "") for name in _SETTINGS))
    return setup if setup.provider else None


def active_setup(project: Project) -> Setup | None:
    """The file's setup, if this user has switched on just that for just this file."""
    setup = named_setup(project)
    return setup if setup and preferences().get(_consent_name(project)) == _digest(astuple(setup)) else None


def switch_on(project: Project, setup: Setup) -> None:
    """For a user who has seen `mt.statement(setup)`. The consent is kept outside the project, and so stays here."""
    mt.service(setup)
    _store(project, setup)
    set_preference(_consent_name(project), _digest(astuple(setup)))


def switch_off(project: Project) -> None:
    set_preference(_consent_name(project), "")
    _store(project, Setup(""))


def requests_for(memory: TranslationMemory, source: Segment, rulebook: Rulebook) -> list[Request]:
    enquiry = _enquiry(memory, source, rulebook)
    return enquiry.requests() if enquiry else []


def offers_from(memory: TranslationMemory, source: Segment, rulebook: Rulebook, replies: Replies) -> list[Offer]:
    """The composite with its open slots filled, and the machine's own translation."""
    enquiry = _enquiry(memory, source, rulebook)
    found = (enquiry.improved(replies), enquiry.translation(replies)) if enquiry else ()
    return [
        Offer(each, provenance_of(memory, each, source))
        for each in found
        if each and any(p.origin == "mt" for p in each.parts)
    ]


def _enquiry(memory: TranslationMemory, source: Segment, rulebook: Rulebook) -> Enquiry | None:
    if not source.text.strip() or excess(source):
        return None
    memory.knowledge.refresh()
    lookup = Lookup(memory.knowledge, source, rulebook)
    if lookup.exact(None):
        return None
    return Enquiry(memory.knowledge, source, lookup, next(iter(lookup.composite()[0]), None))


def _store(project: Project, setup: Setup) -> None:
    with project.writing():
        rows = zip(_SETTINGS, astuple(setup), strict=True)
        project.db.conn.executemany("INSERT OR REPLACE INTO settings VALUES (?, ?)", rows)


def _consent_name(project: Project) -> str:
    return f"mt consent {_digest(str(project.path.resolve()))}"


def _digest(value: object) -> str:
    return hashlib.sha256(json.dumps(value).encode()).hexdigest()
