from dataclasses import replace

import pytest

from metamorpho_tm import MetaMorphoError, Segment
from metamorpho_tm.project import cutting
from metamorpho_tm.project.export import prepare_export
from metamorpho_tm.project.rows import Status
from metamorpho_tm.project.updating import earlier_version, update_document


def added(project, name, text):
    file = project.path.with_name(name)
    file.write_text(text, encoding="utf-8")
    return project.add_document(file)[0], file


def translate(project, document_id, *targets, status=Status.TRANSLATED):
    pairs = zip(project.rows(document_id), targets, strict=True)
    project.save(row.edited(Segment.parse(target)).with_status(status) for row, target in pairs if target)


def updated(project, document_id, file, text):
    file.write_text(text, encoding="utf-8")
    return update_document(project, document_id, file)


def state(project, document_id):
    return [(str(row.target), row.status) for row in project.rows(document_id)]


def exported(project, document_id):
    return prepare_export(project, document_id, project.path.with_name("out")).data.decode()


def test_unchanged_segments_keep_their_translations_wherever_they_move(project):
    number, file = added(project, "a.txt", "One.\n\nTwo.\n\nThree.")
    translate(project, number, "Egy.", "Kettő.", "Három.")
    first = project.rows(number)[0]
    update = updated(project, number, file, "Three.\n\nZero. One.")
    assert (update.kept, update.added, update.dropped) == (2, 1, ())
    assert state(project, number) == [("Három.", "translated"), ("", "new"), ("Egy.", "translated")]
    assert project.rows(number)[2].id == first.id
    assert exported(project, number) == "Három.\n\nZero. Egy."


def test_equal_sentences_keep_the_translation_of_their_context(project):
    number, file = added(project, "a.txt", "Door\n\nOpen\n\nShop\n\nOpen")
    translate(project, number, "", "Nyit", "", "Nyitva")
    updated(project, number, file, "Shop\n\nOpen\n\nDoor\n\nOpen")
    assert exported(project, number) == "Shop\n\nNyitva\n\nDoor\n\nNyit"


def test_splits_and_joins_survive(project):
    number, file = added(project, "a.txt", "One. Two.\n\nLeft right")
    one, two, both = project.rows(number)
    project.exchange_rows(number, [one, two], [cutting.join(one, two)])
    project.exchange_rows(number, [both], cutting.split(both, 4))
    translate(project, number, "Egy-kettő.", "Bal", "jobb")
    updated(project, number, file, "Left right\n\nZero. One. Two. Three.")
    assert exported(project, number) == "Bal jobb\n\nZero. Egy-kettő. Three."


def test_a_draft_goes_to_its_changed_sentence_or_is_reported(project):
    number, file = added(project, "a.txt", "Open the red door.\n\nWait.")
    translate(project, number, "Nyissa ki a piros ajtót.", "Várjon.", status=Status.DRAFT)
    update = updated(project, number, file, "Open the blue door.")
    assert state(project, number) == [("Nyissa ki a piros ajtót.", "draft")]
    assert (update.moved_drafts, [row.target.text for row in update.dropped]) == (1, ["Várjon."])


def test_changed_formatting_makes_a_draft(project):
    number, file = added(project, "a.html", "<p>Open <b>it</b> now.</p><p>Close <b>it</b> now.</p>")
    translate(project, number, "Nyissa <1>ki</1> most.", "Csukja <1>be</1> most.")
    updated(project, number, file, "<p>Open it now.</p><p>Close <i>it</i> now.</p>")
    assert state(project, number) == [("Nyissa ki most.", "draft"), ("Csukja <1>be</1> most.", "translated")]
    assert "Csukja <i>be</i> most." in exported(project, number)


def test_a_bilingual_version_wins_where_nobody_has_worked(project):
    number, file = added(project, "a.po", 'msgid "One"\nmsgstr "1"\n\nmsgid "Two"\nmsgstr "2"\n')
    translate(project, number, "Egy", "")
    update = updated(project, number, file, 'msgid "One"\nmsgstr "I"\n\nmsgid "Two"\nmsgstr "II"\n')
    assert (update.kept, [row.target.text for row in project.rows(number)]) == (2, ["Egy", "II"])


def test_reading_again_mends_rows_that_no_longer_fit(project):
    translate(project, 1, "", "Csukja be.", "")
    project.db.execute("UPDATE segments SET source = 'Open' WHERE position = 0")
    update_document(project, 1, None, replace(project.original(1).reading, hidden=True))
    assert "Csukja be." in exported(project, 1)


def test_a_version_that_cannot_be_read_changes_nothing(project, guide):
    before = project.rows(1)
    assert earlier_version(project, guide) is None
    with pytest.raises(MetaMorphoError, match="no text"):
        updated(project, 1, guide, "---")
    assert (earlier_version(project, guide), project.rows(1)) == (1, before)
