import pytest

from metamorpho_tm import MetaMorphoError
from metamorpho_tm.preferences import preferences, set_preference


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    monkeypatch.setenv("METAMORPHO_TM_HOME", str(tmp_path))


def test_an_empty_value_restores_the_default():
    set_preference("a", "ő")
    set_preference("b", "2")
    set_preference("b", "")
    assert preferences() == {"a": "ő"}


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_saved_by_an_editor_is_read(tmp_path, encoding):
    (tmp_path / "preferences.json").write_text('{"a": "ő"}\r\n', encoding)
    assert preferences() == {"a": "ő"}


@pytest.mark.parametrize("text", ["{", "[]", '{"a": 1}'])
def test_a_faulty_file_is_named_and_kept(tmp_path, text):
    (tmp_path / "preferences.json").write_text(text)
    with pytest.raises(MetaMorphoError, match=r"preferences\.json"):
        set_preference("a", "b")
    assert (tmp_path / "preferences.json").read_text() == text
