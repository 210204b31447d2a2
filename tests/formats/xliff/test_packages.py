import pytest

from documents import read, sources, written
from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.formats import output_suffix
from xliff_files import found, mqxliff, sdlppx, sdlxliff, targets, trados_unit, trans_unit, unzipped, zipped

FILES = {
    f"{language}/{name}.sdlxliff": sdlxliff(trados_unit(1, f"{name} {language}"), target=language)
    for language in ("en-US", "de-DE", "hu-HU")
    for name in ("a", "sub/b", "style")
}
PACKAGE = sdlppx(FILES, references=[path for path in FILES if "style" in path])


def test_a_project_package_comes_back_as_a_return_package():
    document = read("a.sdlppx", PACKAGE, target_language="hu")
    assert (document.languages, output_suffix("a.sdlppx")) == (("en-US", "hu-HU"), ".sdlrpx")
    assert [each.id for each in document.segments] == ["a.sdlxliff:1", "sub/b.sdlxliff:1"]
    data = written(document, [None, "B"])
    before, after = unzipped(PACKAGE), unzipped(data)
    assert [name for name in before if before[name] != after[name]] == ["Job.sdlproj", "hu-HU/sub/b.sdlxliff"]
    assert (found(after["Job.sdlproj"], "/*/@PackageType"), targets(after["hu-HU/sub/b.sdlxliff"])) == (
        ["ReturnPackage"],
        ["B"],
    )
    assert str(read("a.sdlrpx", data, target_language="hu").segments[1].target) == "B"


def test_the_choice_among_languages_is_reported():
    document = read("a.sdlppx", PACKAGE)
    assert sources(document) == ["a de-DE", "sub/b de-DE"] and "de-DE, hu-HU" in document.notices[0]
    with pytest.raises(MetaMorphoError, match=r"no files in fr\. Its languages are de-DE, hu-HU"):
        read("a.sdlppx", PACKAGE, target_language="fr")


def test_folders_serve_where_the_project_lists_no_files():
    project = '<PackageProject><LanguageDirection SourceLanguageCode="en-US"/></PackageProject>'
    data = zipped({"Job.sdlproj": project} | {path: data for path, data in FILES.items() if "/a." in path})
    assert sources(read("a.sdlppx", data, target_language="hu-HU")) == ["a hu-HU"]


def test_a_memoq_package_keeps_its_skeleton():
    data = zipped({"document.mqxliff": mqxliff(trans_unit(1, "A")), "skeleton.xml": b"\x00kept"})
    after = unzipped(written(read("a.mqxlz", data), ["B"]))
    assert (targets(after["document.mqxliff"]), after["skeleton.xml"]) == (["B"], b"\x00kept")


@pytest.mark.parametrize(
    ("entries", "cause"),
    [
        ({"a.txt": "A"}, "no package of Trados or memoQ"),
        ({"Job.sdlproj": "<PackageProject/>"}, "no SDLXLIFF file in a target language"),
        ({"a.mqxliff": "<xliff"}, r"a\.mqxliff, line 1: the file is damaged"),
    ],
)
def test_a_wrong_package_is_refused(entries, cause):
    with pytest.raises(MetaMorphoError, match=cause):
        read("a.sdlppx", zipped(entries))
