import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from documents import read, sources, written
from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.formats.document import Target
from metamorpho_tm.formats.writing import write_document
from metamorpho_tm.text.segment import Segment

ONE = 'msgid "One"\nmsgstr ""\n'
FILES = 'msgid "%d file"\nmsgid_plural "%d files"\nmsgstr[0] ""\nmsgstr[1] ""\n'
THREE_FORMS = "Plural-Forms: nplurals=3; plural=n==1 ? 0 : n>=2 && n<=4 ? 1 : 2;"


def po(entries, *fields, charset="UTF-8"):
    lines = "".join(f'"{field}\\n"\n' for field in (f"Content-Type: text/plain; charset={charset}", *fields))
    return f'msgid ""\nmsgstr ""\n{lines}\n{entries}'


def opened(text, **options):
    return read("a.po", text.encode(), **options)


def done(text, **options):
    return Target(Segment(text), "translated", **options)


def saved(text, *targets, language=None):
    return written(opened(text), targets, language).decode()


def targets_of(document):
    return [segment.target and segment.target.text for segment in document.segments]


def test_a_message_is_one_segment_with_its_status():
    document = opened(
        'msgid "A. B."\nmsgstr ""\n#, c-format, fuzzy\nmsgid "C" msgstr "c" # remark\n'
        '#, fuzzy\n#~ msgid "Old"\n#~ msgstr "Régi"\n\ndomain "x"\n  msgid"D"\n\n  msgstr\n"d" "e"'
    )
    assert sources(document) == ["A. B.", "C", "D"]
    assert targets_of(document) == [None, "c", "de"]
    assert [segment.status for segment in document.segments] == ["new", "draft", "translated"]


def test_escapes():
    entry = r'msgid "\"\\n\t\a\303\251\x41\1\q' + '\\\nz"\nmsgstr ""'
    assert sources(opened(entry)) == ['"\\n\t\aéA\x01\\qz']


def test_only_the_translation_changes():
    before = '# odd  \r\n#:a.c\r\nmsgid   "One"\r\nmsgstr  "x"\r\n\r\n\r\n#, fuzzy\r\n#~ msgid "a"\r\n#~ msgstr "b"'
    assert saved(before, done("a\nb")) == before.replace('msgstr  "x"', 'msgstr ""\r\n"a\\n"\r\n"b"')
    assert saved(before, done("x"), language="hu") == before


def test_long_translations_wrap_unless_flagged():
    assert max(map(len, saved(ONE, done("word " * 40)).splitlines())) <= 79
    assert len(saved("#, no-wrap\n" + ONE, done("word " * 40)).splitlines()) == 3


@pytest.mark.parametrize(
    ("before", "status", "after"),
    [
        ("", "draft", "#, fuzzy\n"),
        ("#, c-format\n", "rejected", "#, fuzzy, c-format\n"),
        ('#: a.c\n#| msgid "On"\n', "draft", '#: a.c\n#, fuzzy\n#| msgid "On"\n'),
        ('#: a.c\n#, fuzzy\n#| msgid "On"\n', "translated", "#: a.c\n"),
        ("#, range: 1..5, fuzzy, c-format\n", "reviewed", "#, range: 1..5, c-format\n"),
    ],
)
def test_the_status_is_the_fuzzy_flag(before, status, after):
    entry = 'msgid "One"\nmsgstr "Egy"\n'
    assert saved(before + entry, Target(Segment("Egy"), status)) == after + entry


def test_an_empty_target_clears_the_translation():
    assert saved('#, fuzzy\nmsgid "One"\nmsgstr "Egy"\n', Segment("")) == ONE


def test_contexts_and_comments_are_shown_and_only_the_translators_are_written():
    entry = '#. A verb\n#: a.c\n#, fuzzy\n#| msgid "Op"\n#| "en…"\nmsgctxt "menu"\nmsgid "Open"\nmsgstr "Nyit"\n'
    text = po("# Ask\n" + entry)
    comment = opened(text).segments[0].comment
    assert comment == "Context: menu\nA verb\nPrevious source: Open…\nAsk"
    assert saved(text, Target(Segment("Nyit"), comment=comment + " Éva\n, fuzzy")) == po(
        "# Ask Éva\n# , fuzzy\n" + entry
    )
    assert saved(text, Target(Segment("Nyit"), comment="")) == po(entry)


