"""Describes the application to macOS, and packs it as a disk image."""

import platform
import shutil
import subprocess
from pathlib import Path

from bundle import COMMAND, NAME, WORKBENCH, BuildError
from bundle.file_types import OWN_TYPES, other_suffixes

_IDENTIFIER = "org.metamorpho-tm.workbench"


def check_tools() -> None:
    if not all(map(shutil.which, ("hdiutil", "codesign", "lipo"))):
        raise BuildError("The disk image is built with Apple's command-line tools: xcode-select --install")


def info(version: str) -> dict[str, object]:
    """For Info.plist."""
    own = {f"{_IDENTIFIER}.{each.name}": each for each in OWN_TYPES}
    owned = [_opens(each.title, "Owner") | {"LSItemContentTypes": [name]} for name, each in own.items()]
    others = _opens("Document", "Alternate") | {"CFBundleTypeExtensions": [each[1:] for each in other_suffixes()]}
    return {
        "CFBundleIdentifier": _IDENTIFIER,
        "CFBundleShortVersionString": version,
        "CFBundleVersion": version,
        # PyInstaller would go by the command line's program, and give the application no window.
        "CFBundleExecutable": WORKBENCH,
        "LSBackgroundOnly": False,
        "NSHighResolutionCapable": True,
        "CFBundleLocalizations": ["en", "hu"],
        "CFBundleDocumentTypes": [*owned, others],
        "UTExportedTypeDeclarations": [
            {
                "UTTypeIdentifier": name,
                "UTTypeDescription": each.title,
                "UTTypeConformsTo": ["public.data", "public.content"],
                "UTTypeTagSpecification": {"public.filename-extension": [each.suffix[1:]]},
            }
            for name, each in own.items()
        ],
    }


def _opens(title: str, rank: str) -> dict[str, object]:
    return {"CFBundleTypeName": title, "CFBundleTypeRole": "Editor", "LSHandlerRank": rank}


def pack(frozen: Path, version: str, work: Path, output: Path) -> Path:
    (volume := work / "volume").mkdir()
    (frozen / f"{NAME}.app").rename(volume / f"{NAME}.app")
    (volume / "Applications").symlink_to("/Applications")
    image = output / f"{COMMAND}-{version}-{platform.machine()}.dmg"
    command = ["hdiutil", "create", "-ov", "-format", "UDZO", "-volname", NAME, "-srcfolder", str(volume), str(image)]
    subprocess.run(command, check=True)
    return image
