"""HTML, Markdown and subtitles."""

_PAGE = '<!DOCTYPE html>\n<html lang="en"><meta charset="{}">\n<h1>{}</h1>\n<p>Open the lid.\n  Close it.</p>\n</html>'
_XHTML = (
    '<?xml version="1.0"?>\n<html xmlns="http://www.w3.org/1999/xhtml"><p>{}</p><p>Open the lid. Close it.</p></html>'
)
_SRT = (
    "1\r\n00:00:01,000 --> 00:00:02,000\r\n{}\r\n\r\n2\r\n00:00:03,000 --> 00:00:04,000\r\n<i>Open the lid.</i>\r\n\r\n"
    "3\r\n00:00:05,000 --> 00:00:06,000\r\nClose it.\r\n"
)
_VTT = (
    "WEBVTT\n\n00:01.000 --> 00:02.000\n{}\n\nNOTE Not this\n\nlid\n00:03.000 --> 00:04.000 line:0\n"
    "<v Anna>Open the lid.\n\n00:05.000 --> 00:06.000\nClose it.\n"
)
_TAGS = 'A <b>bold <i>and</i> more</b> or <a href="x">link</a> with <img src="y"/> it'

SAMPLES = {
    "a.html": _PAGE.format("utf-8", "Café").encode(),
    "latin.htm": _PAGE.format("iso-8859-1", "Café").encode("latin-1"),
    "attribute.html": b"<img alt=Caf&eacute;><p title='Open the lid. Close it.'>",
    "a.xhtml": _XHTML.format("Café").encode(),
    "a.md": "Café\n\n> Open the lid.\n> Close it.\n".encode(),
    "heading.md": "# Café #\r\n\r\n- Open the lid. Close it.\r\n".encode(),
    "table.md": "Café | -\n--|--\n| Open the lid. | Close it. |\n".encode(),
    "image.md": "![Café](a.png 'Open the lid. Close it.')".encode(),
    "link.md": "[Café]\n\n[café]: a.html (Open the lid. Close it.)".encode(),
    "title.md": '[](a.html "Café")\n\n<p>Open the lid. Close it.</p>'.encode(),
    "a.srt": _SRT.format("Café").encode(),
    "a.vtt": _VTT.format("Café").encode(),
}
TAGGED = {
    "a.html": _PAGE.format("utf-8", _TAGS).encode(),
    "a.xhtml": _XHTML.format(_TAGS).encode(),
    "a.md": b"A **bold *and* more** or [link](x) with `code` it\n",
    "a.srt": _SRT.format('A <b>bold <i>and</i> more</b> or <font color="red">red</font> with {\\an8} it').encode(),
    "a.vtt": _VTT.format("A <b>bold <i>and</i> more</b> or <c.red>red</c> with <00:01.500> it").encode(),
}
