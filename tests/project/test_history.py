from metamorpho_tm import Segment
from metamorpho_tm.project.rows import Change, Status


def test_each_persons_work_is_one_version(project):
    row = project.rows(1)[0]
    row = Change(row.id, Segment("Nyit"), kind="fuzzy", score=80).applied_to(row)
    project.save([row], "anna")
    for text in ("Nyiss", "Nyissa ki."):
        project.save([row := row.edited(Segment(text))], "anna")
    project.save([row := row.with_status(Status.TRANSLATED)], "anna")
    project.save([row], "anna")
    project.save([row := row.edited(Segment("Nyissa fel."))], "bela")
    project.save([row := row.with_status(Status.REVIEWED)], "bela")
    assert [(each.target.text, each.status, each.author, each.kind) for each in project.history(row.id)] == [
        ("Nyit", "draft", "anna", "fuzzy"),
        ("Nyissa ki.", "translated", "anna", ""),
        ("Nyissa fel.", "reviewed", "bela", ""),
    ]
    assert project.rows(1)[0] == row
