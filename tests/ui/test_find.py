from metamorpho_tm import Segment
from metamorpho_tm.project.rows import Change


def open_translated(translator, *targets):
    translator.open(*(f"Sentence {number}." for number in range(len(targets))))
    segments = translator.window.current.segments
    changes = (Change(row.id, Segment.parse(text)) for row, text in zip(segments.rows(), targets, strict=True))
    segments.apply(changes, "a test")


def targets(translator):
    return [target for target, _ in translator.saved()]


def test_enter_goes_from_match_to_match_and_around(translator):
    open_translated(translator, "gomb", "ikon", "🖨 <1>Gomb</1>, gomb")
    translator.press("Ctrl+F")
    translator.type("gomb")
    assert translator.searched() == "Segments: 2 of 3"
    visited = []
    for keys in ("Return", "Return", "F4", "Return", "Shift+Return"):
        translator.press(keys)
        translator.searched()
        visited.append((translator.grid.current, translator.grid.target.selection().text))
    assert visited == [(0, "gomb"), (2, "Gomb"), (2, "gomb"), (0, "gomb"), (2, "gomb")]
    translator.press("Escape")
    translator.type("ikon")
    assert targets(translator)[2] == "🖨 <1>Gomb</1>, ikon"


def test_replacing_one_by_one_skips_what_was_put_in(translator):
    open_translated(translator, "a a", "a")
    translator.press("Ctrl+H")
    translator.type("a")
    translator.press("Tab")
    translator.type("aa")
    for _ in range(4):
        translator.searched()
        translator.press("Return")
    assert targets(translator) == ["aa aa", "aa"]


def test_replace_all_spares_tags_and_locked_rows_and_is_one_step(translator):
    before = ["5 kg", "<1>6 kg</1>", "<1>7</1> kg", "8 kg"]
    open_translated(translator, *before)
    translator.press("Ctrl+L", "Ctrl+H", "Alt+X")
    translator.until(translator.window.current.find_bar.regex.isChecked)
    translator.press("Ctrl+H")
    translator.type(r"(\d) kg")
    translator.press("Tab")
    translator.type("$1 <b>")
    translator.click(translator.window.current.find_bar.replace_all_button)
    assert translator.searched() == (
        "Replaced: 2. Segments changed: 2. Left in locked segments: 1. Left because of a tag within: 1."
    )
    assert targets(translator) == ["5 kg", "<1>6 <b></1>", "<1>7</1> kg", "8 <b>"]
    translator.press("Escape", "Ctrl+Z")
    assert targets(translator) == before


def test_a_pattern_that_runs_away_or_is_broken_changes_nothing(translator):
    before = ["aa", "a" * 80 + "!"]
    open_translated(translator, *before)
    bar = translator.window.current.find_bar
    translator.press("Ctrl+H")
    bar.regex.setChecked(True)
    translator.type("(a|aa")
    assert "not valid" in translator.searched()
    translator.type(")+$")
    translator.click(bar.replace_all_button)
    assert "takes too long" in translator.searched()
    assert targets(translator) == before


def test_a_filter_keeps_its_rows_while_they_are_edited(translator):
    open_translated(translator, "a", "", "b", "", "c")
    grid = translator.grid
    translator.press("Ctrl+Shift+F", "Down", "Down")
    translator.searched()
    translator.press("Return", "Ctrl+Home")
    assert (list(grid.shown.numbers), grid.current) == ([1, 3], 1)
    for text in ("x", "y"):
        translator.type(text)
        translator.press("Ctrl+Return")
    assert targets(translator) == ["a", "x", "b", "y", "c"]
    assert "that the filter shows" in translator.window.status.currentMessage()
    grid.go_to(4)
    assert [grid.model().index(line, 0).data() for line in range(grid.model().rowCount())] == ["2", "4", "5"]
    translator.press("Escape")
    assert (grid.model().rowCount(), grid.current) == (5, 4)


def test_a_filter_that_nothing_passes_leaves_the_current_row(translator):
    open_translated(translator, "a", "b")
    translator.press("Down", "Ctrl+Shift+F", "Ctrl+F")
    translator.type("zz")
    assert (translator.searched(), list(translator.grid.shown.numbers)) == ("No segment matches.", [1])
