import pytest


@pytest.fixture
def home(tmp_path, monkeypatch):
    """Preferences of the test's own."""
    monkeypatch.setenv("METAMORPHO_TM_HOME", str(tmp_path / "home"))
    return tmp_path / "home"
