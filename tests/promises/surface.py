"""What programs and scripts may rely on, one fact a line, so that an addition changes no line.

`PYTHONPATH=tests python -m promises.surface` adds the new facts to promised.txt. It never takes one out.
"""

import dataclasses
import inspect
import json
import os
import tempfile
from contextlib import chdir
from pathlib import Path

import click
from click.testing import CliRunner

import metamorpho_tm
from metamorpho_tm.cli import main

PROMISED = Path(__file__).with_name("promised.txt")

_NOT_MADE_BY_PROGRAMS = {"ImportReport", "Info", "Part", "Problem", "Suggestion", "TranslationMemory", "Unit"}
_NOT_PROMISED = {
    "ImportReport": {"doubts", "import_id", "skips"},
    "MtProvider": {"translate"},
    "Options": {"wants"},
    "Rulebook": {"patterns_name", "rules_name"},
}
_FILES = {
    "units.tsv": "en\thu\nClose the red cover.\tZárja be a piros fedelet.\nOpen the door.\tNyissa ki az ajtót.\n",
    "terms.tsv": "cover\tfedél\ndoor\tajtó\n",
    "en.txt": "Close the door.\n",
    "hu.txt": "Zárja be az ajtót.\n",
    "a.po": 'msgid ""\nmsgstr "Language: hu\\n"\n\nmsgid "Wait 5 days."\nmsgstr "Várjon 6 napot."\n',
}
_LINE = "Close the red cover now."
_CALLS = [
    ("terms import", "m.mmtm terms.tsv", ""),
    ("import", "m.mmtm units.tsv", ""),
    ("enrich", "m.mmtm", ""),
    ("export", "m.mmtm out.tmx", ""),
    ("info", "m.mmtm", ""),
    ("terms export", "m.mmtm out.tbx", ""),
    ("terms extract", "m.mmtm -o out.tsv", ""),
    ("suggest", "m.mmtm", _LINE),
    ("fragments", "m.mmtm", _LINE),
    ("translate", "m.mmtm en.txt -o out.txt", ""),
    ("segments", "a.po", ""),
    ("pseudo", "en.txt -o pseudo.txt", ""),
    ("analyze", "m.mmtm en.txt", ""),
    ("check", "a.po", ""),
    ("links", "m.mmtm", "Open the door .\tNyissa ki az ajtót ."),
    ("concordance", "m.mmtm door", ""),
    ("concordance --translations", "m.mmtm door", ""),
    ("align", "en.txt hu.txt --source en --target hu --lines", ""),
    ("analyser", "en", ""),
    ("verify", "m.mmtm", ""),
    ("backup", "m.mmtm", ""),
    ("restore", "m.mmtm", ""),
    ("clear-mt-cache", "", ""),
]


def promised():
    return PROMISED.read_text("utf-8").splitlines()


def python_facts():
    for name in metamorpho_tm.__all__:
        value, hidden = getattr(metamorpho_tm, name), _NOT_PROMISED.get(name, set())
        if inspect.isfunction(value):
            yield from _signature(name, value)
        elif issubclass(value, Exception):
            yield f"python {name} is an exception"
        else:
            if name not in _NOT_MADE_BY_PROGRAMS:
                yield from _signature(name, value, hidden)
            fields = {field.name for field in dataclasses.fields(value)} if dataclasses.is_dataclass(value) else set()
            for member in {each for each in (*dir(value), *fields) if not each.startswith("_")} - hidden:
                if inspect.isroutine(method := getattr(value, member, None)):
                    yield from _signature(f"{name}.{member}", method)
                else:
                    yield f"python {name}.{member}"


def _signature(name, function, hidden=()):
    """A new argument without a default changes the first line."""
    parameters = [each for each in inspect.signature(function).parameters.values() if each.name != "self"]
    yield f"python {name}({', '.join(each.name for each in parameters if each.default is each.empty)})"
    for place, each in enumerate(parameters, 1):
        if each.default is not each.empty and each.name not in hidden:
            default = repr(each.default) if isinstance(each.default, str | int | tuple | None) else "..."
            by_place = each.kind is each.POSITIONAL_OR_KEYWORD and not inspect.isclass(function)
            yield f"python {name}(..., {each.name}={default})" + f", also as argument {place}" * by_place


def command_facts(group=main, prefix="command"):
    for name, command in group.commands.items():
        if isinstance(command, click.Group):
            yield from command_facts(command, f"{prefix} {name}")
            continue
        needed = (
            each.opts[-1] if isinstance(each, click.Option) else _word(each) for each in command.params if each.required
        )
        yield " ".join([prefix, name, *needed])
        for each in command.params:
            if isinstance(each, click.Option):
                choices = getattr(each.type, "choices", [""] if each.is_flag else ["VALUE"])
                spellings = (*each.opts, *each.secondary_opts)
                yield from (f"{prefix} {name} ... {flag} {choice}".strip() for flag in spellings for choice in choices)
            elif not each.required:
                yield f"{prefix} {name} ... [{_word(each)}]"


def _word(argument):
    return argument.name.upper() + "..." * (argument.nargs == -1)


def json_facts(folder):
    """Runs each command that needs no server."""
    for name, text in _FILES.items():
        (folder / name).write_text(text, "utf-8")
    with chdir(folder):
        for command, arguments, stdin in _CALLS:
            run = CliRunner().invoke(main, f"{command} {arguments} --json", stdin, catch_exceptions=False)
            yield f"json {command} exits with {run.exit_code}"
            for line in run.stdout.splitlines():
                yield from (f"json {command} {key}" for key in _keys(json.loads(line), ""))


def _keys(value, path):
    if isinstance(value, dict) and value:
        for key, inner in value.items():
            yield from _keys(inner, f"{path}.{key}")
    elif isinstance(value, list) and value and isinstance(value[0], dict):
        for inner in value:
            yield from _keys(inner, f"{path}[]")
    else:
        yield path


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        os.environ["METAMORPHO_TM_HOME"] = str(Path(scratch, "home"))
        facts = {*promised(), *python_facts(), *command_facts(), *json_facts(Path(scratch))}
    PROMISED.write_text("".join(f"{fact}\n" for fact in sorted(facts)), "utf-8")
