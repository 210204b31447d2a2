"""Which text of a document is aligned."""

from collections.abc import Sequence
from dataclasses import replace

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.formats.document import Document, DocumentSegment
from metamorpho_tm.text.language_codes import display_name, same_language


def segments_in(document: Document, name: str, language: str, *, translation: bool) -> Sequence[DocumentSegment]:
    """The document's text in this language. Their ids are their places in the document, counted from 0.

    Of a bilingual file that is its sources or its translations. Where its languages do not tell, `translation` does.
    """
    numbered = [replace(each, id=str(place)) for place, each in enumerate(document.segments)]
    if document.languages is None:
        return numbered
    original, translated = (same_language(code, language) if code else None for code in document.languages)
    if original is False and translated is False:
        raise MetaMorphoError(f"{name} is in {' and '.join(filter(None, document.languages))}, not in {language}.")
    if translation and original is None and translated is False:
        # A catalogue names its target language alone, and its sources would pass for the translation.
        raise MetaMorphoError(
            f"{name} is in {display_name(document.languages[1] or '')}, not in {display_name(language)}."
        )
    if original == translated:
        use_targets = translation and any(each.target and each.target.text for each in numbered)
    else:
        use_targets = bool(translated) or original is False
    if not use_targets:
        return numbered
    return [replace(each, source=each.target) for each in numbered if each.target and each.target.text.strip()]
