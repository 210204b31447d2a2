from metamorpho_tm import exchange
from metamorpho_tm.memory.store import Store


def info(translator):
    with Store.open(translator.window.current.project.memory_path()) as store:
        return store.info()


def import_tmx(translator, file):
    translator.choose("import_tmx", file)
    translator.press("Return")


def test_the_report_accounts_for_every_unit(translator):
    translator.open("Wait.", memory={"Wait.": "Várjon."})
    import_tmx(translator, translator.write_tmx("b.tmx", {"Wait.": "Várjon.", "Go.": "Menjen.", "No.": ""}))
    translator.settle()
    summary, reason, _ = translator.notice.splitlines()
    assert summary == "b.tmx: 3 units read, 1 imported, 1 duplicate, 1 skipped."
    assert reason.startswith("1 skipped: ")
    assert (info(translator).units, info(translator).analysed) == (2, 2)
    assert not translator.window.status.cancel.isVisible()


def test_a_damaged_file_is_reported_with_its_line(translator):
    translator.open("Wait.")
    tmx = translator.write_tmx("bad.tmx", {"Wait.": "Várjon."})
    translator.drop(translator.window, translator.write(tmx.name, tmx.read_text("utf-8").replace("</body>", "</bod>")))
    translator.settle()
    assert "bad.tmx, line 3" in translator.notice
    assert info(translator).units == 0


def test_work_goes_on_during_an_import_and_cancel_undoes_only_the_import(translator):
    translator.open("Go.", "Wait.", memory={"Wait.": "Várjon."})
    tmx = translator.write_tmx("big.tmx", {f"Line {n}.": f"{n}. sor." for n in range(2000)})
    translator.choose("import_tmx", tmx)
    translator.settle()
    # Holding the write lock keeps the import from finishing, however fast the machine is.
    with Store.open(translator.window.current.project.memory_path()) as store, store.writing():
        translator.press("Return")
        translator.type("Menjen.")
        translator.press("Ctrl+Return")
        translator.until(lambda: bool(translator.suggestions))
        assert translator.suggestions[0].target.text == "Várjon."
        assert translator.window.status.job.text().startswith("Importing big.tmx")
        translator.window.status.cancel.click()
    translator.settle()
    assert translator.notice == "Importing big.tmx was cancelled. Nothing has changed."
    assert info(translator).units == 2


def test_typing_goes_on_while_the_look_up_is_held_up(translator):
    translator.open("Go.", "Go!")
    with Store.open(translator.window.current.project.memory_path()) as store, store.writing():
        translator.type("Menjen.")
        translator.press("Ctrl+Return")
        translator.type("Ind")
        assert (translator.saved()[1], translator.suggestions) == (("Ind", "draft"), ())
    translator.settle()
    assert "Menjen." in [suggestion.target.text for suggestion in translator.suggestions]
    assert translator.saved()[1] == ("Ind", "draft")


def test_unfinished_analysis_resumes_when_the_project_is_opened(translator):
    exchange.import_file(translator.folder / "en-hu.mmtm", translator.write_tmx("a.tmx", {"Wait.": "Várjon."}))
    translator.open("Wait.")
    assert info(translator).analysed == 1


def test_a_confirmation_just_before_closing_reaches_the_memory(translator):
    translator.open("Wait.")
    translator.press("Ctrl+Shift+S", "Ctrl+Return")
    translator.quit()
    translator.start()
    with Store.open(translator.folder / "en-hu.mmtm") as store:
        assert store.info().units == 1


def test_terms_come_from_a_file_and_from_the_selection(translator):
    translator.open("Toner")
    translator.choose("import_terms", translator.write("terms.tsv", "printer\tnyomtató\ntray\ttálca\n"))
    translator.settle()
    translator.press("Return")
    translator.settle()
    assert translator.notice.startswith("terms.tsv: 2 terms read, 2 imported")
    translator.grid.source.selectAll()
    translator.press("Ctrl+E")
    translator.type("festék")
    translator.press("Return")
    translator.settle()
    assert translator.window.status.currentMessage() == "Added the term Toner = festék"
    assert info(translator).terms == 3


def test_the_exported_tmx_has_what_was_just_confirmed(translator):
    translator.open("Wait.")
    translator.type("Várjon.")
    translator.press("Ctrl+Return")
    translator.choose("export_tmx", translator.folder / "out")
    translator.settle()
    assert "<seg>Várjon.</seg>" in (translator.folder / "out.tmx").read_text(encoding="utf-8")


def test_without_its_memory_the_project_is_still_translated_and_another_takes_over(translator):
    translator.open("Wait.")
    translator.quit()
    (translator.folder / "en-hu.mmtm").unlink()
    translator.start()
    translator.window.files.open_path(translator.folder / "job.mmproject")
    translator.settle()
    assert "en-hu.mmtm" in translator.notice
    translator.press("Ctrl+Shift+S", "Ctrl+Return")
    translator.choose("choose_memory", translator.folder / "new.mmtm")
    translator.settle()
    assert info(translator).units == 1
