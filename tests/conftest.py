"""Fixtures for every test."""

import json
import os
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import pytest
from click.testing import CliRunner

os.environ["QT_QPA_PLATFORM"] = "offscreen"
os.environ["METAMORPHO_TM_LANGUAGE"] = "en"


@dataclass(frozen=True)
class Run:
    status: int
    stdout: str
    stderr: str

    @property
    def json(self) -> list[dict[str, Any]]:
        """The results of a command that was run with --json, and succeeded."""
        assert self.status == 0, self.stderr
        return [json.loads(line) for line in self.stdout.splitlines()]


@pytest.fixture(scope="session")
def shared() -> Path:
    """Third-party corpora and sample files, in a folder beside the checkout."""
    folder = Path(__file__).resolve().parents[2] / "shared"
    if not folder.is_dir():
        pytest.skip("needs the third-party files in ../shared")
    return folder


@pytest.fixture
def cli() -> Callable[..., Run]:
    """Runs the command line in this process: `cli("info", memory, "--json", stdin="...")`."""
    from metamorpho_tm.cli import main

    def run(*arguments: object, stdin: str | bytes | None = None) -> Run:
        result = CliRunner().invoke(main, [str(argument) for argument in arguments], stdin, catch_exceptions=False)
        return Run(result.exit_code, result.stdout, result.stderr)

    return run


@pytest.fixture(autouse=True, scope="session")
def own_home(tmp_path_factory):
    """Keeps settings and snapshots out of the user's folders."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("METAMORPHO_TM_HOME", str(tmp_path_factory.mktemp("home")))
        yield
