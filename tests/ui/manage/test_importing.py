from metamorpho_tm import Term, exchange
from table_files import workbook


def pick(manager, box, text):
    box.setFocus()
    manager.press("Home")
    manager.settle()
    for _ in range(box.count()):
        if not box.currentText().startswith(text):
            manager.press("Down")
            manager.settle()
    assert box.currentText().startswith(text)


def test_the_columns_and_the_encoding_of_a_table_are_chosen_in_its_preview(manager):
    manager.open("Heater")
    file = manager.folder / "client.csv"
    file.write_bytes("Key;Theirs;Ours\nheat;Fűtő;Heater\n".encode("cp1250"))
    manager.choose("import_tmx", file)
    manager.settle()
    dialog = manager.front
    assert "Choose the two columns above" in dialog.bar.label.text()
    assert "read as cp1250" in dialog.notices.text()
    assert not dialog.start.isEnabled()
    pick(manager, dialog.form.target, "B: Theirs")
    pick(manager, dialog.form.source, "C: Ours")
    manager.push("The table has a header")
    pick(manager, dialog.form.encoding, "Western")
    assert dialog.units.rows == [("Heater", "Fûtõ")]
    pick(manager, dialog.form.encoding, "Central European")
    manager.push("Import")
    assert manager.stored() == [("Heater", "Fűtő")]


def test_terms_come_from_a_chosen_sheet_and_go_out_as_tbx(manager):
    manager.open("Lid")
    file = manager.folder / "terms.xlsx"
    file.write_bytes(workbook(Old=[("en", "hu"), ("lid", "dekli")], New=[("hu", "en"), ("fedél", "lid")]))
    manager.choose("import_terms", file)
    manager.settle()
    pick(manager, manager.front.form.sheet, "New")
    manager.push("A general dictionary: it helps, but is not enforced as terminology")
    manager.push("Import")
    assert manager.notice.startswith("terms.xlsx: 1 term read, 1 imported")
    manager.choose("export_terms", manager.folder / "out")
    manager.settle()
    assert exchange.preview_terms(manager.folder / "out.tbx", "en", "hu").first == (Term("lid", "fedél", True),)


def test_an_export_names_a_unit_with_a_control_character(manager):
    manager.open("Lid")
    manager.window.memory_commands.import_tmx_file(manager.write("a.tsv", "Lid\tFe\x03dél\n"))
    manager.settle()
    manager.choose("export_tmx", manager.folder / "out")
    manager.settle()
    assert "unit 1 (“Lid”) has U+0003" in manager.notice
