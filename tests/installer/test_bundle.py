"""The build's own logic. The bundle itself takes minutes to build, and is not built here."""

import plistlib
import shutil
import subprocess
import sys
import tomllib
from importlib.metadata import distribution
from pathlib import Path

import pytest

import build
import launcher
from bundle import BuildError, contents, file_types, licences, macos
from metamorpho_tm.matching.surface.second_core import SecondCore


@pytest.mark.parametrize(
    "place",
    [
        "PySide6/Qt/lib/libQt6Widgets.so.6",
        "PySide6/Qt/lib/QtSvg.framework/Versions/A/QtSvg",
        "PySide6\\Qt6Core.dll",
        "PySide6\\QtGui.pyd",
        "PySide6\\plugins\\platforms\\qwindows.dll",
        "PySide6/Qt/plugins/platforms/libqcocoa.dylib",
        "PySide6/Qt/plugins/iconengines/libqsvgicon.so",
        "PySide6/Qt/translations/qtbase_hu.qm",
        "metamorpho_resources/translations/workbench_hu.qm",
        "spacy/default_config.cfg",
    ],
)
def test_what_the_workbench_needs_goes_in(place):
    assert contents.is_wanted_file(place)


@pytest.mark.parametrize(
    "place",
    [
        "PySide6/Qt/plugins/platforminputcontexts/libqtvirtualkeyboardplugin.so",
        "PySide6\\Qt6VirtualKeyboard.dll",
        "PySide6/Qt/lib/QtQuick.framework/Resources/Info.plist",
        "libQt6Quick.so.6",
        "QtQuick",
        "spacy/tokens/doc.pyx",
        "metamorpho_tm-1.0.dist-info/direct_url.json",
    ],
)
def test_the_rest_of_qt_and_the_builders_files_stay_out(place):
    assert not contents.is_wanted_file(place)


def test_a_library_under_the_gpl_stops_the_build():
    contents.refuse_gpl(["libpython3.11.so.1.0", "numpy.libs/libgfortran.so.5"])
    with pytest.raises(BuildError, match=r"libgdbm\.so\.6, libreadline\.8\.dylib"):
        contents.refuse_gpl(["libreadline.8.dylib", "libz.so.1", "libgdbm.so.6"])


def test_the_licences_of_the_bundled_packages_and_the_models_are_gathered(tmp_path):
    sources = [Path(distribution(name).locate_file(f"{name}/__init__.py")) for name in ("click", "shiboken6")]
    licences.gather(sources, folder := tmp_path / "licences")
    assert sorted(path.name for path in (folder / "packages").iterdir()) == ["click", "shiboken6"]
    assert "Pallets" in (folder / "packages/click/LICENSE.txt").read_text("utf-8")
    assert "LESSER GENERAL PUBLIC" in (folder / "packages/shiboken6/LGPL-3.txt").read_text("utf-8")
    assert "CC BY-SA" in (folder / "models/hu/README.md").read_text("utf-8")
    index = (folder / "README.txt").read_text("utf-8")
    assert f"click {distribution('click').version}" in index
    assert [file.name for file in folder.glob("*.txt") if file.name not in index] == ["README.txt"]


def test_a_package_without_a_licence_stops_the_build(tmp_path, monkeypatch):
    (info := tmp_path / "bare-1.dist-info").mkdir()
    (info / "METADATA").write_text("Name: bare\nVersion: 1\n")
    (info / "RECORD").write_text("bare.py,,\n")
    (tmp_path / "bare.py").touch()
    monkeypatch.syspath_prepend(tmp_path)
    with pytest.raises(BuildError, match="bare comes without its licence"):
        licences.gather([tmp_path / "bare.py"], tmp_path / "licences")


def test_the_bundle_asks_for_no_pytorch():
    project = tomllib.loads((build.ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    assert build.REQUIREMENTS[0] == ".[team]"
    asked = " ".join(project["dependencies"] + project["optional-dependencies"]["team"])
    assert not any(name in asked for name in ("torch", "stanza", "transformers"))


def test_macos_opens_our_files_and_offers_to_open_the_others():
    info = plistlib.loads(plistlib.dumps(macos.info("1.0")))
    *own, others = info["CFBundleDocumentTypes"]
    suffixes = {
        each["UTTypeIdentifier"]: each["UTTypeTagSpecification"]["public.filename-extension"]
        for each in info["UTExportedTypeDeclarations"]
    }
    assert [suffixes[each["LSItemContentTypes"][0]] for each in own] == [["mmproject"], ["mmtm"]]
    assert others["LSHandlerRank"] == "Alternate"
    assert {"docx", "sdlxliff", "tmx"} <= set(others["CFBundleTypeExtensions"])
    assert not {"", ".gz", ".tmx.gz"} & set(file_types.other_suffixes())


def test_other_programs_get_the_users_library_path():
    variables = {"LD_LIBRARY_PATH": "/opt/bundle:/mine", "LD_LIBRARY_PATH_ORIG": "/mine"}
    launcher.restore_library_path(variables)
    assert variables["LD_LIBRARY_PATH"] == "/mine"
    launcher.restore_library_path(variables := {"LD_LIBRARY_PATH": "/opt/bundle"})
    assert not variables


def test_the_launcher_works_without_standard_streams():
    code = "import runpy, sys; sys.stdout = sys.stderr = None; runpy.run_path(sys.argv.pop(1), run_name='__main__')"
    command = [sys.executable, "-c", code, launcher.__file__, "parse", "en"]
    assert subprocess.run(command, input=b"", check=False).returncode == 0


@pytest.mark.skipif(not shutil.which("sh"), reason="the stand-in for the frozen program is a shell script")
def test_the_second_core_starts_through_the_launcher_when_frozen(tmp_path, monkeypatch):
    (program := tmp_path / "frozen").write_text(f'#!/bin/sh\nexec "{sys.executable}" "{launcher.__file__}" "$@"\n')
    program.chmod(0o755)
    monkeypatch.setattr(sys, "executable", str(program))
    monkeypatch.setattr(sys, "frozen", True, raising=False)
    monkeypatch.setattr("os.cpu_count", lambda: 2)
    with SecondCore(plistlib.dumps) as second_core:
        second_core.ask(["ő"])
        assert plistlib.loads(second_core.answer()) == ["ő"]
