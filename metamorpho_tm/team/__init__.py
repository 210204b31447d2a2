"""A memory that a team shares through PostgreSQL. docs/team.md describes the protocol."""

from importlib.util import find_spec
from typing import TYPE_CHECKING

from metamorpho_tm.errors import MetaMorphoError

if TYPE_CHECKING:
    from metamorpho_tm.team.server import Server


class Unreachable(MetaMorphoError):
    """The server does not answer, or is busy. Trying again later may be all that it takes."""


def connect(url: str, password: str = "") -> "Server":
    """A `password` is kept in the keyring once the server has accepted it."""
    if not find_spec("psycopg"):
        raise MetaMorphoError("A team memory needs the extra `team`. In the checkout, run: pip install '.[team]'")
    from metamorpho_tm.team.connection import open_connection
    from metamorpho_tm.team.server import Server

    return Server(*open_connection(url, password))
