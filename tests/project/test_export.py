from dataclasses import replace

import pytest

from metamorpho_tm import MetaMorphoError, Segment
from metamorpho_tm.project.export import prepare_export, proposed_output
from metamorpho_tm.project.rows import Status


def test_translations_go_into_the_original_layout_even_when_the_file_is_gone(project, guide):
    first, second, _ = project.rows(1)
    project.save(
        [
            replace(first, target=Segment("Nyissa ki."), status=Status.TRANSLATED),
            replace(second, target=Segment("Csukja <b>"), status=Status.DRAFT),
        ]
    )
    guide.unlink()
    out = proposed_output(project, 1)
    export = prepare_export(project, 1, out)
    export.save()
    assert export.counts == {Status.TRANSLATED: 1, Status.DRAFT: 1, Status.NEW: 1}
    assert (out.name, out.read_bytes()) == ("guide.hu.txt", b"Nyissa ki.  Csukja <b>\r\n\r\nWait.\r\n")


@pytest.mark.parametrize("name", ["guide.txt", "job.mmproject", "en-hu.mmtm"])
def test_no_part_of_the_project_is_written_over(project, tmp_path, name):
    before = (tmp_path / name).read_bytes()
    with pytest.raises(MetaMorphoError, match="Choose another name"):
        prepare_export(project, 1, tmp_path / name)
    assert (tmp_path / name).read_bytes() == before


def test_rows_that_no_longer_fit_the_document_are_not_written(project, tmp_path):
    project.db.execute("UPDATE segments SET source = 'Open' WHERE position = 0")
    with pytest.raises(MetaMorphoError, match="another version"):
        prepare_export(project, 1, tmp_path / "out.txt")
    assert not (tmp_path / "out.txt").exists()
