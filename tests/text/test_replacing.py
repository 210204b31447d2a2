"""Replacing a file that another program has open, with Windows's refusal imitated."""

from pathlib import Path

import pytest

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.text import files


def held_open(folder, monkeypatch, refusals):
    replace, left = Path.replace, iter(range(refusals))

    def refusing(self, target):
        if next(left, None) is None:
            return replace(self, target)
        error = PermissionError(13, "Access is denied")
        error.winerror = 5
        raise error

    monkeypatch.setattr(Path, "replace", refusing)
    monkeypatch.setattr(files.time, "sleep", lambda _: None)
    (path := folder / "letter.docx").write_bytes(b"old")
    return path


def test_a_file_that_is_open_for_a_moment_is_waited_for(tmp_path, monkeypatch):
    path = held_open(tmp_path, monkeypatch, 2)
    files.write_bytes(path, b"new")
    assert path.read_bytes() == b"new"


def test_a_file_that_stays_open_is_kept_and_the_cause_is_named(tmp_path, monkeypatch):
    path = held_open(tmp_path, monkeypatch, 100)
    with pytest.raises(MetaMorphoError, match="another program has it open"):
        files.write_bytes(path, b"new")
    assert path.read_bytes() == b"old"
    assert not list(tmp_path.glob("*.part"))
