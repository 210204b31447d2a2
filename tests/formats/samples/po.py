_ENTRIES = """
#: menu.c:4
msgid "Café"
msgstr ""

#, c-format
msgctxt "step"
msgid ""
"Open the "
"lid."
msgstr ""

#, fuzzy
msgid "Close it."
msgstr "Zárja be."

#~ msgid "Gone"
#~ msgstr "Nincs"
"""
_HEADER = 'msgid ""\nmsgstr ""\n"Language: \\n"\n"Content-Type: text/plain; charset={}\\n"\n'
SAMPLES = {
    "utf-8.po": (_HEADER.format("UTF-8") + _ENTRIES).encode(),
    "latin-1.po": (_HEADER.format("ISO-8859-1") + _ENTRIES).replace("\n", "\r\n").encode("latin-1"),
    "utf-16.po": _ENTRIES.encode("utf-16"),
    "template.pot": ("#, fuzzy\n" + _HEADER.format("CHARSET") + _ENTRIES).encode(),
}
TAGGED = {}
