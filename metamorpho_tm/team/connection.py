"""Reaches the server. A password goes to libpq and to the keyring, and into no message."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import psycopg
from psycopg.conninfo import conninfo_to_dict

from metamorpho_tm import keys
from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.team import Unreachable

Connection = psycopg.Connection[tuple[Any, ...]]

_SECRET = "team password"
_DEFAULTS: dict[str, Any] = {
    "application_name": "MetaMorpho TM",
    "connect_timeout": "10",
    "keepalives_idle": "20",
    "keepalives_interval": "5",
    "tcp_user_timeout": "60000",
}
_SESSION = """
    SELECT set_config('lock_timeout', '20s', false), set_config('statement_timeout', '120s', false),
        set_config('default_transaction_isolation', 'read committed', false)"""
# libpq gives no code for a failure to connect. These say that the server was reached, and that waiting will not help.
_REFUSAL = re.compile(
    r"password|authentication|pg_hba|does not exist|permi(ssion|tted)|certificate|support SSL|invalid"
)


def open_connection(url: str, password: str) -> tuple[Connection, str]:
    """Also gives a name of the database that is fit to be shown."""
    settings = _parse(url)
    place, keyring_fault = _place(settings), ""
    if password:
        settings["password"] = password
    elif "password" not in settings:
        try:
            if kept := keys.get_secret(_SECRET, place):
                settings["password"] = kept
        except MetaMorphoError as error:
            # libpq may have its own way in.
            keyring_fault = f" {error}"
    settings["client_encoding"] = "utf8"
    try:
        connection = psycopg.connect(autocommit=True, **(_DEFAULTS | settings))
    except (psycopg.Error, UnicodeError) as error:
        cause = _cause(error)
        if cause.startswith("fe_sendauth"):
            wanted = f"The team memory {place} wants a password. Give it in the dialog, or with --ask-password."
            raise MetaMorphoError(wanted + keyring_fault) from None
        if _REFUSAL.search(cause):
            raise MetaMorphoError(f"The team memory {place} refuses the connection: {cause}.{keyring_fault}") from None
        raise Unreachable(f"The team memory {place} cannot be reached: {cause}.") from None
    try:
        with server_errors(place):
            connection.execute(_SESSION)
    except BaseException:
        connection.close()
        raise
    return connection, place


def keep_password(place: str, password: str) -> None:
    keys.set_secret(_SECRET, password, place)


@contextmanager
def server_errors(place: str) -> Iterator[None]:
    try:
        yield
    except psycopg.errors.InsufficientPrivilege as error:
        raise MetaMorphoError(f"Your role lacks a right on the team memory {place}: {_cause(error)}.") from None
    except (psycopg.OperationalError, psycopg.InterfaceError) as error:
        raise Unreachable(
            f"The sync with {place} was cut off: {_cause(error)}. Nothing is lost, and the next sync goes on from here."
        ) from None
    except psycopg.Error as error:
        raise MetaMorphoError(f"The team memory {place} cannot be used: {_cause(error)}.") from None


def _parse(url: str) -> dict[str, Any]:
    """libpq's own complaint would quote the URL. A bare @ or / in a password turns a part of it into another field."""
    try:
        settings = conninfo_to_dict(url) if url.startswith(("postgresql://", "postgres://")) else None
    except (psycopg.Error, UnicodeError):
        settings = None
    if (
        settings is None
        or "@" in f"{settings.get('host')}{settings.get('dbname')}"
        or not re.fullmatch("[0-9,]*", str(settings.get("port", "")))
    ):
        raise MetaMorphoError(
            "The team memory's address is not of the form postgresql://user@host:5432/database?sslmode=verify-full. "
            "In a name or a password, write @ as %40, / as %2F and % as %25."
        )
    return settings


def _place(settings: dict[str, Any]) -> str:
    """A password is kept under this name, so that it goes to no other server."""
    user = f"{settings['user']}@" if "user" in settings else ""
    host = " ".join(settings[key] for key in ("service", "host", "hostaddr") if key in settings)
    return f"{user}{host or 'localhost'}:{settings.get('port', 5432)}/{settings.get('dbname', '')}"


def _cause(error: Exception) -> str:
    first_line = str(error).strip().partition("\n")[0]
    return first_line.rpartition("failed: ")[2].removeprefix("FATAL:").strip().rstrip(".")
