"""The manual is true: its examples run, and what it names exists."""

import codecs
import re
import shlex
import shutil
from pathlib import Path
from typing import NamedTuple

import click
import pytest
from click.testing import CliRunner

import metamorpho_tm
from metamorpho_resources import SAMPLE
from metamorpho_tm import TranslationMemory
from metamorpho_tm.cli import main
from metamorpho_ui.key_presets import PRESETS
from metamorpho_ui.window import MainWindow
from metamorpho_ui.workers.worker import Workers

ROOT = Path(__file__).parents[1]
CONTENTS = ROOT / "docs/README.md"
MANUAL = sorted(ROOT.glob("docs/**/*.md"))
PAGES = [ROOT / "README.md", *MANUAL, *sorted(ROOT.glob("resources/**/README.md"))]
BLOCK = re.compile(r'^```(\w*)(?: title="(.+?)")?\n(.*?)^```$', re.DOTALL | re.MULTILINE)


class Block(NamedTuple):
    language: str
    file: str
    text: str


def blocks(page):
    return [Block(*found) for found in BLOCK.findall(page.read_text("utf-8"))]


def prose(page):
    return BLOCK.sub("", page.read_text("utf-8"))


def each_page(pages):
    return pytest.mark.parametrize("page", pages, ids=lambda page: page.relative_to(ROOT).as_posix())


def commands(group, prefix=""):
    for name, command in group.commands.items():
        yield from commands(command, f"{name} ") if isinstance(command, click.Group) else [(prefix + name, command)]


@pytest.mark.parametrize(("name", "command"), list(commands(main)))
def test_each_command_and_option_is_documented(name, command):
    manual = (ROOT / "docs/command-line.md").read_text("utf-8")
    assert f"| `{name} " in manual
    options = [parameter.opts for parameter in command.params if isinstance(parameter, click.Option)]
    assert [spellings for spellings in options if not any(spelling in manual for spelling in spellings)] == []


def test_the_public_api_is_documented():
    page = (ROOT / "docs/python-api.md").read_text("utf-8")
    methods = [name for name in vars(TranslationMemory) if not name.startswith("_")]
    assert [name for name in (*metamorpho_tm.__all__, *methods) if f"`{name}" not in page] == []


def run_console(session):
    """Each `$` line is our command, perhaps fed by printf, and is followed by all that it prints."""
    for step in re.split(r"^\$ ", session, flags=re.MULTILINE)[1:]:
        line, _, shown = step.partition("\n")
        match shlex.split(line):
            case ["printf", text, "|", "metamorpho-tm", *arguments]:
                stdin = codecs.escape_decode(text.encode())[0]
            case ["metamorpho-tm", *arguments]:
                stdin = None
            case _:
                pytest.fail(f"{line} cannot be run here, so it belongs in an sh block.")
        printed = CliRunner().invoke(main, arguments, stdin, catch_exceptions=False).output
        assert printed.replace("\N{NO-BREAK SPACE}", " ") == shown, line


@pytest.fixture(scope="module")
def sample_folder(tmp_path_factory):
    """As the contents page tells its reader to make it."""
    folder = shutil.copytree(SAMPLE, tmp_path_factory.mktemp("manual") / "sample")
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(folder)
        (setup,) = blocks(CONTENTS)
        run_console(setup.text)
    return folder


@each_page([p for p in MANUAL if p != CONTENTS and any(each.language in ("console", "python") for each in blocks(p))])
def test_the_examples_print_what_the_page_shows(page, sample_folder, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(shutil.copytree(sample_folder, tmp_path / "sample"))
    names = {"__name__": "__main__"}
    for block in blocks(page):
        if block.file:
            Path(block.file).write_text(block.text, "utf-8")
        elif block.language == "console":
            run_console(block.text)
        elif block.language == "python":
            exec(block.text, names)
            assert capsys.readouterr().out.splitlines() == re.findall(r"print\(.*\)  # (.*)", block.text)


def test_the_table_of_values_is_what_the_rules_write(tmp_path):
    rows = re.findall(r"^\| `(\w\w)` \| `(\w\w)` \| (.*) \|$", prose(ROOT / "docs/values.md"), re.MULTILINE)
    assert rows
    for number, (*languages, cells) in enumerate(rows):
        source, target, new_source, new_target = cells.split(" | ")
        with TranslationMemory.create(tmp_path / f"{number}.mmtm", *languages) as memory:
            memory.confirm(source, target)
            assert memory.suggest(new_source)[0].target.text == new_target


def links(page):
    """Each as a file and an anchor. Pictures are among them."""
    found = re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", prose(page))
    return [((page.parent / file).resolve() if file else page, anchor) for file, anchor in found]


def anchors(page):
    """As GitHub makes them of headings."""
    headings = re.findall(r"^#+ (.*)", prose(page), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@each_page(PAGES)
def test_links_and_paths_lead_somewhere(page):
    broken = [(file, at) for file, at in links(page) if not file.exists() or (at and at not in anchors(file))]
    paths = re.findall(r"(?<![\w./-])(?:metamorpho_tm|ui|resources|tests|docs)/[\w./-]*[\w/](?=[`\s])", prose(page))
    assert broken + [path for path in paths if not (ROOT / path).exists()] == []


def test_every_page_and_picture_is_two_steps_from_the_contents():
    listed = {file for file, _ in links(CONTENTS)}
    reached = {CONTENTS, *listed, *(file for page in listed for file, _ in links(page))}
    assert {*MANUAL, *ROOT.glob("docs/images/*")} - reached == set()


def test_the_architecture_names_every_package():
    page = prose(ROOT / "docs/architecture.md")
    modules = [*ROOT.glob("metamorpho_tm/[a-z]*.py"), *(p.parent for p in ROOT.glob("metamorpho_tm/*/__init__.py"))]
    assert [module.stem for module in modules if f"`{module.stem}`" not in page] == []


@pytest.fixture
def window(qtbot):
    workers = Workers()
    window = MainWindow(workers)
    qtbot.addWidget(window)
    yield window
    workers.stop()


def test_the_menu_commands_that_the_manual_names_exist(window):
    def label(action):
        return action.text().replace("&", "").removesuffix("…").removesuffix(" MetaMorpho TM")

    offered = {f"{label(m)} > {label(action)}" for m in window.menuBar().actions() for action in m.menu().actions()}
    named = {" ".join(path.split()) for page in MANUAL for path in re.findall(r"\*\*(\w+\s>\s[^*]+)\*\*", prose(page))}
    assert named
    assert named - offered == set()


def test_every_key_is_listed(window):
    keys = [action.shortcut().toString() for action in window.commands.values() if action.shortcuts()]
    keys += [each[0] for preset in PRESETS.values() for each in preset.keys.values()]
    written = (re.sub(r"\+[2-8]$", "+1", each).replace("Return", "Enter").replace("Pg", "Page ") for each in keys)
    page = prose(ROOT / "docs/keys.md")
    assert [each for each in written if each.replace(",", "comma") not in page] == []
