"""Which memories this user syncs in the background, and with what.

It is kept in the user's preferences, so a project or a memory that comes from someone else syncs nowhere.
"""

import hashlib
import os
import re
from pathlib import Path
from urllib.parse import unquote

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.memory.store import Store
from metamorpho_tm.preferences import preferences, set_preference
from metamorpho_tm.team.tables import identity

_PASSWORD_AFTER_USER = re.compile(r"[a-z]+://[^/@]*:[^/@]*@")
_PASSWORD_AS_OPTION = re.compile(r"[?&](ssl)?password=")


def named_url(memory: Path) -> str:
    """For the memory that stood at this path when the user agreed. Only `agreed_url` may be synced with."""
    return preferences().get(_name(memory), "").partition(" ")[2]


def agreed_url(store: Store) -> str:
    agreed, _, url = preferences().get(_name(store.path), "").partition(" ")
    return url if agreed and agreed == identity(store) else ""


def check_url(url: str) -> None:
    if _PASSWORD_AFTER_USER.match(url) or _PASSWORD_AS_OPTION.search(unquote(url)):
        raise MetaMorphoError("The address is saved, so it must not hold the password. Type that in its own field.")


def agree(store: Store, url: str) -> None:
    """The store must be a replica."""
    check_url(url)
    set_preference(_name(store.path), f"{identity(store)} {url}")


def revoke(memory: Path) -> None:
    set_preference(_name(memory), "")


def _name(memory: Path) -> str:
    return f"team {hashlib.sha256(os.fsencode(memory.resolve())).hexdigest()}"
