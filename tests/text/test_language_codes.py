import pytest

from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.text.language_codes import display_name, language_named, normalize, primary, same_language


def test_normalize():
    spelt = {"EN-US": "en-US", " en_us ": "en-US", "SR-latn-rs": "sr-Latn-RS", "de-X-ab": "de-x-ab", "es-419": "es-419"}
    assert {code: normalize(code) for code in spelt} == spelt


@pytest.mark.parametrize("code", ["", "*all*", "English", "en us", "en-"])
def test_what_is_no_code_is_refused(code):
    with pytest.raises(MetaMorphoError, match="is not a language code"):
        normalize(code)


@pytest.mark.parametrize(
    "codes", ["en EN-US en_us eng", "de ger deu", "he iw", "nb no nor nob", "tl fil tgl", "hbs sh", "tw twi", "cnr"]
)
def test_one_language(codes):
    assert {primary(code) for code in codes.split()} == {codes.split()[0]}


@pytest.mark.parametrize("pair", ["nn no", "sh sr", "cnr sr", "prs fa", "en hu"])
def test_two_languages(pair):
    assert not same_language(*pair.split())


def test_display_name():
    names = {"hu": "Hungarian", "pt_br": "Portuguese (Brazil)", "en-HU": "English (Hungary)", "qqq": "qqq", "": ""}
    assert {code: display_name(code) for code in names} == names


def test_language_named():
    codes = {"EN_gb": "en-GB", "Hungarian": "hu", "magyar": "hu", "German (Austria)": "de", "ink": None, "note": None}
    assert {text: language_named(text) for text in codes} == codes
