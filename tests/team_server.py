"""A PostgreSQL server of the tests' own, in a temporary folder and on a free loopback port."""

import os
import secrets
import shutil
import socket
import subprocess
import tempfile
from contextlib import contextmanager
from pathlib import Path

import pytest

PASSWORD = "correct-horse"
ROLES = f"""
    CREATE ROLE writers;
    CREATE ROLE readers;
    CREATE ROLE anna LOGIN PASSWORD '{PASSWORD}' IN ROLE writers;
    CREATE ROLE bela LOGIN PASSWORD '{PASSWORD}' IN ROLE writers;
    CREATE ROLE reader LOGIN PASSWORD '{PASSWORD}' IN ROLE readers"""


def programs() -> Path | None:
    on_path = shutil.which("initdb")
    found = [Path(on_path).resolve()] if on_path else sorted(Path("/usr/lib/postgresql").glob("*/bin/initdb"))
    return found[-1].parent if found else None


class Cluster:
    def __init__(self, folder: Path, durable: bool) -> None:
        self.folder, self._data = folder, folder / "data"
        # PostgreSQL refuses to run as root.
        self._user = "nobody" if hasattr(os, "geteuid") and os.geteuid() == 0 else None
        with socket.create_server(("127.0.0.1", 0)) as probe:
            self.port = probe.getsockname()[1]
        self.own(folder)
        (folder / "password").write_text(PASSWORD)
        self.own(folder / "password")
        options = "--auth=scram-sha-256", "--pwfile=password", "--no-sync", "--no-locale", "--encoding=UTF8"
        self.run("initdb", "-D", self._data, "-U", "admin", *options)
        self.configure(f"listen_addresses = '127.0.0.1'\nport = {self.port}\nunix_socket_directories = ''")
        self.configure(f"fsync = {durable}")

    def own(self, path: Path) -> None:
        if self._user:
            shutil.chown(path, self._user)

    def configure(self, lines: str) -> None:
        with (self._data / "postgresql.conf").open("a") as file:
            print(lines, file=file)

    def run(self, program: str, *arguments: object) -> None:
        command = [programs() / program, *map(str, arguments)]
        done = subprocess.run(command, user=self._user, cwd=self.folder, capture_output=True, text=True)
        assert done.returncode == 0, done.stderr

    def start(self) -> None:
        self.run("pg_ctl", "start", "-D", self._data, "-l", "log")

    def stop(self, mode: str = "fast") -> None:
        self.run("pg_ctl", "stop", "-D", self._data, "-m", mode)

    def url(self, database: str, user: str = "anna", password: str = PASSWORD) -> str:
        return f"postgresql://{user}{password and ':'}{password}@127.0.0.1:{self.port}/{database}"

    def sql(self, database: str, statement: str, values=None) -> list[tuple]:
        import psycopg

        with psycopg.connect(self.url(database, "admin"), autocommit=True) as connection:
            cursor = connection.execute(statement, values)
            return cursor.fetchall() if cursor.description else []

    def create_database(self, name: str = "") -> str:
        """As docs/team.md advises."""
        name = name or f"job_{secrets.token_hex(4)}"
        self.sql("postgres", f"DROP DATABASE IF EXISTS {name} WITH (FORCE)")
        self.sql("postgres", f"CREATE DATABASE {name} OWNER writers")
        self.sql(name, "ALTER DEFAULT PRIVILEGES FOR ROLE writers GRANT SELECT ON TABLES TO readers")
        return name


@contextmanager
def running_cluster(*, durable: bool = False):
    pytest.importorskip("psycopg", reason="needs the extra `team`")
    if not programs():
        pytest.skip("needs the PostgreSQL server's programs")
    # Not pytest's folder, which another user cannot enter.
    with tempfile.TemporaryDirectory() as folder:
        cluster = Cluster(Path(folder), durable)
        cluster.start()
        try:
            cluster.sql("postgres", ROLES)
            yield cluster
        finally:
            cluster.stop("immediate")
