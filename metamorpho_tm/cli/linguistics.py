"""The commands that show the linguistic steps one by one: analysis, generation and alignment."""

from collections.abc import Iterator
from pathlib import Path

import click

from metamorpho_tm.analysis.tokenizer import bare_token
from metamorpho_tm.analysis.tokens import Span, Token, Tokens, text_of
from metamorpho_tm.cli.output import LANGUAGE, PATH, input_lines, json_option, print_json, print_notice, print_text
from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.knowledge import Knowledge
from metamorpho_tm.languages import language_for
from metamorpho_tm.languages.language import Language
from metamorpho_tm.memory.bitext import Bitext, Sentences
from metamorpho_tm.memory.store import Store
from metamorpho_tm.text.segment import Segment


@click.command()
@click.argument("code", type=LANGUAGE, metavar="LANG")
@click.option("--tokenized", is_flag=True, help="Each line is a sentence of tab-separated tokens, kept as given.")
def parse(code: str, tokenized: bool) -> None:
    """Analyses each line of standard input, and prints CoNLL-U with NP=B or NP=I for noun phrases."""
    language = language_for(code)
    for line in filter(str.strip, input_lines()):
        tokens = _analyse(language, line.split("\t")) if tokenized else language.analyse([Segment.parse(line)])[0]
        print_text("\n".join(_conllu(tokens, language.chunks(tokens))) + "\n")


@click.command()
@click.argument("code", type=LANGUAGE, metavar="LANG")
def inflect(code: str) -> None:
    """Prints the word form for each line "lemma<TAB>UPOS<TAB>UD features" of standard input.

    Where the form cannot be made, prints the lemma, and says so on standard error.
    """
    grammar = language_for(code).grammar
    for number, line in enumerate(input_lines(), 1):
        form: str | None = ""
        if line.strip():
            lemma, pos, features = _cells(line, number, "lemma", "UPOS", "features")
            form = grammar.inflect(lemma, pos, "" if features == "_" else features)
            if form is None:
                print_notice(f"Standard input, line {number}: no such form of {lemma!r} can be made in {code}.")
        print_text(lemma if form is None else form)


@click.command()
@click.argument("memory", type=PATH)
@json_option
def links(memory: Path, as_json: bool) -> None:
    """Aligns each line "source tokens<TAB>target tokens" of standard input with what MEMORY knows."""
    with Store.open(memory) as store:
        knowledge = Knowledge(store)
        languages, vocabulary = (knowledge.source, knowledge.target), knowledge.derived.vocabulary
        for number, line in enumerate(input_lines(), 1):
            cells = _cells(line, number, "source tokens", "target tokens") if line.strip() else ["", ""]
            source, target = (
                _analyse(language, cell.split(" ")) for language, cell in zip(languages, cells, strict=True)
            )
            unit = Bitext.unaligned(Sentences.encode(vocabulary, [source]), Sentences.encode(vocabulary, [target]))
            _, alignment = next(knowledge.aligner().align(unit))
            found, pairs = alignment.links.tolist(), alignment.noun_phrases
            if as_json:
                phrases = [{"source": p.source, "target": p.target, "score": round(p.score, 3)} for p in pairs]
                print_json({"links": found, "noun_phrases": phrases})
            else:
                print_text(" ".join(f"{source[i].surface}={target[j].surface}" for i, j in found))
                for p in pairs:
                    print_text(
                        f"  {p.score:.2f} [{text_of(source[slice(*p.source)])}] [{text_of(target[slice(*p.target)])}]"
                    )


def _analyse(language: Language, words: list[str]) -> list[Token]:
    return language.tag([[bare_token(word) for word in words if word]])[0]


def _cells(line: str, number: int, *names: str) -> list[str]:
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


COMMANDS: list[click.Command] = [parse, inflect, links]
