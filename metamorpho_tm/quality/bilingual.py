"""Reads the translations of a TMX file, or of any document that has them."""

from dataclasses import dataclass
from pathlib import Path

from metamorpho_tm import formats
from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.formats.document import Reading
from metamorpho_tm.formats.languages import languages_of
from metamorpho_tm.formats.tmx.languages import Survey, choose_pair
from metamorpho_tm.formats.tmx.reader import Skipped, read_units, survey_languages
from metamorpho_tm.progress import Progress
from metamorpho_tm.quality.findings import Translation
from metamorpho_tm.text.files import read_bytes
from metamorpho_tm.text.segment import Segment


@dataclass(frozen=True)
class Bilingual:
    source_language: str
    target_language: str
    translations: list[Translation]
    notices: tuple[str, ...] = ()


def read_bilingual(path: Path, source: str | None, target: str | None, progress: Progress) -> Bilingual:
    if path.name.lower().removesuffix(".gz").removesuffix(".xz").endswith(".tmx"):
        return _read_tmx(path, source, target, progress)
    document = formats.read_document(str(path), read_bytes(path), Reading(source or "en", target_language=target))
    if document.languages is None:
        raise MetaMorphoError(f"{path} holds no translations to check. Give a bilingual file, a TMX file or a project.")
    named = languages_of(document)
    source, target = named[0] or source or "en", named[1] or target
    if not target:
        raise MetaMorphoError(f"{path} does not name its target language. Give it with --target.")
    unlocked = (each for each in document.segments if not each.locked)
    translations = [Translation(each.id, each.source, each.target or Segment("")) for each in unlocked]
    return Bilingual(source, target, translations, tuple(document.notices))


def _read_tmx(path: Path, source: str | None, target: str | None, progress: Progress) -> Bilingual:
    """A unit is named by its `tuid`, or else by its number in the file."""
    if not (source and target):
        source, target = choose_pair(survey_languages(path, progress), str(path), source, target)
    translations, notices = [], []
    for number, unit in enumerate(read_units(path, source, target, Survey(), progress), start=1):
        if not isinstance(unit, Skipped):
            name = unit.metadata.get("tmx", {}).get("attributes", {}).get("tuid")
            translations.append(Translation(name or str(number), unit.source, unit.target))
        elif unit.reason in ("empty target", f"no text in {target}"):
            translations.append(Translation(str(number), Segment(unit.text), Segment("")))
        else:
            notices.append(f"{path}: unit {number} was not checked: {unit.reason}.")
    return Bilingual(source, target, translations, tuple(notices))
