"""The translations in a bilingual document, as a memory."""

from collections.abc import Iterator

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.formats import read_document
from metamorpho_tm.formats.document import DocumentSegment, Reading, contexts
from metamorpho_tm.formats.memories.pairs import Pair, Request, oriented, survey_of
from metamorpho_tm.formats.tmx.languages import Survey, read_code
from metamorpho_tm.formats.tmx.reader import Skipped
from metamorpho_tm.memory.units import Unit
from metamorpho_tm.text.files import read_bytes
from metamorpho_tm.text.language_codes import same_language
from metamorpho_tm.text.segment import Segment

_USUAL_SOURCE = "en"
_UNCONFIRMED = ("new", "draft")


class Bilingual:
    def __init__(self, request: Request) -> None:
        self._request, path = request, request.path
        reading = Reading(request.source or _USUAL_SOURCE, request.choices.encoding, target_language=request.target)
        document = read_document(str(path), read_bytes(path), reading)
        if document.languages is None:
            raise MetaMorphoError(f"{path} is a document in one language, so it holds no translations to import.")
        self._segments = document.segments
        self._languages = read_code(document.languages[0] or ""), read_code(document.languages[1] or "")
        request.findings.notices += document.notices

    def survey(self) -> Survey:
        source, target = self._languages
        # A PO file names only its target language.
        if not source and not self._request.source and not same_language(target, _USUAL_SOURCE):
            source = _USUAL_SOURCE
            self._request.findings.notices.append(
                f"{self._request.path} does not name its source language, and was taken to translate from English."
            )
        return survey_of([(source, target)])

    def units(self, source: str, target: str, survey: Survey) -> Iterator[Unit | Skipped]:
        if not self._languages[1] and any(segment.target for segment in self._segments):
            self._request.findings.notices.append(
                f"{self._request.path} does not name its target language, and was taken to be in {target}."
            )
        with_drafts = self._takes_drafts()
        pairs = (
            Pair(
                number,
                Unit(segment.source, segment.target or Segment(""), (context,)),
                self._languages,
                _fault(segment, with_drafts),
            )
            for number, (segment, context) in enumerate(zip(self._segments, contexts(self._segments), strict=True), 1)
        )
        return oriented(pairs, len(self._segments), self._request, source, target, survey)

    def _takes_drafts(self) -> bool:
        """Many tools never set a status. In their files every translation looks like a draft."""
        path, findings = self._request.path, self._request.findings
        usable = [each for each in self._segments if each.target and each.target.text and not _fault(each, True)]
        findings.drafts = sum(each.status in _UNCONFIRMED for each in usable)
        if self._request.choices.drafts or not findings.drafts:
            return True
        if findings.drafts == len(usable):
            findings.drafts = 0
            findings.notices.append(f"{path} marks no translation as confirmed, so its drafts were taken.")
            return True
        findings.doubt("drafts", f"{path}: translations that nobody confirmed were left out: {findings.drafts:,}.")
        return False


def _fault(segment: DocumentSegment, with_drafts: bool) -> str:
    if not segment.target or not segment.target.text.strip():
        return ""
    if segment.status == "rejected":
        return "rejected"
    if segment.status == "new" and segment.target.text == segment.source.text:
        return "an untranslated copy of the source"
    return "a draft" if segment.status in _UNCONFIRMED and not with_drafts else ""
