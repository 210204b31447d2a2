from lxml import etree

from metamorpho_tm.formats.xml_text import escape, start_tag, stream_elements


def test_a_stream_holds_only_the_elements_of_one_block():
    blocks = [b"<tmx><body>", *[b"<tu><seg>a</seg></tu>" * 10] * 100, b"</body></tmx>"]
    held = [len(element.getparent()) for element in stream_elements(blocks, "in.tmx", "tmx", ["tu"])]
    assert len(held) == 1000
    assert max(held) <= 11


def test_text_stays_text():
    text = '<a> & "b" ]]>\r\n\t\''
    element = etree.fromstring(f"{start_tag('x', {'y': text})}{escape(text + chr(1))}</x>")
    assert (element.get("y"), element.text) == (text, text + "\ufffd")
