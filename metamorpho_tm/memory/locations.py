"""What kind of place a file is in: on this computer, on a network, or in a folder that a service synchronises."""

import ctypes
import os
import re
import subprocess
import sys
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path, PurePath

_NETWORK_SYSTEMS = {
    *("nfs", "nfs4", "cifs", "smb3", "smbfs", "afpfs", "afs", "ncpfs", "coda", "ceph", "glusterfs", "lustre"),
    *("davfs", "webdav", "ftp", "9p", "drvfs", "vboxsf", "vmhgfs", "vmhgfs-fuse", "prl_fs"),
    *("sshfs", "rclone", "s3fs", "gcsfuse", "gvfsd-fuse", "kio-fuse", "curlftpfs", "google-drive-ocamlfuse"),
}
_DRIVE_REMOTE = 4
_SERVICE_FOLDER = re.compile(
    r"(OneDrive|Dropbox|Google ?Drive|My Drive|Shared drives|iCloud ?Drive|Mobile Documents|CloudStorage|Nextcloud"
    r"|ownCloud|pCloud ?Drive|Box Sync|MEGAsync|Seafile|SynologyDrive|Tresorit)($| ?[-(])",
    re.IGNORECASE,
)
_SERVICE_MARKS = (".dropbox.cache", ".stfolder", ".sync", ".tmp.drivedownload", ".nextcloudsync.log")
_ONEDRIVE_VARIABLES = ("OneDrive", "OneDriveConsumer", "OneDriveCommercial")


def is_on_network(path: Path) -> bool:
    place = path.resolve()
    if sys.platform == "win32":
        return bool(ctypes.windll.kernel32.GetDriveTypeW(place.anchor) == _DRIVE_REMOTE)
    return is_network_mount(place, _mounts())


def is_network_mount(place: PurePath, mounts: Iterable[tuple[str, str]]) -> bool:
    """`mounts` are folders with their kinds of file system. The innermost counts, and of equal ones the last."""
    above = sorted((each for each in mounts if place.is_relative_to(each[0])), key=lambda each: len(each[0]))
    return bool(above) and above[-1][1].removeprefix("fuse.") in _NETWORK_SYSTEMS


def is_synchronised(path: Path) -> bool:
    place = path.resolve()
    roots = [root for name in _ONEDRIVE_VARIABLES if (root := os.environ.get(name))]
    if sys.platform == "darwin":
        # iCloud takes these two over where they are, and keeps a link to each.
        cloud = Path.home() / "Library/Mobile Documents/com~apple~CloudDocs"
        roots += [str(Path.home() / name) for name in ("Desktop", "Documents") if os.path.lexists(cloud / name)]
    return any(map(place.is_relative_to, roots)) or any(
        _SERVICE_FOLDER.match(folder.name) or any(os.path.lexists(folder / mark) for mark in _SERVICE_MARKS)
        for folder in place.parents
    )


def is_read_only(path: Path) -> bool:
    """SQLite writes beside the file too."""
    place = path.resolve()
    return not os.access(place.parent, os.W_OK) or (place.exists() and not os.access(place, os.W_OK))


def linux_mounts(table: str) -> list[tuple[str, str]]:
    rows = (line.split(" ") for line in table.splitlines())
    return [(re.sub(r"\\([0-7]{3})", lambda code: chr(int(code[1], 8)), row[1]), row[2]) for row in rows]


def bsd_mounts(listing: str) -> list[tuple[str, str]]:
    return re.findall(r"^.+? on (/.*) \((\w+)[^(]*\)$", listing, re.MULTILINE)


def _mounts() -> list[tuple[str, str]]:
    with suppress(OSError, subprocess.SubprocessError):
        if sys.platform == "linux":
            return linux_mounts(os.fsdecode(Path("/proc/self/mounts").read_bytes()))
        return bsd_mounts(os.fsdecode(subprocess.check_output(["/sbin/mount"], timeout=5)))
    return []
