"""The command that shows word links and noun-phrase pairs."""

from pathlib import Path

import click

from metamorpho_tm.analysis.tokens import text_of
from metamorpho_tm.cli.encoder_options import encoder_options, loaded
from metamorpho_tm.cli.linguistics import analyse_words, cells_of
from metamorpho_tm.cli.output import PATH, input_lines, json_option, print_json, print_text
from metamorpho_tm.knowledge import Knowledge
from metamorpho_tm.memory.bitext import Bitext, Sentences
from metamorpho_tm.memory.store import Store


@click.command()
@click.argument("memory", type=PATH)
@json_option
@encoder_options
def links(memory: Path, as_json: bool, encoder: str) -> None:
    """Align each line "source tokens<TAB>target tokens" of standard input with what MEMORY knows."""
    with Store.open(memory) as store:
        model, knowledge = loaded(encoder), Knowledge(store)
        languages, vocabulary = (knowledge.source, knowledge.target), knowledge.derived.vocabulary
        for number, line in enumerate(input_lines(), 1):
            cells = cells_of(line, number, "source tokens", "target tokens") if line.strip() else ["", ""]
            source, target = (
                analyse_words(language, cell.split(" ")) for language, cell in zip(languages, cells, strict=True)
            )
            unit = Bitext.unaligned(Sentences.encode(vocabulary, [source]), Sentences.encode(vocabulary, [target]))
            _, alignment = next(knowledge.aligner().align(unit, encoder=model))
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


COMMANDS: list[click.Command] = [links]
