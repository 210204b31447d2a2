"""An edit that completion and spelling share."""

from metamorpho_tm.text.segment import Segment
from metamorpho_ui.views.editor import SegmentEditor


def replace_text(editor: SegmentEditor, start: int, end: int, text: str) -> None:
    """Replaces characters of `Segment.text`. The tags among them stay, after the new text."""
    if not editor.isReadOnly():
        inside = [tag for tag in editor.segment().tags if start < tag.position < end]
        if end > start:
            editor.setTextCursor(editor.cursor_over(start, end))
        editor.insert(Segment.join([text, *inside]))
