import random
from contextlib import suppress
from dataclasses import replace

import pytest

from metamorpho_tm import MetaMorphoError, Segment
from metamorpho_tm.project import cutting
from metamorpho_tm.project.export import prepare_export
from metamorpho_tm.project.rows import Status


def exported(project, document_id=1):
    return prepare_export(project, document_id, project.path.with_name("out.txt")).data


def test_a_joined_row_replaces_both_sentences_and_what_was_between_them(project):
    pair = project.rows(1)[:2]
    (joined,) = project.exchange_rows(1, pair, [cutting.join(*pair)])
    assert joined.source.text == "Open the cover.  Close it."
    project.save([joined.edited(Segment("Szellőztessen."))])
    assert exported(project) == "Szellőztessen.\r\n\r\nWait.\r\n".encode()


def test_an_untranslated_half_keeps_its_source(project):
    row = project.rows(1)[0]
    _, second = project.exchange_rows(1, [row], cutting.split(row, 4))
    project.save([second.edited(Segment("a fedelet."))])
    assert exported(project).startswith(b"Open a fedelet.  Close it.")


@pytest.mark.parametrize("seed", range(5))
def test_no_run_of_splits_and_joins_changes_the_layout(project, tmp_path, seed):
    text = b"One two three.  Four five. ... Six seven\r\n  eight nine.\r\n\r\n- Ten eleven. Twelve.\r\n- Last one\r\n"
    (tmp_path / "long.txt").write_bytes(text)
    document_id, _ = project.add_document(tmp_path / "long.txt")
    chance = random.Random(seed)
    for _ in range(40):
        rows = project.rows(document_id)
        number = chance.randrange(len(rows) - 1)
        row, pair = rows[number], rows[number : number + 2]
        with suppress(MetaMorphoError):
            if chance.random() < 0.5:
                project.exchange_rows(document_id, pair, [cutting.join(*pair)])
            else:
                project.exchange_rows(document_id, [row], cutting.split(row, chance.randrange(len(row.source.text))))
    assert exported(project, document_id) == text
    project.save(row.edited(Segment(row.source.text.upper())) for row in project.rows(document_id))
    assert exported(project, document_id) == text.upper()


def test_tags_go_with_their_half(project):
    row = replace(project.rows(1)[0], source=Segment.parse("<1>Open it</1> <2>now</2>"))
    assert [str(half.source) for half in cutting.split(row, 8)] == ["<1>Open it</1>", "<2>now</2>"]
    with pytest.raises(MetaMorphoError, match="two tags of a pair"):
        cutting.split(row, 4)


def test_what_cannot_be_split_or_joined_is_explained(project):
    first, second, third = project.rows(1)
    with pytest.raises(MetaMorphoError, match="another paragraph"):
        cutting.join(second, third)
    with pytest.raises(MetaMorphoError, match="locked"):
        cutting.join(first, second.with_status(Status.LOCKED))
    with pytest.raises(MetaMorphoError, match="Put the cursor"):
        cutting.split(first, len(first.source.text))