def test_a_new_header_a_comment_and_a_flag_come_in_order():
    assert saved(ONE, Target(Segment("Egy"), comment="Sure?"), language="hu").endswith(
        'charset=UTF-8\\n"\n\n# Sure?\n#, fuzzy\nmsgid "One"\nmsgstr "Egy"\n'
    )


def test_every_form_that_the_header_declares_can_be_filled():
    text = po(FILES, THREE_FORMS)
    document = opened(text, target_language="hu")
    assert sources(document) == ["%d file", "%d files", "%d files"]
    assert document.segments[2].comment == "Plural form 3 of 3: n = 0, 5, 6, 7, ..."
    assert saved(text, *map(done, "abc")).endswith('msgstr[0] "a"\nmsgstr[1] "b"\nmsgstr[2] "c"\n')


@pytest.mark.parametrize(("language", "count"), [("ja", 1), ("hu", 2), ("fr-CA", 2), ("pl", 3), ("ar", 6)])
def test_a_template_takes_the_forms_of_the_target_language(language, count):
    entries = FILES + FILES.replace("file", "day")
    template = "#, fuzzy\n" + po(entries, "Plural-Forms: nplurals=INTEGER; plural=EXPRESSION;", charset="CHARSET")
    document = read("a.pot", template.encode(), target_language=language)
    assert sources(document)[count - 1] == "%d files"
    text = written(document, [done("ő")] * count + [None] * count, language).decode()
    assert f"nplurals={count};" in text and "charset=UTF-8" in text and "fuzzy" not in text
    assert text.count("msgstr[") == 2 * count
    assert targets_of(opened(text)) == ["ő"] * count + [None] * count


def test_forms_beyond_the_header_are_kept_if_filled():
    entry = FILES.replace('[1] ""', '[1] "b"')
    assert targets_of(opened(po(entry, "Plural-Forms: nplurals=1; plural=0;"))) == [None, "b"]


@pytest.mark.parametrize("value", ["nplurals=2; plural=n/0;", "nplurals=2; plural=f(n);", "nplurals=99999999;"])
def test_a_faulty_plural_rule_does_no_harm(value):
    document = opened(po(FILES, f"Plural-Forms: {value}"))
    assert [segment.comment for segment in document.segments] == ["Plural form 1 of 2", "Plural form 2 of 2"]


def test_plurals_that_no_rule_fits_are_reported():
    rendered = write_document(opened(po(FILES)), [done("a"), done("b")], "pl")
    assert "no Plural-Forms" in rendered.notices[0]


def test_a_half_filled_plural_is_fuzzy():
    rendered = write_document(opened(po(FILES, THREE_FORMS)), [done("a"), None, done("c")])
    assert b"#, fuzzy" in rendered.data and rendered.notices[0].startswith("Segment 1.1 is empty")


def test_line_breaks_at_the_edges_agree_or_the_entry_is_fuzzy():
    rendered = write_document(opened('msgid "\\nA\\n"\nmsgstr ""\n' + ONE), [done("a"), done("egy\n")])
    back = read("a.po", rendered.data)
    assert targets_of(back) == ["\na\n", "egy\n"]
    assert [segment.status for segment in back.segments] == ["translated", "draft"]
    assert len(rendered.notices) == 2


@pytest.mark.parametrize(
    ("stated", "found", "language", "after"),
    [
        ("", None, "pt-br", "pt_BR"),
        ("de_DE.UTF-8", "de-DE", "de", "de_DE.UTF-8"),
        ("sr_RS@latin", "sr-Latn-RS", "hu", "hu"),
        ("Hungarian", None, "sr-Latn", "sr@latin"),
    ],
)
def test_the_language_header(stated, found, language, after):
    text = po(ONE, f"Language: {stated}", "X-Source-Language: en_US")
    assert opened(text).languages == ("en-US", found)
    assert f'"Language: {after}\\n"\n"X-Source' in saved(text, "a", language=language)


