import keyring
import pytest
from keyring.backend import KeyringBackend

from metamorpho_tm.mt import web
from mt_servers import serving


class Ring(KeyringBackend):
    priority = 0

    def __init__(self):
        self.secrets = {}

    def get_password(self, service, username):
        return self.secrets.get((service, username))

    def set_password(self, service, username, password):
        self.secrets[service, username] = password

    def delete_password(self, service, username):
        del self.secrets[service, username]


@pytest.fixture(autouse=True)
def ring(monkeypatch, tmp_path):
    """Each test has a keyring and a cache of its own, and none of the user's keys."""
    monkeypatch.setenv("METAMORPHO_TM_HOME", str(tmp_path / "home"))
    for provider in ("DEEPL", "LIBRETRANSLATE", "OPENAI"):
        monkeypatch.delenv(f"METAMORPHO_TM_{provider}_KEY", raising=False)
    monkeypatch.setattr(keyring.core, "_keyring_backend", own := Ring())
    return own


@pytest.fixture
def server():
    with serving() as started:
        yield started


@pytest.fixture
def waits(monkeypatch):
    """The pauses before retries, which are not made."""
    asked = []
    monkeypatch.setattr(web, "_wait", lambda seconds, progress: asked.append(seconds))
    return asked
