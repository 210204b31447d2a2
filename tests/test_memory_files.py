import pytest

from metamorpho_tm import MetaMorphoError, TranslationMemory, export_memory, export_terms, import_memory, import_terms


def table(folder, name, *lines):
    (folder / name).write_text("".join(f"{line}\n" for line in ("en\thu", *lines)), "utf-8")
    return str(folder / name)


def test_an_open_memory_sees_an_import_and_can_be_exported(tmp_path):
    path, out = str(tmp_path / "a.mmtm"), str(tmp_path / "a.tmx")
    with TranslationMemory.create(path, "en", "hu") as memory:
        import_memory(path, table(tmp_path, "old.tsv", "Open it.\tNyisd ki."))
        report = import_memory(path, table(tmp_path, "new.tsv", "Open it.\tNyissa ki."), duplicates="replace")
        assert (report.imported, report.replaced) == (1, 1)
        assert [each.target.text for each in memory.suggest("Open it.")] == ["Nyissa ki."]
        assert export_memory(path, out) == 1
    assert import_memory(tmp_path / "back.mmtm", out, source="hu", target="en").source == "hu"


def test_an_unknown_choice_for_duplicates_is_refused(tmp_path):
    with pytest.raises(MetaMorphoError, match="keep-stored"):
        import_memory(tmp_path / "a.mmtm", table(tmp_path, "a.tsv", "Open\tNyitás"), duplicates="keep")
    assert not (tmp_path / "a.mmtm").exists()


def test_terms_go_in_and_out(tmp_path):
    path, out = str(tmp_path / "a.mmtm"), str(tmp_path / "out.tbx")
    assert import_terms(path, table(tmp_path, "terms.tsv", "door\tajtó")).imported == 1
    assert import_terms(path, table(tmp_path, "words.tsv", "red\tpiros"), dictionary=True).imported == 1
    assert (export_terms(path, out), export_terms(path, out, dictionary=False)) == (2, 1)
