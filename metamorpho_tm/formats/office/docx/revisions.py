"""Accepts the tracked changes of a part, as Word's Accept All does."""

from metamorpho_tm.formats.office.docx.markup import RANGE_MARKS, child, descendants, kind, value
from metamorpho_tm.formats.xml_text import Element
from metamorpho_tm.formats.xml_tree import remove

_ADDED = ("ins", "moveTo")
_REMOVED = ("del", "moveFrom", "cellDel")
_RECORDS = """rPrChange pPrChange sectPrChange tblPrChange tblPrExChange tblGridChange trPrChange tcPrChange
    numberingChange cellIns cellMerge moveFromRangeStart moveFromRangeEnd moveToRangeStart moveToRangeEnd
    customXmlInsRangeStart customXmlInsRangeEnd customXmlDelRangeStart customXmlDelRangeEnd
    customXmlMoveFromRangeStart customXmlMoveFromRangeEnd customXmlMoveToRangeStart customXmlMoveToRangeEnd""".split()


def accept_changes(root: Element) -> bool:
    """Whether there were any."""
    if not descendants(root, *_ADDED, *_REMOVED, *_RECORDS):
        return False
    for record in descendants(root, *_RECORDS):
        remove(record)
    for added in descendants(root, *_ADDED):
        for content in list(added):
            added.addprevious(content)
        remove(added)
    unmarked = []
    for removed in descendants(root, *_REMOVED):
        owners = list(removed.iterancestors())
        match [kind(owner) for owner in owners[:3]]:
            case ["rPr", "pPr", "p"]:
                unmarked.append(owners[2])
            case ["trPr", "tr", _] | ["tcPr", "tc", _] if _has_undeleted_text(owners[1]):
                pass  # Someone typed into it after it was deleted, and their words must not be lost.
            case ["trPr", "tr", _]:
                _remove_with_empty_owner(owners[1], "tbl")
            case ["tcPr", "tc", _]:
                _remove_with_empty_owner(owners[1], "tr")
            case [":ctrlPr", _, _]:
                remove(owners[2])
            case _:
                for mark in descendants(removed, *RANGE_MARKS):
                    removed.addprevious(mark)
        remove(removed)
    # From the end, so that the content of a long row of such paragraphs moves only once.
    for paragraph in reversed(unmarked):
        _join_to_next(paragraph)
    return True


def note_references(root: Element) -> set[tuple[str, str]]:
    """`footnote` or `endnote`, and the note's id."""
    references = descendants(root, "footnoteReference", "endnoteReference")
    return {(kind(each).removesuffix("Reference"), value(each, "id")) for each in references}


def _has_undeleted_text(element: Element) -> bool:
    texts = (text for text in descendants(element, "t") if text.text)
    return any(all(kind(owner) not in _REMOVED for owner in text.iterancestors()) for text in texts)


def _remove_with_empty_owner(element: Element, owner_kind: str) -> None:
    """Word refuses a table without rows, and a row without cells."""
    owner = next((each for each in element.iterancestors() if kind(each) == owner_kind), None)
    remove(element)
    if owner is not None and next(owner.iter(str(element.tag)), None) is None:
        if owner_kind == "tr":
            _remove_with_empty_owner(owner, "tbl")
        else:
            remove(owner)


def _join_to_next(paragraph: Element) -> None:
    """A paragraph's properties belong to its mark, so those of the next one hold for both."""
    following = next((each for each in paragraph.itersiblings() if kind(each) not in RANGE_MARKS), None)
    if following is None:
        return
    content = [each for each in paragraph if kind(each) != "pPr"]
    if kind(following) == "p":
        start = 0 if child(following, "pPr") is None else 1
        following[start:start] = content
        remove(paragraph)
    elif not content and kind(following) in ("tbl", "sdt"):
        previous = paragraph.getprevious()
        # Two tables with nothing between them would become one.
        if previous is None or kind(previous) != "tbl":
            remove(paragraph)
