"""Clients' files in the window."""

from PySide6.QtWidgets import QApplication

from metamorpho_ui.documents import waiting

XLIFF = """<xliff version="1.2" xmlns="urn:oasis:names:tc:xliff:document:1.2">
<file original="a" datatype="html" source-language="en" target-language="{}"><body>
<trans-unit id="a"><source>Big box</source><target state="translated"><g id="t">Nagy</g> doboz</target>
<note>A &lt;b&gt; note</note></trans-unit>
<trans-unit id="b" translate="no"><source>Acme</source></trans-unit>
</body></file></xliff>"""


def add(translator, name, text):
    translator.choose("add_document", translator.write(name, text))


def exported(translator, name):
    translator.choose("export_translation", translator.folder / name)
    return (translator.folder / name).read_text(encoding="utf-8")


def test_a_bilingual_file_keeps_its_state_and_the_tags_that_only_its_target_has(translator):
    translator.open("One.")
    add(translator, "job.xlf", XLIFF.format("hu-HU"))
    assert translator.saved(2) == [("<1>Nagy</1> doboz", "translated"), ("", "locked")]
    assert translator.window.current.segments.row(0).comment == "A <b> note"
    translator.press("End")
    translator.type("ok")
    assert '<g id="t">Nagy</g> dobozok</target>' in exported(translator, "out.xlf")


def test_a_file_in_other_languages_is_refused(translator):
    translator.open("One.")
    add(translator, "job.xlf", XLIFF.format("de"))
    assert "job.xlf goes from English into German, but the project translates" in translator.notice


def test_wrong_tags_are_listed_before_anything_is_written(translator):
    translator.open("One.")
    add(translator, "a.html", "<p>Wait.</p><p>Open <b>it</b> now.</p>")
    translator.press("Alt+Down")
    translator.type("Nyissa ki.")
    translator.press("Alt+Up")
    out = translator.folder / "out.html"
    translator.choose("export_translation", out)
    assert QApplication.activeModalWidget().list.item(0).text() == "Segment 2: tags missing: <1> </1>"
    translator.press("Return")
    assert (translator.grid.current, out.exists()) == (1, False)
    translator.choose("export_translation", out)
    QApplication.activeModalWidget().accept()
    assert "Nyissa ki." in out.read_text(encoding="utf-8")


def test_a_changed_file_can_be_a_new_version(translator):
    translator.open("One.", "Two.")
    translator.type("Egy.")
    add(translator, "guide.txt", "Zero.\n\nOne.")
    translator.press("Return")
    assert translator.notice == "guide.txt: 1 segment unchanged, 1 new or changed."
    translator.press("Ctrl+Z")
    assert translator.saved() == [("", "new"), ("Egy.", "draft")]


def test_a_wrong_guess_of_the_encoding_can_be_mended(translator):
    translator.open("One.")
    (translator.folder / "b.txt").write_bytes("Bring the fûtõ.".encode("cp1252"))
    translator.choose("add_document", translator.folder / "b.txt")
    translator.window.commands["reading_options"].trigger()
    QApplication.activeModalWidget().encoding.setCurrentText("windows-1250")
    translator.press("Return")
    assert translator.window.current.segments.row(0).source.text == "Bring the fűtő."


def test_a_review_goes_out_and_comes_back_as_one_step(translator):
    translator.open("One.")
    translator.type("Edj.")
    out = translator.folder / "out.xlf"
    translator.choose("send_xliff", out)
    out.write_bytes(out.read_bytes().replace(b"Edj", b"Egy"))
    translator.choose("take_back", out)
    assert (translator.saved(), translator.grid.target.toPlainText()) == ([("Egy.", "draft")], "Egy.")
    translator.press("Ctrl+Z")
    assert translator.saved() == [("Edj.", "draft")]


def test_long_work_shows_a_dialog_until_it_ends(translator, monkeypatch):
    translator.open("One.")
    monkeypatch.setattr(waiting, "PATIENCE_S", 0)
    translator.window.document_commands.add([translator.write("long.txt", "Some text.\n\n" * 3000)])
    assert isinstance(QApplication.activeModalWidget(), waiting.WaitDialog)
    translator.until(lambda: translator.window.current.segments.rowCount() == 3000)
    assert QApplication.activeModalWidget() is None


def test_a_confirmation_does_not_spread_to_another_context(translator):
    translator.open("One.")
    add(translator, "a.po", 'msgctxt "verb"\nmsgid "Open"\nmsgstr ""\n\nmsgctxt "state"\nmsgid "Open"\nmsgstr ""\n')
    translator.type("Megnyitás")
    translator.press("Ctrl+Return")
    assert translator.saved(2) == [("Megnyitás", "translated"), ("", "new")]
