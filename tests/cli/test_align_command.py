import lzma

import pytest

from metamorpho_tm.formats.tmx.reader import read_units, survey_languages

EN_HU = ("--source", "en", "--target", "hu")


@pytest.fixture
def write(tmp_path):
    def written(name, text, encoding="utf-8"):
        (tmp_path / name).write_bytes(text.encode(encoding))
        return tmp_path / name

    return written


@pytest.fixture
def manuals(write):
    return (
        write(
            "en.html", "<h1>Care</h1><p>Open the <b>lid</b>. Wait 20 minutes.</p><p>Wipe the glass with a cloth.</p>"
        ),
        write(
            "hu.md", "# Ápolás\n\nNyissa ki a **fedelet**, és várjon 20 percet.\n\nTörölje le az üveget egy ronggyal.\n"
        ),
    )


def units(path):
    return list(read_units(path, "en", "hu", survey_languages(path)))


def places(run):
    return [(bead["source"], bead["target"]) for bead in run.json]


def test_two_formats_become_a_memory_of_marked_units(cli, manuals, tmp_path):
    run = cli("align", *manuals, *EN_HU, "-o", tmp_path / "out.tmx", "--json")
    assert places(run) == [([0], [0]), ([1, 2], [1]), ([3], [2])]
    first, second, _ = units(tmp_path / "out.tmx")
    assert str(second.source) == "Open the <1>lid</1>. Wait 20 minutes."
    assert str(second.target) == "Nyissa ki a <1>fedelet</1>, és várjon 20 percet."
    assert first.aligned
    assert [(each.before, each.after) for each in second.contexts] == [("Care", "Wipe the glass with a cloth.")]


def test_without_an_output_the_pairs_are_printed(cli, manuals):
    assert cli("align", *manuals, *EN_HU).stdout.splitlines()[0].endswith("%\tCare\tÁpolás")


def test_doubtful_pairs_can_be_left_out(cli, manuals, tmp_path):
    cli("align", *manuals, *EN_HU, "-o", tmp_path / "out.tmx", "--min-confidence", "1")
    assert "<tu " not in (tmp_path / "out.tmx").read_text("utf-8")


def test_lines_keep_their_numbers(cli, write):
    source = write("en.txt", "Yes. No.\n<p>\nThe rest comes much later.\n")
    target = write("hu.txt", "<p>\r\nIgen.\u2028Nem.\r\n\r\n<p>\r\nA többi sokkal később jön.", "utf-16")
    assert places(cli("align", source, target, *EN_HU, "--lines", "--json")) == [([0], [1]), ([2], [4])]


def test_a_bilingual_file_gives_the_side_in_the_language_asked_for(cli, write):
    header = 'msgid ""\nmsgstr "Language: hu\\nContent-Type: text/plain; charset=UTF-8\\n"\n\n'
    catalog = write(
        "hu.po", header + 'msgid "Quit"\nmsgstr ""\n\nmsgid "Open the file."\nmsgstr "Nyissa meg a fájlt."\n'
    )
    source = write("de.txt", "Öffnen Sie die Datei.")
    arguments = ("align", source, catalog, "--source", "de", "--target", "hu")
    assert places(cli(*arguments, "--json")) == [([0], [1])]
    assert "Nyissa meg a fájlt." in cli(*arguments).stdout


def test_mistakes_are_named_and_nothing_is_lost(cli, manuals, write, tmp_path):
    source, target = manuals
    before = target.read_bytes()
    for arguments, message in (
        ((source, target, *EN_HU, "-o", target), "would overwrite"),
        ((source, target, *EN_HU, "-o", tmp_path / "my.mmtm"), "written as TMX"),
        ((source, target, "--source", "en", "--target", "en", "-o", tmp_path / "a.tmx"), "needs two languages"),
        ((source, write("empty.txt", "\n"), *EN_HU), "empty.txt has no text in hu"),
        ((source, tmp_path / "gone.txt", *EN_HU, "--lines"), "gone.txt cannot be read"),
    ):
        run = cli("align", *arguments)
        assert run.status == 1
        assert message in run.stderr
    assert target.read_bytes() == before


def test_an_article_is_aligned_as_people_did(cli, write, shared):
    stem = shared / "alignment/sentences/textberg-de-fr-evalonly-dev"
    de, fr, table = (
        lzma.decompress(stem.with_suffix(end).read_bytes()).decode()
        for end in (".de.txt.xz", ".fr.txt.xz", ".beads.tsv.xz")
    )
    run = cli(
        "align", write("de.txt", de), write("fr.txt", fr), "--source", "de", "--target", "fr", "--lines", "--json"
    )
    found = {"\t".join(",".join(map(str, side)) for side in bead) for bead in places(run) if all(bead)}
    expected = {line for line in table.splitlines() if all(line.split("\t"))}
    assert 2 * len(found & expected) / (len(found) + len(expected)) > 0.85
