"""The icon, and what the installers tell each desktop."""

import shutil
import subprocess
from pathlib import Path

import pytest
from PySide6.QtCore import QObject
from PySide6.QtGui import QFileOpenEvent, QImage, QImageReader

from bundle import debian, icons, windows
from metamorpho_ui.desktop import FileOpener, join_desktop


def test_the_windows_get_the_icon(qapp):
    join_desktop(qapp, print)
    assert qapp.windowIcon().pixmap(32).toImage().pixelColor(16, 3).name() == "#1d4474"


def test_a_file_from_the_finder_is_opened(qapp, tmp_path):
    opened, application = [], QObject()
    application.installEventFilter(FileOpener(application, opened.append))
    qapp.sendEvent(application, QFileOpenEvent(str(tmp_path / "ő.mmproject")))
    assert opened == [tmp_path / "ő.mmproject"]


@pytest.mark.parametrize(("platform", "smallest", "largest"), [("win32", 16, 256), ("darwin", 32, 1024)])
def test_qt_reads_every_size_of_the_programs_icon(qapp, tmp_path, platform, smallest, largest):
    reader = QImageReader(icons.for_programs(platform, tmp_path))
    widths = [reader.jumpToImage(number) and reader.read().width() for number in range(reader.imageCount())]
    assert (len(widths), min(widths), max(widths)) == (6, smallest, largest)


def test_windows_takes_over_our_suffixes_alone():
    lines = windows.script(Path("frozen"), "1.0").splitlines()
    (docx,) = (line for line in lines if r"Classes\.docx" in line)
    assert r"\OpenWithProgids" in docx
    assert docx.endswith("uninsdeletevalue")
    (project,) = (line for line in lines if r"Classes\.mmproject" in line)
    assert 'ValueName: ""; ValueData: "MetaMorphoTM.project"' in project
    (command,) = (line for line in lines if r"MetaMorphoTM.project\shell\open\command" in line)
    assert r'ValueData: """{app}\metamorpho-tm-workbench.exe"" ""%1"""' in command


@pytest.mark.skipif(
    not all(map(shutil.which, ("desktop-file-validate", "update-mime-database"))),
    reason="needs desktop-file-utils and shared-mime-info",
)
def test_the_linux_desktop_accepts_the_menu_entry_and_the_file_types(qapp, tmp_path):
    debian.add_desktop_files(tmp_path)
    share = tmp_path / "usr/share"
    entry = share / "applications/metamorpho-tm.desktop"
    assert subprocess.check_output(["desktop-file-validate", entry]) == b""
    subprocess.run(["update-mime-database", share / "mime"], check=True, capture_output=True)
    assert "application/x-metamorpho-project:*.mmproject" in (share / "mime/globs2").read_text()
    assert "application/x-metamorpho-project;" in entry.read_text("utf-8")
    assert QImage(str(share / "icons/hicolor/48x48/apps/metamorpho-tm.png")).width() == 48
