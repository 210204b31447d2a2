# PyInstaller's recipe: two programs that share one folder. PyInstaller itself supplies the names in capitals.
import sys
from importlib.metadata import version
from pathlib import Path

from PyInstaller.utils.hooks import collect_data_files, collect_submodules, copy_metadata

from bundle import COMMAND, NAME, WORKBENCH, contents, icons, licences, macos

work = Path(workpath)
analysis = Analysis(
    [str(Path(SPECPATH).parent / "launcher.py")],
    hiddenimports=[name for each in contents.WHOLE for name in collect_submodules(each, contents.is_wanted_module)],
    datas=[
        *(entry for each in contents.OURS for entry in collect_data_files(each)),
        # Versions are read from it, and so are the entry points by which spaCy and keyring find their parts.
        *copy_metadata(COMMAND, recursive=True),
    ],
    excludes=list(contents.LEFT_OUT),
    module_collection_mode=contents.AS_SOURCE,
)
if sys.platform == "linux":
    # The package depends on them instead, and so they get the system's security updates.
    analysis.exclude_system_libraries()
binaries, datas = ([e for e in entries if contents.is_wanted_file(e[0])] for entries in (analysis.binaries, analysis.datas))
contents.refuse_gpl(name for name, _, _ in binaries)

sources = [Path(source) for _, source, _ in (*analysis.pure, *binaries, *datas) if source]
for file in licences.gather(sources, work / "licences"):
    datas.append((str(Path("metamorpho_resources", file.relative_to(work))), str(file), "DATA"))

icon = icons.for_programs(sys.platform, work)
archive = PYZ(analysis.pure)
programs = [
    EXE(archive, analysis.scripts, exclude_binaries=True, name=name, console=name == COMMAND, icon=icon, upx=False)
    for name in (COMMAND, WORKBENCH)
]
folder = COLLECT(*programs, binaries, datas, name=COMMAND, upx=False)
if sys.platform == "darwin":
    BUNDLE(folder, name=f"{NAME}.app", icon=icon, info_plist=macos.info(version(COMMAND)))
