"""Packs the bundle as a .deb, with a menu entry, icons and file types."""

import os
import shutil
import subprocess
from pathlib import Path

from bundle import COMMAND, NAME, WORKBENCH, BuildError, icons
from bundle.file_types import OWN_TYPES
from metamorpho_ui.desktop import ICON

_HOME = Path("opt", COMMAND)
_PNG_SIZES = (48, 256)
# Plain text and HTML are left out: where a desktop has no default for them, the workbench would become it.
_KNOWN_TYPES = (
    "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    "application/vnd.openxmlformats-officedocument.presentationml.presentation",
    "application/vnd.oasis.opendocument.text",
    "application/xliff+xml",
    "text/x-gettext-translation",
    "text/x-gettext-translation-template",
    "text/markdown",
    "application/x-subrip",
    "text/vtt",
)
_NEW_TYPES = (
    ("application/x-tmx+xml", "application/xml", "TMX memory", "TMX-fordítómemória", (".tmx",)),
    ("application/x-sdltm", "application/vnd.sqlite3", "Trados memory", "Trados-fordítómemória", (".sdltm",)),
    ("application/x-sdlxliff+xml", "application/xliff+xml", "Trados document", "Trados-dokumentum", (".sdlxliff",)),
    ("application/x-sdlppx", "application/zip", "Trados package", "Trados-csomag", (".sdlppx", ".sdlrpx")),
    ("application/x-mqxliff+xml", "application/xliff+xml", "memoQ document", "memoQ-dokumentum", (".mqxliff",)),
    ("application/x-mqxlz", "application/zip", "memoQ document", "memoQ-dokumentum", (".mqxlz",)),
    *((own.mime_type, "application/vnd.sqlite3", own.title, own.hungarian_title, (own.suffix,)) for own in OWN_TYPES),
)
"""Those that shared-mime-info lacks: the type, its parent, its English and Hungarian names, and its suffixes."""


def check_tools() -> None:
    if not all(map(shutil.which, ("dpkg-deb", "dpkg-shlibdeps", "objdump"))):
        raise BuildError("The Linux package is built on Debian or Ubuntu, after: sudo apt-get install dpkg-dev")


def pack(frozen: Path, version: str, work: Path, output: Path) -> Path:
    # dpkg-shlibdeps wants the layout of a source package.
    tree = work / "debian" / COMMAND
    (tree / _HOME).parent.mkdir(parents=True)
    (tree / "DEBIAN").mkdir()
    (frozen / COMMAND).rename(tree / _HOME)
    (work / "debian" / "control").write_text(f"Source: {COMMAND}\n\nPackage: {COMMAND}\nArchitecture: any\n", "utf-8")
    add_desktop_files(tree)
    files = [path for path in tree.rglob("*") if path.is_file() and not path.is_symlink()]
    architecture = subprocess.check_output(["dpkg", "--print-architecture"], text=True).strip()
    fields = {
        "Package": COMMAND,
        "Version": version,
        "Architecture": architecture,
        "Maintainer": f"The {NAME} project",
        "Installed-Size": sum(file.stat().st_size for file in files) // 1024,
        "Depends": _depends(files, tree, work),
        "Recommends": "ca-certificates",
        "Suggests": "apertium, hunspell-dictionary",
        "Section": "text",
        "Priority": "optional",
        "Description": "translation-memory workbench\n Assembles translations from stored skeletons and noun phrases.",
    }
    (tree / "DEBIAN" / "control").write_text("".join(f"{name}: {value}\n" for name, value in fields.items()), "utf-8")
    # Whatever the builder's umask, every user must be able to run it.
    subprocess.run(["chmod", "-R", "u=rwX,go=rX,a-s", tree], check=True)
    package = output / f"{COMMAND}_{version}_{architecture}.deb"
    command = ["dpkg-deb", "--root-owner-group", "-Zzstd", "-z6", "--build", str(tree), str(package)]
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
    return package


def add_desktop_files(tree: Path) -> None:
    """The triggers of the desktop's own packages take these up, so the package needs no scripts."""
    files = {
        f"applications/{COMMAND}.desktop": _menu_entry().encode(),
        f"mime/packages/{COMMAND}.xml": _mime_types().encode(),
        f"icons/hicolor/scalable/apps/{COMMAND}.svg": ICON.read_bytes(),
        **{f"icons/hicolor/{size}x{size}/apps/{COMMAND}.png": icons.png(size) for size in _PNG_SIZES},
    }
    licences = _HOME / "_internal" / "metamorpho_resources" / "licences"
    links = {
        f"bin/{COMMAND}": _HOME / COMMAND,
        f"share/doc/{COMMAND}/licences": licences,
        f"share/doc/{COMMAND}/copyright": licences / "README.txt",
    }
    for name, data in files.items():
        (file := tree / "usr" / "share" / name).parent.mkdir(parents=True, exist_ok=True)
        file.write_bytes(data)
    for name, target in links.items():
        (link := tree / "usr" / name).parent.mkdir(parents=True, exist_ok=True)
        link.symlink_to("/" / target)


def _menu_entry() -> str:
    types = (*(mime_type for mime_type, *_ in _NEW_TYPES), *_KNOWN_TYPES)
    return f"""[Desktop Entry]
Type=Application
Name={NAME}
GenericName=Translation Memory
GenericName[hu]=Fordítómemória
Comment=Translate documents with a translation memory
Comment[hu]=Dokumentumok fordítása fordítómemóriával
Exec=/{_HOME.as_posix()}/{WORKBENCH} %f
Icon={COMMAND}
StartupWMClass={NAME}
Categories=Office;
Keywords=translation;CAT;TMX;XLIFF;
MimeType={";".join(types)};
"""


def _mime_types() -> str:
    lines = ['<?xml version="1.0" encoding="UTF-8"?>']
    lines.append('<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">')
    for mime_type, parent, title, hungarian_title, suffixes in _NEW_TYPES:
        lines += [
            f'  <mime-type type="{mime_type}">',
            f"    <comment>{title}</comment>",
            f'    <comment xml:lang="hu">{hungarian_title}</comment>',
            f'    <sub-class-of type="{parent}"/>',
            f'    <icon name="{COMMAND}"/>',
            *(f'    <glob pattern="*{suffix}"/>' for suffix in suffixes),
            "  </mime-type>",
        ]
    return "\n".join([*lines, "</mime-info>", ""])


def _depends(files: list[Path], tree: Path, work: Path) -> str:
    """The packages of the system libraries that the bundle links to, with the versions that its symbols need."""
    binaries = [file for file in files if _is_elf(file)]
    private = sorted({f"-l{file.parent}" for file in binaries if file.name.startswith("lib")})
    command = ["dpkg-shlibdeps", "-O", "--warnings=0", f"-S{tree}", *private, *map(str, binaries)]
    found = subprocess.run(command, cwd=work, capture_output=True, text=True, env={**os.environ, "LC_ALL": "C"})
    if found.returncode:
        errors = dict.fromkeys(line for line in found.stderr.splitlines() if "error" in line)
        raise BuildError("\n".join([*errors, "Install the system libraries that docs/installing.md lists."]))
    return found.stdout.strip().removeprefix("shlibs:Depends=")


def _is_elf(file: Path) -> bool:
    with file.open("rb") as stream:
        return stream.read(4) == b"\x7fELF"
