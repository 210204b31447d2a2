"""The commands that show the linguistic steps one by one, analysis and generation, and that choose the analyser."""

from collections.abc import Iterator

import click

from metamorpho_tm.analysis.tokenizer import bare_token
from metamorpho_tm.analysis.tokens import Span, Token, Tokens, text_of
from metamorpho_tm.cli.output import (
    LANGUAGE,
    input_lines,
    json_option,
    print_json,
    print_notice,
    print_text,
    terminal_progress,
)
from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.languages import language_for
from metamorpho_tm.languages.chosen import choose_analyser, choose_readings, setup_of
from metamorpho_tm.languages.language import Language
from metamorpho_tm.text.segment import Segment


@click.command()
@click.argument("code", type=LANGUAGE, metavar="LANG")
@click.option("--tokenized", is_flag=True, help="Each line is a sentence of tab-separated tokens, kept as given.")
def parse(code: str, tokenized: bool) -> None:
    """Analyse each line of standard input, and print CoNLL-U with NP=B or NP=I for noun phrases."""
    language = language_for(code)
    for line in filter(str.strip, input_lines()):
        tokens = analyse_words(language, line.split("\t")) if tokenized else language.analyse([Segment.parse(line)])[0]
        print_text("\n".join(_conllu(tokens, language.chunks(tokens))) + "\n")


@click.command()
@click.argument("code", type=LANGUAGE, metavar="LANG")
def inflect(code: str) -> None:
    """Print the word form for each line "lemma<TAB>UPOS<TAB>UD features" of standard input.

    Where the form cannot be made, prints the lemma, and says so on standard error.
    """
    grammar = language_for(code).grammar
    for number, line in enumerate(input_lines(), 1):
        form: str | None = ""
        if line.strip():
            lemma, pos, features = cells_of(line, number, "lemma", "UPOS", "features")
            form = grammar.inflect(lemma, pos, "" if features == "_" else features)
            if form is None:
                print_notice(f"Standard input, line {number}: no such form of {lemma!r} can be made in {code}.")
        print_text(lemma if form is None else form)


@click.command()
@click.argument("code", type=LANGUAGE, metavar="LANG")
@click.argument("choice", required=False)
@click.option(
    "--readings",
    type=click.Choice(["best", "all"]),
    help="Match a word of LANG by the analyser's reading (the default), or by any that it may have.",
)
@json_option
def analyser(code: str, choice: str | None, readings: str | None, as_json: bool) -> None:
    """Show the analyser of a language, or choose it for all memories.

    CHOICE is shipped, stanza (which downloads its models), stanza:FOLDER, spacy:PACKAGE or spacy:FOLDER.
    """
    if choice is not None:
        with terminal_progress() as progress:
            choose_analyser(code, choice, progress)
        print_notice("A memory is analysed again by `enrich` or `import`, or when the workbench opens it.")
    if readings:
        choose_readings(code, readings == "all")
    language, setup = language_for(code), setup_of(code)
    name, readings = language.analyser_name, "all" if setup.all_readings else "best"
    if as_json:
        facts = {"language": language.code, "choice": setup.analyser, "analyser": name, "readings": readings}
        print_json({**facts, "problem": language.problem or None})
    else:
        print_text(f"{language.code}: {setup.analyser} (in use: {name}; readings: {readings})")


def analyse_words(language: Language, words: list[str]) -> list[Token]:
    return language.tag([[bare_token(word) for word in words if word]])[0]


def cells_of(line: str, number: int, *names: str) -> list[str]:
    cells = line.split("\t")
    if len(cells) != len(names):
        raise MetaMorphoError(
            f"Standard input, line {number}: expected {'<TAB>'.join(names)}, but found {len(cells) - 1} tabs."
        )
    return [cell.strip() for cell in cells]


def _conllu(tokens: Tokens, chunks: list[Span]) -> Iterator[str]:
    marks = {place: "NP=I" if place > start else "NP=B" for start, end in chunks for place in range(start, end)}
    yield f"# text = {text_of(tokens)}"
    for place, token in enumerate(tokens):
        joined = place + 1 < len(tokens) and not tokens[place + 1].spaced
        misc = "|".join(filter(None, (marks.get(place), "SpaceAfter=No" * joined)))
        yield "\t".join((str(place + 1), *token[:3], "_", token.features or "_", "_", "_", "_", misc or "_"))


COMMANDS: list[click.Command] = [parse, inflect, analyser]
