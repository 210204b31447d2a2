"""Archives of XLIFF files: memoQ's .mqxlz, and Trados's project and return packages."""

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import islice

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.formats.archive import Archive
from metamorpho_tm.formats.document import Document, Reading, Rendered, Target
from metamorpho_tm.formats.xliff.document import Xliff
from metamorpho_tm.formats.xml_text import Element
from metamorpho_tm.text.language_codes import is_code, normalize, same_language


def read_package(name: str, data: bytes, reading: Reading) -> Document:
    archive = Archive(name, data)
    if projects := _ending(archive, ".sdlproj"):
        return TradosPackage(archive, min(projects, key=len), reading.target_language)
    if entries := _ending(archive, ".mqxliff", ".xlf", ".xliff"):
        return Package(archive, entries)
    raise MetaMorphoError(
        f"{name} is a ZIP archive, but no package of Trados or memoQ: it has no .sdlproj and no .mqxliff file."
    )


class Package(Document):
    """The segments of several files, one file after the other."""

    def __init__(self, archive: Archive, entries: list[str]) -> None:
        self._archive = archive
        self._parts = {entry: Xliff(f"{archive.name}, {entry}", archive.read(entry)) for entry in entries}
        self._labels = _labels(entries)
        self.segments = [
            replace(segment, id=f"{self._labels[entry]}:{segment.id}") if self._labels[entry] else segment
            for entry, part in self._parts.items()
            for segment in part.segments
        ]
        self.notices = [each for entry, part in self._parts.items() for each in self._labelled(entry, part.notices)]
        self.languages = self._parts[entries[0]].languages
        patterns = {part.unwritable.pattern for part in self._parts.values() if part.unwritable}
        self.unwritable = re.compile("|".join(sorted(patterns))) if patterns else None

    def render(self, targets: Sequence[Target | None], language: str | None) -> Rendered:
        if len(targets) != len(self.segments):
            raise ValueError(f"{len(targets)} targets for {len(self.segments)} segments")
        changes, notices, waiting = dict[str, bytes | None](), list[str](), iter(targets)
        for entry, part in self._parts.items():
            rendered = part.render(list(islice(waiting, len(part.segments))), language)
            notices += self._labelled(entry, rendered.notices)
            if rendered.data != self._archive.read(entry):
                changes[entry] = rendered.data
        if any(targets):
            changes |= self._other_changes()
        return Rendered(self._archive.patched(changes), tuple(notices))

    def _other_changes(self) -> dict[str, bytes | None]:
        return {}

    def _labelled(self, entry: str, notices: Sequence[str]) -> list[str]:
        return [f"{self._labels[entry]}: {notice}" if self._labels[entry] else notice for notice in notices]


class TradosPackage(Package):
    """The files of one target language. What comes out is the return package."""

    def __init__(self, archive: Archive, project: str, language: str | None) -> None:
        self._project_entry, self._project = project, archive.xml(project)
        files = _work_files(archive, project, self._project.root)
        if not files:
            raise MetaMorphoError(f"{archive.name} has no SDLXLIFF file in a target language. Ask for a new package.")
        chosen = _chosen(list(files), language)
        if chosen is None:
            raise MetaMorphoError(f"{archive.name} has no files in {language}. Its languages are {', '.join(files)}.")
        super().__init__(archive, files[chosen])
        self.languages = self.languages[0] if self.languages else None, chosen
        if len(files) > 1:
            self.notices = [
                f"The package has files in {', '.join(files)}. Those in {chosen} are shown, and the others go back as "
                "they came. For another language, name it as the target language.",
                *self.notices,
            ]

    def _other_changes(self) -> dict[str, bytes | None]:
        if self._project.root.get("PackageType") == "ReturnPackage":
            return {}
        project = self._project.copy()
        project.root.set("PackageType", "ReturnPackage")
        return {self._project_entry: project.serialize()}


def _work_files(archive: Archive, project: str, root: Element) -> dict[str, list[str]]:
    """The bilingual files by target language: as the project lists them, or else as the folders show."""
    base = "".join(_slashed(project).rpartition("/")[:2])
    sources = {each.get("SourceLanguageCode", "") for each in root.iter("{*}LanguageDirection")}
    sources = {code.lower() for code in (*sources, root.findtext("{*}SourceLanguageCode", "").strip())}
    listed, references = [], set[str]()
    for file in root.iter("{*}LanguageFile"):
        owner = next(file.iterancestors("{*}ProjectFile"), file)
        paths = [base + _slashed(version.get("PhysicalPath", "")) for version in file.iter("{*}FileVersion")]
        if owner.get("Role") == "Reference":
            references.update(map(str.lower, paths))
        elif present := [path for path in paths if path.lower().endswith(".sdlxliff") and path in archive]:
            listed.append((file.get("LanguageCode", ""), present[-1]))
    if all(code.lower() in sources for code, _ in listed):
        paths = [_slashed(entry) for entry in _ending(archive, ".sdlxliff")]
        listed = [(path.removeprefix(base).partition("/")[0], path) for path in paths if path.lower() not in references]
    files: dict[str, list[str]] = {}
    for code, path in dict.fromkeys(listed):
        if is_code(code) and code.lower() not in sources:
            files.setdefault(normalize(code), []).append(path)
    return files


def _chosen(offered: list[str], wanted: str | None) -> str | None:
    """A package in one language is opened whatever is wanted, as any other bilingual file is."""
    if wanted is None or len(offered) == 1:
        return offered[0]
    alike = [code for code in offered if same_language(code, wanted)]
    return normalize(wanted) if normalize(wanted) in alike else next(iter(alike), None)


def _labels(entries: list[str]) -> dict[str, str]:
    """The names of the files without the folder that they share. A single file needs none."""
    if len(entries) == 1:
        return {entries[0]: ""}
    folder = "".join(_slashed(entries[0]).partition("/")[:2])
    shared = folder if all(_slashed(entry).startswith(folder) for entry in entries) else ""
    return {entry: _slashed(entry).removeprefix(shared) for entry in entries}


def _ending(archive: Archive, *suffixes: str) -> list[str]:
    return [name for name in archive.names if name.lower().endswith(suffixes) and not name.startswith("__MACOSX")]


def _slashed(path: str) -> str:
    return path.replace("\\", "/")
