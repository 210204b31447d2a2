import ast
import importlib.util
import os
import subprocess
import sys
from pathlib import Path

import pytest

INSTALLER = Path(__file__).resolve().parents[2] / "installer"
PYTHON = Path(sys.executable)


@pytest.fixture
def bootstrap(tmp_path, monkeypatch):
    spec = importlib.util.spec_from_file_location("bootstrap", INSTALLER / "bootstrap.py")
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    module.ENVIRONMENT = tmp_path / ".venv"
    monkeypatch.setenv("METAMORPHO_TM_HOME", str(tmp_path / "home"))
    return module


@pytest.fixture
def commands(bootstrap, monkeypatch):
    """The commands that would have run, each without its Python."""
    seen = []

    def call(command, **options):
        seen.append(" ".join(command[1:]))
        python = bootstrap.ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
        python.parent.mkdir(parents=True, exist_ok=True)
        python.touch()
        return 0

    monkeypatch.setattr(subprocess, "call", call)
    return seen


def test_imports_only_the_standard_library_and_parses_on_old_pythons():
    tree = ast.parse((INSTALLER / "bootstrap.py").read_text(encoding="utf-8"), feature_version=(3, 8))
    modules = [alias.name for node in ast.walk(tree) if isinstance(node, ast.Import) for alias in node.names]
    modules += [node.module for node in ast.walk(tree) if isinstance(node, ast.ImportFrom)]
    assert {module.split(".")[0] for module in modules} <= sys.stdlib_module_names


def test_sets_up_once_and_adds_the_test_tools_on_demand(bootstrap, commands):
    for requirement in (".", ".", ".[test]", ".[test]", "."):
        bootstrap.set_up(requirement)
    assert [(command.split()[1], command.split()[-1]) for command in commands[1:]] == [("pip", "."), ("pip", ".[test]")]
    assert commands[0].startswith("-m venv")


def test_a_failed_installation_is_explained_and_tried_again(bootstrap, commands, monkeypatch, capsys):
    with monkeypatch.context() as patch:
        patch.setattr(subprocess, "call", lambda command, **options: int("pip" in command))
        assert bootstrap.main([]) == 1
    assert "The installation failed" in capsys.readouterr().err
    bootstrap.set_up(".")
    assert "pip install" in commands[-1]


def test_an_unknown_argument_prints_the_usage(bootstrap, commands, capsys):
    assert (bootstrap.main(["tset"]), commands) == (2, [])
    assert "bootstrap.py test" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("platform", "variables", "plugin"),
    [
        ("linux", {}, None),
        ("linux", {"DISPLAY": ""}, None),
        ("linux", {"DISPLAY": ":0"}, "xcb"),
        ("linux", {"DISPLAY": ":0", "WAYLAND_DISPLAY": "wayland-0"}, "wayland"),
        ("linux", {"DISPLAY": ":0", "QT_QPA_PLATFORM": "offscreen"}, None),
        ("darwin", {}, "cocoa"),
        ("win32", {}, "windows"),
    ],
)
def test_finds_the_display(bootstrap, platform, variables, plugin):
    assert bootstrap.display_plugin(platform, variables) == plugin


def test_names_the_packages_of_missing_libraries(bootstrap):
    missing = ["libEGL.so.1", "libX11.so.6", "libdbus-1.so.3", "libglib-2.0.so.0", "libxcb-cursor.so.0"]
    ldd = "\tlibc.so.6 => /lib/libc.so.6 (0x1)\n" + "".join(f"\t{name} => not found\n" for name in missing * 2)
    advice = bootstrap.advice(bootstrap.not_found(ldd))
    assert "apt-get install libdbus-1-3 libegl1 libglib2.0-0 libx11-6 libxcb-cursor0\n" in advice


def test_with_a_display_but_no_qt_it_stops_with_the_packages(bootstrap, commands, monkeypatch):
    bootstrap.display_plugin = lambda platform, variables: "xcb"
    bootstrap.missing_libraries = lambda python, plugin: ["libEGL.so.1"]
    with pytest.raises(bootstrap.SetupError, match="apt-get install libegl1"):
        bootstrap.open_sample(PYTHON)
    assert commands == []


def test_without_qt_the_workbench_tests_are_left_out_aloud_but_never_in_ci(bootstrap, commands, monkeypatch, capsys):
    bootstrap.missing_libraries = lambda python, plugin: ["libEGL.so.1"]
    monkeypatch.delenv("CI", raising=False)
    assert bootstrap.run_tests(PYTHON, ["-q"]) == 0
    assert commands == ["-m pytest -p no:pytest-qt --ignore tests/ui -q"]
    assert "NOT run" in capsys.readouterr().err
    monkeypatch.setenv("CI", "true")
    with pytest.raises(bootstrap.SetupError, match="libegl1"):
        bootstrap.run_tests(PYTHON, [])


def test_without_a_display_it_prints_the_pretranslation(bootstrap, monkeypatch, capfd):
    monkeypatch.setenv("PYTHONIOENCODING", "ascii")
    assert bootstrap.open_sample(PYTHON) == 0
    printed = capfd.readouterr().out
    assert all(word in printed for word in ("exact", "composite", "fuzzy", "Getting started", "Első lépések"))
