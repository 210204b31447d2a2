"""Who may do what, what is refused, and where the password goes."""

import shutil
import subprocess
from concurrent.futures import ThreadPoolExecutor

import keyring
import pytest
from keyring.backends import fail

from metamorpho_tm import MetaMorphoError, team
from metamorpho_tm.team import consent, ledger
from team_members import meet
from team_server import PASSWORD


def test_sync_makes_the_memory_with_the_teams_languages(anna, cli, tmp_path):
    new = tmp_path / "new.mmtm"
    assert "the languages are unknown" in cli("sync", new, anna.url).stderr
    assert not new.exists()
    anna.add("Open.", "Megnyitás.")
    anna.sync()
    assert cli("sync", new, anna.url, "--json").json == [{"sent": 0, "received": 1, "conflicts": 0, "unsent": 0}]
    assert cli("info", new, "--json").json[0].items() >= {"source": "en", "target": "hu", "units": 1}.items()


def test_many_may_be_the_first(member):
    members = [member(name) for name in "abcd"]
    for each in members:
        each.add("Open.", each.path.stem)
    with ThreadPoolExecutor(4) as pool:
        list(pool.map(lambda each: each.sync(), members))
    meet(*members)
    assert members[0].targets() == list("abcd")


def test_a_reader_receives_but_cannot_write(anna, member, cli):
    reader = member("reader", "reader")
    with pytest.raises(MetaMorphoError, match="owner must sync first"):
        reader.sync()
    anna.add("Open.", "theirs")
    anna.sync()
    reader.add("Close.", "mine")
    run = cli("sync", reader.path, reader.url, "--json")
    assert run.json == [{"sent": 0, "received": 1, "conflicts": 0, "unsent": 1}]
    assert "may only read" in run.stderr
    with team.connect(reader.url) as server, pytest.raises(MetaMorphoError, match="permission denied"):
        server.store(ledger.unsent(reader.store)[1], None)
    assert anna.counts() == (0, 0, 0)
    assert reader.targets() == ["mine", "theirs"]
    reader.url = anna.url
    meet(anna, reader)
    assert anna.targets() == ["mine", "theirs"]


@pytest.mark.parametrize("languages", [("en", "de"), ("hu", "en")])
def test_another_language_pair_is_refused(anna, member, languages):
    anna.sync()
    other = member("other", languages=languages)
    with pytest.raises(MetaMorphoError, match=r"translates English into Hungarian. Nothing was synced"):
        other.sync()
    assert not other.store.is_shared()
    assert member("american", languages=("en-US", "hu")).counts() == (0, 0, 0)


def test_a_newer_schema_is_refused(anna, bela, cluster, database):
    meet(anna, bela)
    bela.store.db.execute("UPDATE team_state SET version = 2")
    with pytest.raises(MetaMorphoError, match="synced by a newer"):
        bela.sync()
    cluster.sql(database, "UPDATE metamorpho_memory SET version = 2; ALTER TABLE metamorpho_memory DROP source")
    with pytest.raises(MetaMorphoError, match="set up by a newer"):
        anna.sync()


def test_the_password_is_kept_in_the_keyring_alone(anna, cluster, database, cli, ring, tmp_path):
    url = cluster.url(database, password="")
    assert "--ask-password" in cli("sync", anna.path, url).stderr
    wrong = cli("sync", anna.path, url, "--ask-password", stdin="wrong-horse\n")
    assert (wrong.status, ring.secrets) == (1, {})
    assert "horse" not in wrong.stderr
    assert cli("sync", anna.path, url, "--ask-password", stdin=f"{PASSWORD}\n").status == 0
    assert ring.secrets == {f"team password for anna@127.0.0.1:{cluster.port}/{database}": PASSWORD}
    assert cli("sync", anna.path, url).status == 0
    assert not any(PASSWORD.encode() in file.read_bytes() for file in tmp_path.iterdir())


def test_a_typed_password_serves_on_a_computer_without_a_keyring(anna, cluster, database, cli, monkeypatch):
    monkeypatch.setattr(keyring.core, "_keyring_backend", fail.Keyring())
    anna.add("Open.", "Megnyitás.")
    run = cli("sync", anna.path, cluster.url(database, password=""), "--ask-password", stdin=f"{PASSWORD}\n")
    assert (run.status, "Sent: 1." in run.stdout, "not kept" in run.stderr) == (0, True, True)


def test_libpq_may_know_the_password(anna, cluster, database, cli, monkeypatch):
    monkeypatch.setenv("PGPASSWORD", PASSWORD)
    assert cli("sync", anna.path, cluster.url(database, password="")).status == 0


@pytest.mark.parametrize("password", ["horse", "a%horse", "a@horse", "horse/horse", "horse horse", "horse\udcff"])
def test_no_error_quotes_a_password(anna, cluster, database, cli, password):
    # However the URL is misread, it leads to the tests' server.
    url = f"{cluster.url(database, password=password)}?hostaddr=127.0.0.1&port={cluster.port}"
    run = cli("sync", anna.path, url)
    assert run.status == 1
    assert "horse" not in run.stdout + run.stderr


def test_tls_is_as_the_url_says(anna, cluster):
    if not shutil.which("openssl"):
        pytest.skip("needs openssl")
    with pytest.raises(MetaMorphoError, match=r"refuses.*SSL"):
        team.connect(f"{anna.url}?sslmode=require")
    for name in ("server", "other"):
        files = cluster.folder / f"{name}.key", cluster.folder / f"{name}.crt"
        request = ["openssl", "req", "-x509", "-nodes", "-subj", "/CN=127.0.0.1", "-keyout", files[0], "-out", files[1]]
        subprocess.run(request, check=True, capture_output=True)
        for file in files:
            cluster.own(file)
    cluster.stop()
    cluster.configure("ssl = on\nssl_cert_file = '../server.crt'\nssl_key_file = '../server.key'")
    cluster.start()
    with team.connect(f"{anna.url}?sslmode=verify-full&sslrootcert={cluster.folder}/server.crt") as server:
        assert server.connection.pgconn.ssl_in_use
    with pytest.raises(MetaMorphoError, match=r"refuses.*certificate"):
        team.connect(f"{anna.url}?sslmode=verify-full&sslrootcert={cluster.folder}/other.crt")


def test_consent_is_for_one_file_in_one_place(anna, bela, member, cluster, database, tmp_path):
    meet(anna, bela)
    url = cluster.url(database, password="")
    for secret in (anna.url, f"{url}?password=horse", f"{url}?sslmode=require&pass%77ord=horse"):
        with pytest.raises(MetaMorphoError, match="must not hold the password"):
            consent.agree(anna.store, secret)
    consent.agree(anna.store, url)
    assert consent.agreed_url(anna.store) == url
    for each in (anna, bela):
        each.store.close()
    shutil.copy(anna.path, tmp_path / "copy.mmtm")
    shutil.copy(bela.path, anna.path)
    assert [consent.agreed_url(member(name).store) for name in ("copy", "anna")] == ["", ""]
