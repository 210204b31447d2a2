import gzip
import lzma
import random
import sys

import pytest

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.text import files

posix_only = pytest.mark.skipif(sys.platform == "win32", reason="needs links and permission bits")
DATA = random.Random(1).randbytes(200_000)


def test_a_missing_file_and_a_folder_are_named(tmp_path):
    with pytest.raises(MetaMorphoError, match=r"absent\.txt cannot be read: no such file"):
        files.read_bytes(tmp_path / "absent.txt")
    with pytest.raises(MetaMorphoError, match="cannot be read: it is a folder"):
        files.read_bytes(tmp_path)
    with pytest.raises(MetaMorphoError, match="cannot be written: it is a folder"):
        files.write_bytes(tmp_path, b"")
    with pytest.raises(MetaMorphoError, match="absent does not exist"):
        files.write_bytes(tmp_path / "absent" / "out.txt", b"")


@pytest.mark.parametrize("pack", [bytes, gzip.compress, lzma.compress])
def test_blocks_are_unpacked_whatever_the_name(tmp_path, pack):
    path, reports = tmp_path / "data", []
    path.write_bytes(pack(DATA))
    assert b"".join(files.read_blocks(path, lambda *report: reports.append(report))) == DATA
    assert len(reports) > 1
    assert reports[-1] == ("Reading", path.stat().st_size, path.stat().st_size)


@pytest.mark.parametrize("pack", [gzip.compress, lzma.compress])
def test_a_damaged_archive_is_a_message(tmp_path, pack):
    path, packed = tmp_path / "data", pack(DATA)
    for data, cause in ((packed[:-100], "cut short"), (packed[:500] + bytes(50) + packed[550:], "damaged")):
        path.write_bytes(data)
        with pytest.raises(MetaMorphoError, match=cause):
            list(files.read_blocks(path))


def test_a_failed_write_leaves_the_old_file_and_nothing_else(tmp_path):
    path = tmp_path / "out.txt"
    path.write_bytes(b"old")
    with pytest.raises(KeyboardInterrupt), files.writing(path) as file:
        file.write(b"half")
        raise KeyboardInterrupt
    assert path.read_bytes() == b"old"
    assert list(tmp_path.iterdir()) == [path]


@posix_only
def test_a_write_keeps_links_and_permissions(tmp_path):
    real, link = tmp_path / "real", tmp_path / "link"
    real.touch(0o600)
    link.symlink_to(real)
    files.write_bytes(link, b"new")
    assert link.is_symlink()
    assert (real.read_bytes(), real.stat().st_mode & 0o777) == (b"new", 0o600)
