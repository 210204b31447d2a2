import keyring
import pytest
from keyring.backend import KeyringBackend

from team_members import Member
from team_server import running_cluster


class Ring(KeyringBackend):
    priority = 0

    def __init__(self):
        self.secrets = {}

    def get_password(self, service, username):
        return self.secrets.get(username)

    def set_password(self, service, username, password):
        self.secrets[username] = password


@pytest.fixture(autouse=True)
def ring(monkeypatch, tmp_path):
    """Keeps the user's own passwords out of the tests."""
    for name in ("METAMORPHO_TM_TEAM_PASSWORD", "PGPASSWORD"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setenv("PGPASSFILE", str(tmp_path / "pgpass"))
    monkeypatch.setattr(keyring.core, "_keyring_backend", ring := Ring())
    return ring


@pytest.fixture(scope="session")
def cluster():
    with running_cluster() as running:
        yield running


@pytest.fixture(scope="session")
def used_database(cluster):
    return cluster.create_database()


@pytest.fixture
def database(cluster, used_database):
    cluster.sql(used_database, "DROP TABLE IF EXISTS metamorpho_memory, metamorpho_batches, metamorpho_facts")
    return used_database


@pytest.fixture
def member(cluster, database, tmp_path):
    made = []

    def make(name, role="anna", languages=("en", "hu")):
        made.append(Member(tmp_path / f"{name}.mmtm", cluster.url(database, role), languages))
        return made[-1]

    yield make
    for each in made:
        each.store.close()


@pytest.fixture
def anna(member):
    return member("anna")


@pytest.fixture
def bela(member):
    return member("bela", "bela")
