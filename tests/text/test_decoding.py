import pytest
from hypothesis import given
from hypothesis import strategies as st

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.text.decoding import decode

HUNGARIAN = "Az előző fűtőszál kiégett.\r\n"


@pytest.mark.parametrize("mark", ["", "\ufeff"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"])
@pytest.mark.parametrize("text", [HUNGARIAN, "Hello", "Это просто текст.\n", "这是一个句子。\r\n"])
def test_unicode_with_or_without_a_mark(text, encoding, mark):
    data = (mark + text).encode(encoding)
    decoded = decode(data, "a.txt")
    assert (decoded.text, decoded.encoding, decoded.guessed) == (text, encoding, False)
    assert decoded.encode(text) == data


@pytest.mark.parametrize(
    ("text", "encoding", "language"),
    [
        (HUNGARIAN, "cp1250", "hu"),
        (HUNGARIAN, "cp1250", "en"),
        (HUNGARIAN, "cp852", "hu"),
        ("Előző", "cp1250", "en"),
        ("„Őrült” – mondta.", "cp1250", "hu"),
        ("Zażółć gęślą jaźń", "cp1250", "en"),
        ("It’s “fine” – 5 €, or ¼ of it", "cp1252", "en"),
        ("Le thé est sûr", "cp1252", "fr"),
        ("As configurações", "cp1252", "en"),
        ("Größe ändern", "cp1252", "en"),
        ("Нажмите кнопку, чтобы продолжить работу с документом.", "cp1251", "ru"),
        ("これは日本語の文章です。ボタンをクリックしてください。", "cp932", "ja"),
    ],
)
def test_legacy_encodings(text, encoding, language):
    decoded = decode(text.encode(encoding), "a.txt", languages=[language])
    assert (decoded.text, decoded.guessed) == (text, True)


def test_a_named_encoding_beats_a_guess_and_a_mark_beats_both():
    assert decode(b"\xf5", "a.txt", encoding="Windows-1252").text == "õ"
    assert decode("\ufeffő".encode(), "a.txt", encoding="windows-1252").text == "ő"
    assert decode("a b c".encode("utf-16-be"), "a.txt", encoding="utf-16").text == "a b c"


@pytest.mark.parametrize(
    ("data", "encoding", "message"),
    [
        (HUNGARIAN.encode() + b"a\xffb", None, "a.txt, line 2: the byte 0xFF is not valid UTF-8"),
        (b"one\ntw\0o\n", None, "a.txt, line 2: there is a zero byte"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\1\0\0\0\1\0\x08\6\0\0\0", None, "a.txt is not a text file"),
        (b"text", "klingon", "'klingon' is not a known encoding"),
        (b"text", "base64", "'base64' is not a known encoding"),
    ],
)
def test_refusals(data, encoding, message):
    with pytest.raises(MetaMorphoError, match=message):
        decode(data, "a.txt", encoding=encoding)


def test_text_that_the_encoding_cannot_hold_is_written_as_utf8():
    assert decode("Größe".encode("cp1252"), "a.txt").encode("Erő") == "Erő".encode("utf-8-sig")


@given(st.binary(max_size=40))
def test_any_bytes_give_text_or_a_message(data):
    try:
        decoded = decode(data, "a.txt")
    except MetaMorphoError as error:
        assert str(error).startswith("a.txt")
    else:
        assert decoded.guessed or decoded.encode(decoded.text) == data


def test_signs_alone_do_not_make_a_file_central_european():
    assert decode("It’s “fine”".encode("cp1252"), "a.txt").encoding == "cp1252"
