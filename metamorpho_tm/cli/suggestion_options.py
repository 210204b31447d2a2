"""The options that `suggest` and `translate` share, and the notices that come of them."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, get_args

import click

from metamorpho_tm import mt
from metamorpho_tm.cli.output import (
    PATH,
    json_option,
    print_notice,
)
from metamorpho_tm.engine import TranslationMemory
from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.rulebook import Rulebook, read_rulebook
from metamorpho_tm.suggest import Options
from metamorpho_tm.suggestion import Kind

_DEFAULTS = Options()


def suggestion_options(command: Callable[..., None]) -> Callable[..., None]:
    options = [
        click.option("--only", type=click.Choice(get_args(Kind)), help="Offer this kind alone."),
        click.option(
            "--min-score",
            type=click.IntRange(0, 100),
            default=_DEFAULTS.min_score,
            show_default=True,
            help="The least score of a fuzzy match.",
        ),
        click.option(
            "--limit",
            type=click.IntRange(1),
            default=_DEFAULTS.limit,
            show_default=True,
            help="The most suggestions for a segment.",
        ),
        click.option("--rules", type=PATH, metavar="FILE", help="Transfer rules in XML."),
        click.option("--patterns", type=PATH, metavar="FILE", help="Translation patterns, one a line."),
        click.option("--convert-units", is_flag=True, help="Convert measures to the target language's units."),
        click.option("--mt", "provider", metavar="PROVIDER", help=f"Machine translation: {', '.join(mt.PROVIDERS)}."),
        click.option("--mt-url", default="", metavar="URL", help="The address of the provider's server."),
        click.option("--mt-model", default="", metavar="NAME", help="The provider's model."),
        json_option,
    ]
    for option in reversed(options):
        command = option(command)
    return command


def options_of(
    provider: str | None,
    mt_url: str,
    mt_model: str,
    rules: Path | None,
    patterns: Path | None,
    convert_units: bool,
    **chosen: Any,
) -> Options:
    rulebook = read_rulebook(rules, patterns, convert_units=convert_units)
    if not provider and (mt_url or mt_model):
        raise MetaMorphoError("--mt-url and --mt-model need --mt, which names the provider.")
    service = mt.service(mt.Setup(provider, mt_url, mt_model)) if provider else None
    if service and service.description.hosts:
        print_notice(mt.statement(service.setup))
    return Options(mt=service, rulebook=rulebook, **chosen)


def mt_problems(options: Options) -> list[str]:
    if not isinstance(options.mt, mt.Service) or not (problems := options.mt.take_problems()):
        return []
    return problems + ["The rest goes without machine translation."] * options.mt.out_of_order


@contextmanager
def reporting(rulebook: Rulebook, memory: TranslationMemory) -> Iterator[None]:
    """Tells of faulty rules and patterns at the start, and of the rules that had to be stopped at the end."""
    languages = memory.store.source_language, memory.store.target_language
    faults = rulebook.problems(*languages)
    for fault in faults:
        name = rulebook.rules_name if fault.where == "rules" else rulebook.patterns_name
        print_notice(f"{name}, line {fault.line}: {fault.message}")
    yield
    for problem in rulebook.problems(*languages):
        if problem not in faults:
            print_notice(problem.message)
