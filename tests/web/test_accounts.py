import time

import httpx
import pytest
from typer.testing import CliRunner
from web.samples import Page, codes, upload

from elastolife.cli.app import build
from elastolife.problems import InputError
from elastolife.web import accounts as module
from elastolife.web.accounts import Accounts, User

PASSWORD = "four plain words here"


@pytest.fixture(scope="module", autouse=True)
def cheap_hashes():
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(module, "_SCRYPT", (16, 1, 1))
        yield


@pytest.fixture
def accounts(tmp_path):
    made = Accounts(tmp_path / "accounts.db", create=True)
    made.add("발행 담당", "issuer", PASSWORD)
    made.add("reader", "reader", PASSWORD)
    return made


@pytest.fixture
def team(serving, accounts):
    with serving(accounts=accounts.path) as client:
        yield client


def bearer(accounts, name):
    return {"Authorization": f"Bearer {accounts.new_token(name)}"}


def sign_in(client, name="reader", password=PASSWORD, **more):
    return client.post("/login", data={"name": name, "password": password, **more})


def test_the_file_holds_no_secret_and_is_private(accounts):
    token, stored = accounts.new_token("reader"), accounts.path.read_bytes()
    assert accounts.holder_of(token) == User("reader", "reader")
    assert token[4:].encode() not in stored and PASSWORD.encode() not in stored
    assert accounts.path.stat().st_mode & 0o077 == 0


def test_a_session_expires_and_a_new_password_ends_it(accounts, monkeypatch):
    session, token = accounts.new_token("reader", 60), accounts.new_token("reader")
    with monkeypatch.context() as patch:
        later = time.time() + 61
        patch.setattr(module.time, "time", lambda: later)
        assert accounts.holder_of(session) is None
    assert accounts.holder_of(session)
    accounts.set_password("reader", "another long password")
    assert accounts.holder_of(session) is None and accounts.holder_of(token)
    assert not accounts.is_password("reader", PASSWORD)


def test_another_file_is_not_taken_for_accounts(tmp_path):
    (path := tmp_path / "notes.txt").write_text("Not a database. " * 20)
    with pytest.raises(InputError):
        Accounts(path, create=True)
    assert path.read_text() == "Not a database. " * 20


def test_the_command_manages_accounts_and_tokens(tmp_path):
    def run(*words, typed=None):
        return CliRunner().invoke(build(), ["account", *words, "--accounts", tmp_path / "a.db"], input=typed)

    assert run("add", "lab", typed="short\n").exception.problems[0].code == "short_password"
    assert run("add", "lab", "--role", "issuer", typed=f"{PASSWORD}\n").exit_code == 0
    assert run("add", "lab", "--no-password").exception.problems[0].code == "account_exists"
    held, token = Accounts(tmp_path / "a.db"), run("token", "lab").stdout.strip()
    assert held.is_password("lab", PASSWORD) and held.holder_of(token).may_issue
    assert run("list").stdout.split()[-3:] == ["lab", "issuer", "1"]
    run("revoke", "lab")
    assert held.holder_of(token) is None
    token = run("token", "lab").stdout.strip()
    run("remove", "lab")
    run("add", "lab", "--no-password")
    assert held.holder_of(token) is None and not held.is_password("lab", "")


def test_every_route_of_the_api_needs_a_token(team):
    paths = team.get("/openapi.json").json()["paths"]
    for path, methods in paths.items():
        for method in methods:
            response = team.request(method, path, headers={"Authorization": "Bearer elt_unknown"})
            assert response.status_code == (200 if path == "/healthz" else 401), path
    assert len(paths) > 8


def test_a_reader_reads_and_changes_nothing(team, accounts):
    headers, pdf = bearer(accounts, "reader"), {"report": ("a.pdf", b"%PDF-")}
    assert team.get("/api/v1/archive", headers=headers | {"Host": "qa.example"}).status_code == 200
    attempts = {
        "/api/v1/reports": {"files": upload(), "data": {"issue": "true"}},
        "/api/v1/comparisons": {"data": {"issue": "true"}},
        "/api/v1/archive": {"files": pdf},
        "/api/v1/archive/entry:1/withdraw": {"data": {"reason": "r"}},
        "/api/v1/archive/entry:1/supersede": {"data": {"reason": "r", "by": "entry:2"}},
    }
    for path, body in attempts.items():
        assert codes(team.post(path, headers=headers, **body)) == ["needs_issuer"], path
    for path in (
        "/archive",
        "/archive/entry:1/withdraw",
        "/archive/entry:1/supersede",
        "/comparison",
    ):
        assert team.post(path, headers=headers).status_code == 403, path


def test_the_entry_names_its_issuer(team, accounts):
    headers = bearer(accounts, "발행 담당")
    entry = team.post("/api/v1/reports", files=upload(), data={"issue": "true"}, headers=headers).json()
    assert entry["issuer"] == "발행 담당"


def test_signing_in_leads_back_and_signing_out_ends_the_session(team):
    login = Page(team.get("/archive?text=a"))
    assert (login.path, login.fields["next"]) == ("/login", "/archive?text=a")
    assert "password" in Page(sign_in(team, password="wrong")).errors
    response = sign_in(team, next=login.fields["next"])
    assert response.url.raw_path == b"/archive?text=a"
    assert "httponly" in response.history[0].headers["Set-Cookie"].lower()
    kept = httpx.Cookies(team.cookies)
    team.post("/logout")
    team.cookies = kept
    assert team.get("/archive").url.path == "/login"


@pytest.mark.parametrize("back", ["//other.example", "/\\other.example", "https://other.example"])
def test_signing_in_never_leads_to_another_site(team, back):
    data, origin = {"name": "reader", "password": PASSWORD, "next": back}, "https://qa.example"
    headers = {"Host": "qa.example", "Origin": origin}
    response = team.post("/login", data=data, headers=headers, follow_redirects=False)
    assert response.headers["Location"] == "/" and "Secure" in response.headers["Set-Cookie"]


def test_guessing_is_slowed(team):
    assert [sign_in(team, password="wrong").status_code for _ in range(6)] == [401] * 5 + [429]
    assert sign_in(team, " reader").status_code == 429
    assert sign_in(team, "발행 담당").url.path == "/"
