"""The command that checks a translation."""

from contextlib import ExitStack
from pathlib import Path

import click

from metamorpho_tm.cli.output import (
    LANGUAGE,
    PATH,
    json_option,
    print_json,
    print_notice,
    print_text,
    terminal_progress,
)
from metamorpho_tm.engine import TranslationMemory
from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.progress import Progress
from metamorpho_tm.project.checks import check_project
from metamorpho_tm.project.project import PROJECT_SUFFIX, Project
from metamorpho_tm.project.shelf import Shelf
from metamorpho_tm.quality.bilingual import read_bilingual
from metamorpho_tm.quality.checker import Checker
from metamorpho_tm.quality.findings import Finding, Translation
from metamorpho_tm.text.language_codes import display_name, same_language

_FOUND_STATUS = 3

_Results = list[tuple[str, Translation, Finding]]
"""Each finding with the name of its document."""


@click.command()
@click.argument("document", type=PATH)
@click.option("--memory", type=PATH, help="The memory whose terms are checked. By default, a project's own.")
@click.option("--source", type=LANGUAGE, help="The source language, if the file leaves it open.")
@click.option("--target", type=LANGUAGE, help="The target language, if the file leaves it open.")
@json_option
@click.pass_context
def check(
    ctx: click.Context, document: Path, memory: Path | None, source: str | None, target: str | None, as_json: bool
) -> None:
    """Run the quality checks on DOCUMENT: a bilingual file, a TMX file or a project.

    The exit status is 3 when they find something.
    """
    with ExitStack() as stack:
        opened = stack.enter_context(TranslationMemory.open(memory)) if memory else None
        run = _check_project if document.suffix.lower() == PROJECT_SUFFIX else _check_file
        results, notices = run(document, opened, source, target, stack.enter_context(terminal_progress()))
    for notice in notices:
        print_notice(notice)
    for name, translation, finding in results:
        if as_json:
            found = {"id": translation.id, "check": finding.check, "message": finding.message}
            print_json({**found, "document": name, "target": str(translation.target)})
        else:
            print_text(f"{name}:{translation.id}: {finding.check}: {finding.message}")
    if not as_json:
        print_notice(f"{document}: {len(results) or 'no'} finding{'' if len(results) == 1 else 's'}.")
    ctx.exit(_FOUND_STATUS if results else 0)


def _check_file(
    path: Path, memory: TranslationMemory | None, source: str | None, target: str | None, progress: Progress
) -> tuple[_Results, list[str]]:
    if memory:
        source, target = source or memory.store.source_language, target or memory.store.target_language
    read = read_bilingual(path, source, target, progress)
    languages = read.source_language, read.target_language
    _require_fit(memory, path, languages)
    checked = zip(read.translations, Checker(*languages, memory).check_all(read.translations, progress), strict=True)
    return [(path.name, each, finding) for each, findings in checked for finding in findings], list(read.notices)


def _check_project(
    path: Path, memory: TranslationMemory | None, source: str | None, target: str | None, progress: Progress
) -> tuple[_Results, list[str]]:
    with ExitStack() as stack:
        project = stack.enter_context(Project.open(path))
        languages = project.source_language, project.target_language
        if not all(map(same_language, languages, (source or languages[0], target or languages[1]))):
            raise MetaMorphoError(f"{path} translates {_pair(languages)}. Leave out --source and --target.")
        shelf = stack.enter_context(Shelf.of(project))
        notices = [f"{problem} Its terms were not checked." for problem in shelf.problems.values()]
        try:
            memory = memory or stack.enter_context(TranslationMemory.open(project.memory_path()))
        except MetaMorphoError as error:
            notices.append(f"{error} Terms were not checked.")
        _require_fit(memory, path, languages)
        found = check_project(project, memory, shelf, progress)
    return [(document.name, translation, finding) for document, translation, finding in found], notices


def _require_fit(memory: TranslationMemory | None, path: Path, languages: tuple[str, str]) -> None:
    if memory:
        held = memory.store.source_language, memory.store.target_language
        if not all(map(same_language, held, languages)):
            raise MetaMorphoError(f"{memory.store.path} translates {_pair(held)}, but {path} {_pair(languages)}.")


def _pair(languages: tuple[str, str]) -> str:
    return " into ".join(map(display_name, languages))


COMMANDS: list[click.Command] = [check]
