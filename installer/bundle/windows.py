"""Packs the bundle as a setup program, with Inno Setup."""

import os
import shutil
import subprocess
from pathlib import Path

from bundle import COMMAND, NAME, WORKBENCH, BuildError, icons
from bundle.file_types import OWN_TYPES, other_suffixes

_PROGRAM = rf"{{app}}\{WORKBENCH}.exe"
_DOCUMENT = "MetaMorphoTM.document"


def check_tools() -> None:
    _compiler()


def pack(frozen: Path, version: str, work: Path, output: Path) -> Path:
    (work / "icon.ico").write_bytes(icons.ico())
    name = f"{COMMAND}-{version}-setup"
    # Older versions of Inno Setup take a script for UTF-8 only by its byte-order mark.
    (work / "setup.iss").write_text(script(frozen / COMMAND, version), "utf-8-sig")
    subprocess.run([_compiler(), "/Q", f"/O{output}", f"/F{name}", str(work / "setup.iss")], check=True)
    return output / f"{name}.exe"


def script(folder: Path, version: str) -> str:
    """Installs for one user, with no administrator's password, unless the user chooses otherwise."""
    registry = "\n".join(_registry())
    return rf"""[Setup]
AppId=MetaMorphoTM
AppName={NAME}
AppVersion={version}
DefaultDirName={{autopf}}\{NAME}
DisableProgramGroupPage=yes
PrivilegesRequired=lowest
PrivilegesRequiredOverridesAllowed=dialog
ArchitecturesAllowed=x64compatible
ArchitecturesInstallIn64BitMode=x64compatible
MinVersion=10.0.17763
ChangesAssociations=yes
SetupIconFile=icon.ico
UninstallDisplayIcon={_PROGRAM}
SolidCompression=yes
WizardStyle=modern

[Languages]
Name: "en"; MessagesFile: "compiler:Default.isl"
Name: "hu"; MessagesFile: "compiler:Languages\Hungarian.isl"

[InstallDelete]
; An older version's libraries must not mix with the new ones.
Type: filesandordirs; Name: "{{app}}\_internal"

[UninstallDelete]
Type: filesandordirs; Name: "{{app}}\_internal"

[Files]
Source: "{folder}\*"; DestDir: "{{app}}"; Flags: recursesubdirs ignoreversion

[Icons]
Name: "{{autoprograms}}\{NAME}"; Filename: "{_PROGRAM}"

[Run]
Filename: "{_PROGRAM}"; Description: "{{cm:LaunchProgram,{NAME}}}"; Flags: nowait postinstall skipifsilent

[Registry]
{registry}
"""


def _registry() -> list[str]:
    """Another program's suffix gets one more choice under "Open with", and keeps its default."""
    lines = [_value(rf"Applications\{WORKBENCH}.exe", "FriendlyAppName", NAME, "uninsdeletekey")]
    lines += _kind(_DOCUMENT, f"{NAME} document")
    lines += [_value(rf"{suffix}\OpenWithProgids", _DOCUMENT, "", "uninsdeletevalue") for suffix in other_suffixes()]
    for own in OWN_TYPES:
        kind = f"MetaMorphoTM.{own.name}"
        lines += [*_kind(kind, own.title), _value(own.suffix, "", kind, "uninsdeletekey")]
    return lines


def _kind(kind: str, title: str) -> list[str]:
    values = {
        kind: title,
        rf"{kind}\DefaultIcon": f"{_PROGRAM},0",
        rf"{kind}\shell\open\command": f'"{_PROGRAM}" "%1"',
    }
    return [_value(key, "", data, "uninsdeletekey") for key, data in values.items()]


def _value(key: str, name: str, data: str, flag: str) -> str:
    quoted = data.replace('"', '""')
    return (
        rf'Root: HKA; Subkey: "Software\Classes\{key}"; ValueType: string; '
        f'ValueName: "{name}"; ValueData: "{quoted}"; Flags: {flag}'
    )


def _compiler() -> str:
    roots = (r"%ProgramFiles(x86)%", r"%ProgramFiles%", r"%LocalAppData%\Programs")
    usual = os.pathsep.join(os.path.expandvars(rf"{root}\Inno Setup 6") for root in roots)
    if found := shutil.which("iscc") or shutil.which("iscc", path=usual):
        return found
    raise BuildError("The setup program is built with Inno Setup 6.3 or later: winget install JRSoftware.InnoSetup")
