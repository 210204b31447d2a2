import io
import os
import subprocess
import sys
from pathlib import Path

import pytest

from metamorpho_tm import exchange
from metamorpho_tm.cli import output
from metamorpho_tm.errors import MetaMorphoError
from tmx_files import save

PROGRAM = [sys.executable, "-m", "metamorpho_tm"]


@pytest.mark.parametrize("argument", [None, "job.mmproject", "texts/letter", "README"])
def test_no_command_opens_the_workbench(cli, tmp_path, monkeypatch, argument):
    opened = []
    monkeypatch.chdir(tmp_path)
    Path("README").touch()
    monkeypatch.setattr("metamorpho_tm.cli.workbench.run", lambda path: opened.append(path) or 7)
    assert cli(*filter(None, [argument])).status == 7
    assert opened == [argument and Path(argument)]


def test_a_mistyped_command_is_a_wrong_call(cli):
    run = cli("improt", "a.mmtm")
    assert run.status == 2
    assert "No such command 'improt'" in run.stderr


def test_ctrl_c_ends_quietly(cli, monkeypatch):
    def interrupt(*_, **__):
        raise KeyboardInterrupt

    monkeypatch.setattr(exchange, "export_tmx", interrupt)
    run = cli("export", "a", "b")
    assert (run.status, run.stderr) == (130, "Interrupted.\n")


def test_output_is_utf8_in_any_locale_and_neither_qt_nor_spacy_is_imported(tmp_path):
    environment = {**os.environ, "LC_ALL": "C", "PYTHONIOENCODING": "ascii", "PYTHONPROFILEIMPORTTIME": "1"}
    document = save(tmp_path, "Fűtő", "a.txt")
    run = subprocess.run([*PROGRAM, "segments", document], capture_output=True, env=environment, check=True)
    assert run.stdout.decode().strip() == "1\tFűtő"
    imported = {line.rpartition("|")[2].strip() for line in run.stderr.decode().splitlines()}
    assert imported & {"click", "PySide6", "spacy"} == {"click"}


@pytest.mark.skipif(sys.platform == "win32", reason="Windows reports a closed pipe as another error")
def test_a_closed_pipe_ends_quietly(tmp_path):
    command = [*PROGRAM, "segments", save(tmp_path, "A line of some length\n" * 20_000, "a.txt")]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        assert process.stdout.readline().startswith(b"1\t")
        process.stdout.close()
        assert process.stderr.read() == b""


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_input_lines(monkeypatch, encoding):
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO("ő\r\n\na\u2028b".encode(encoding)), "ascii"))
    assert list(output.input_lines()) == ["ő", "", "a\u2028b"]


def test_bad_input_names_its_line(monkeypatch):
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(b"a\n\xf5\n")))
    with pytest.raises(MetaMorphoError, match="Standard input, line 2: the byte 0xF5"):
        list(output.input_lines())


def test_a_json_result_is_one_line_for_any_reader(capsys):
    output.print_json({"text": "ő\n\u2028"})
    assert capsys.readouterr().out == '{"text": "ő\\n\\u2028"}\n'


@pytest.mark.parametrize(("terminal", "shown"), [(True, "\rReading: 25%\r            \r"), (False, "")])
def test_progress_shows_on_a_terminal_only(monkeypatch, capsys, terminal, shown):
    monkeypatch.setattr(sys.stderr, "isatty", lambda: terminal)
    with output.terminal_progress() as progress:
        progress("Reading", 1, 4)
    assert capsys.readouterr().err == shown
