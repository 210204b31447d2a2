"""A memory that a team shares through PostgreSQL. docs/team.md describes the protocol."""

from importlib.util import find_spec
from typing import TYPE_CHECKING

from metamorpho_tm.errors import MetaMorphoError

if TYPE_CHECKING:
    from metamorpho_tm.team.server import Server


class Unreachable(MetaMorphoError):
    """The server does not answer, or is busy. Trying again later may be all that it takes."""


def connect(url: str, password: str = "") -> "Server":
    """Without a `password`, it takes that of the URL, the environment or the keyring."""
    if not find_spec("psycopg"):
        raise MetaMorphoError("A team memory needs the extra `team`. In the checkout, run: pip install '.[team]'")
    from metamorpho_tm.team.connection import open_connection
    from metamorpho_tm.team.server import Server

    return Server(*open_connection(url, password))
