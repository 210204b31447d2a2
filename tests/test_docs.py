import re
from pathlib import Path

import click
import pytest

import metamorpho_tm
from metamorpho_tm.cli import main

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *ROOT.glob("docs/**/*.md"), *ROOT.glob("resources/**/README.md")]


def commands(group, prefix=""):
    for name, command in group.commands.items():
        yield from commands(command, f"{name} ") if isinstance(command, click.Group) else [(prefix + name, command)]


@pytest.mark.parametrize(("name", "command"), list(commands(main)))
def test_each_command_and_option_is_documented(name, command):
    manual = (ROOT / "docs/command-line.md").read_text("utf-8")
    assert f"| `{name} " in manual
    options = [parameter.opts for parameter in command.params if isinstance(parameter, click.Option)]
    assert [spellings for spellings in options if not any(spelling in manual for spelling in spellings)] == []


def test_the_public_api_is_documented_and_its_example_runs(tmp_path, monkeypatch, capsys):
    page = (ROOT / "docs/python-api.md").read_text("utf-8")
    methods = [name for name in vars(metamorpho_tm.TranslationMemory) if not name.startswith("_")]
    assert [name for name in (*metamorpho_tm.__all__, *methods) if f"`{name}" not in page] == []
    example = re.search(r"```python\n(.*?)```", page, re.DOTALL)[1]
    monkeypatch.chdir(tmp_path)
    exec(example, {})
    assert capsys.readouterr().out == example.rpartition("# ")[2]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
def test_links_lead_somewhere(page):
    links = re.findall(r"\]\((?!https?:)([^)#]+)", page.read_text("utf-8"))
    assert [link for link in links if not (page.parent / link).exists()] == []
