from memories import imported
from metamorpho_tm import Rulebook, Segment
from metamorpho_tm.project.checks import checker_for
from metamorpho_tm.project.project import Project
from metamorpho_tm.project.rules import set_rulebook
from metamorpho_tm.project.shelf import Shelf
from metamorpho_tm.quality.findings import Translation


def test_an_open_part_of_a_projects_pattern_is_found(tmp_path):
    left = Translation("1", Segment("Beware of the toaster."), Segment("Óvakodjon a toaster."))
    with (
        imported(tmp_path, []) as memory,
        Project.create(tmp_path / "p.mmproject", "en", "hu", memory.store.path) as project,
    ):

        def findings():
            with Shelf.of(project) as shelf, checker_for(project, memory, shelf) as checker:
                return [(finding.check, finding.key) for finding in checker.check(left)]

        assert findings() == []
        set_rulebook(project, Rulebook(patterns="[S] Beware of NP:1. = Óvakodjon NP:1[Case=Abl]."))
        assert findings() == [("open_slots", "toaster")]