def test_a_charset_that_lacks_a_character_gives_way_to_utf_8():
    entries = '# André\nmsgid "Caf\\351"\nmsgstr "Kávé"\n' + ONE
    document = read("a.po", po(entries, charset="ISO-8859-1").encode("latin-1"))
    assert 'msgstr "é"'.encode("latin-1") in written(document, [None, done("é")], None)
    rendered = write_document(document, [None, done("Łódź")])
    assert rendered.data.decode() == po(entries.replace("\\351", "é").replace('""', '"Łódź"'))
    assert "UTF-8" in rendered.notices[0]


@pytest.mark.parametrize(
    ("charset", "encoding", "word", "noticed"),
    [
        ("KOI8-R", "koi8-r", "Файл", False),
        ("Shift_JIS", "shift_jis", "表", False),
        ('ISO-"\n"8859-2', "iso8859-2", "Fűtő", False),
        ("ISO-8859-2", "utf-8-sig", "Fűtő", False),
        ("ISO-8859-2", "utf-8", "Fűtő", True),
        ("UTF-8", "utf-16", "Fűtő", False),
        ("UTF-16", "utf-8", "Fűtő", True),
        ("CHARSET", "cp1250", "Fűtő", True),
        ("ASCII", "cp1250", "Fűtő", True),
    ],
)
def test_charsets(charset, encoding, word, noticed):
    document = read("a.po", po(f'msgid "A"\nmsgstr "{word}"\n', charset=charset).encode(encoding))
    assert (targets_of(document), bool(document.notices)) == ([word], noticed)
    back = read("a.po", written(document, [done(word * 2)]))
    assert (targets_of(back), list(back.notices)) == ([word * 2], [])


def test_a_named_encoding_overrules_a_wrong_header():
    data = po('msgid "A"\nmsgstr "Fűtő"\n').encode("cp1250")
    with pytest.raises(MetaMorphoError, match=r"a\.po, line 6: the byte 0xFB is not valid UTF-8.*name the encoding"):
        read("a.po", data)
    assert targets_of(read("a.po", data, encoding="cp1250")) == ["Fűtő"]


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"\n", "is empty"),
        (b"Dear Sir,", "line 1: this is not a PO file"),
        (b"\xde\x12\x04\x95\0\0\0\0", "compiled MO file"),
        (b'msgid "a"\nmsgstr "b', "line 2: .*quotation mark is missing"),
        (b'msgid "a"\nmsgstr "b"\n<<<<<<< HEAD', "line 3: the file is damaged"),
        (b'\nmsgid "a"', "line 2: the file ends too early"),
        (b'msgid "a"\nmsgid "b"\nmsgstr ""', "line 2: .*msgid stands where msgstr should"),
        (b'msgid "a"\nmsgstr ""\nmsgstr ""', "line 3: .*msgstr stands where msgid should"),
        (FILES.replace("[1]", "[2]").encode(), r"line 4: .*msgstr\[2\] stands where msgstr\[1\] should"),
    ],
)
def test_a_damaged_file_is_refused_with_the_place_and_the_cause(data, message):
    with pytest.raises(MetaMorphoError, match=rf"a\.po.*{message}"):
        read("a.po", data)


@settings(derandomize=True)
@given(st.text(st.characters(codec="utf-8", exclude_characters="\0\x04") | st.sampled_from('\\"\n 17'), min_size=1))
def test_any_text_survives(text):
    document = read("a.po", po(ONE, charset="ISO-8859-1").encode())
    assert targets_of(read("a.po", written(document, [done(text * 5)]))) == [text * 5]


def test_a_template_is_for_any_language_and_its_other_fields_keep_their_layout():
    text = po(ONE, "Language: en_US", "X-Long: " + "word " * 30, 'X-Divided: a"\n"b')
    document = read("a.pot", text.encode())
    assert document.languages == (None, None)
    assert written(document, [done("Egy")], "hu").decode() == text.replace("en_US", "hu").removesuffix('"\n') + 'Egy"\n'
