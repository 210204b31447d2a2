"""The workbench and the command line on one memory, each in processes of its own."""

from metamorpho_tm import exchange
from metamorpho_tm.memory.store import Store


def confirm(translator, text):
    translator.type(text)
    translator.press("Ctrl+Return")
    translator.settle()


def test_each_sees_what_the_other_writes(translator, cli):
    translator.open("Go.", "Wait.", "Close the big window now.")
    memory = translator.window.current.project.memory_path()
    file = translator.write_tmx("more.tmx", {"Wait.": "Várjon.", "Close the big window.": "Zárja be a nagy ablakot."})
    assert cli("import", memory, file, "--defer-analysis").status == 0
    confirm(translator, "Menjen.")
    assert (translator.suggestions[0].kind, translator.suggestions[0].target.text) == ("exact", "Várjon.")
    translator.press("Ctrl+A")
    confirm(translator, "Várj.")
    assert "Zárja be a nagy ablakot." in [each.target.text for each in translator.suggestions if each.kind == "fuzzy"]
    found = cli("suggest", memory, "--only", "exact", stdin="Go.\nWait.\n").stdout
    assert [text for text in ("Menjen.", "Várj.", "Várjon.") if text not in found] == []


def test_confirming_succeeds_at_every_stage_of_an_import_by_another_process(translator):
    translator.open(*(f"Step {number}." for number in range(20)))
    memory, stages = translator.window.current.project.memory_path(), []
    lines = {f"Line {number}.": f"{number}. sor." for number in range(5000)}

    def hold_up(stage, done, total):
        """The import goes on only when the workbench's own process has stored a pair, which the file holds too."""
        if (stage, done == total) not in stages:
            confirm(translator, f"{len(stages)}. lépés.")
            stages.append((stage, done == total))
            with Store.open(memory) as store:
                assert [unit.confirmed for unit in store.units_with_source(f"Step {len(stages) - 1}.")] == [True]

    file = translator.write_tmx("big.tmx", lines | {"Step 0.": "0. lépés."})
    report = exchange.import_file(memory, file, progress=hold_up)
    assert {"Storing", "Indexing"} < {stage for stage, _ in stages}
    assert (report.imported, report.duplicates, translator.notice) == (len(lines), 1, "")
    with Store.open(memory) as store:
        assert store.info().units == len(lines) + len(stages)
