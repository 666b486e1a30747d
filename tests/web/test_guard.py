import re
import subprocess
import sys

import pytest
from web.samples import codes, upload

from elastolife.problems import InputError, refusal
from elastolife.web.responses import download
from elastolife.web.settings import Settings


@pytest.mark.parametrize("host", ["0.0.0.0", "::", "", "qa.example", "localhost.example"])
def test_only_loopback_may_be_served_without_accounts(host, tmp_path):
    with pytest.raises(InputError, match="needs accounts"):
        Settings(tmp_path / "qa.db", host)
    assert Settings(tmp_path / "qa.db", host, accounts=tmp_path / "accounts.db").host == host


def test_the_command_refuses_to_start_and_writes_nothing(tmp_path):
    command = [sys.executable, "-m", "elastolife", "serve", "--host", "0.0.0.0", "--archive", "qa.db"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, timeout=60)
    assert (done.returncode, list(tmp_path.iterdir())) == (2, [])
    assert "--accounts" in done.stderr


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({"Host": "localhost:8000"}, 200),
        ({"Host": "[::1]:8000"}, 200),
        ({"Host": "other.example"}, 400),
        ({"Host": "127.0.0.1.other.example:8000"}, 400),
        ({"X-Forwarded-For": "127.0.0.1"}, 403),
    ],
)
def test_without_accounts_it_answers_only_to_this_machines_names(client, headers, status):
    assert client.get("/api/v1/archive", headers=headers).status_code == status


@pytest.mark.parametrize(
    "headers",
    [
        {"Origin": "https://other.example"},
        {"Origin": "null"},
        {"Origin": "http://127.0.0.1:1"},
        {"Sec-Fetch-Site": "cross-site"},
        {"Sec-Fetch-Site": "same-site"},
    ],
)
def test_posts_from_other_sites_are_refused(client, headers):
    assert codes(client.post("/api/v1/assessments", files=upload(), headers=headers)) == ["cross_site"]
    assert client.post("/studies", data={"cells": "a"}, headers=headers).status_code == 403


def test_a_post_from_our_own_origin_gets_through(client):
    response = client.post("/api/v1/assessments", headers={"Origin": str(client.base_url)})
    assert (response.status_code, codes(response)) == (422, ["missing_parameter"])


def test_the_size_limit_holds_whether_or_not_the_length_is_declared(client):
    assert client.post("/api/v1/reports", files=upload("#" * 2_000_001)).status_code == 413
    head = b'--b\r\nContent-Disposition: form-data; name="plan"; filename="p.yaml"\r\n\r\n'
    chunks = iter([head, *[b"#" * 100_000] * 21])
    headers = {"Content-Type": "multipart/form-data; boundary=b"}
    assert codes(client.post("/api/v1/reports", content=chunks, headers=headers)) == ["upload_too_large"]


def test_a_full_queue_is_503_with_retry_after_and_health_still_answers(serving):
    class Full:
        async def run(self, *_):
            raise refusal("service_busy")

    with serving(Full()) as client:
        response = client.post("/api/v1/reports", files=upload())
        assert (response.status_code, response.headers["Retry-After"]) == (503, "10")
        assert client.get("/healthz").json()["status"] == "ok"
        waiting = client.get("/settings")
        assert waiting.status_code == 503 and "Try again</a>" in waiting.text
        pasted = client.post("/studies", data={"cells": "kept\tcells"})
        assert pasted.status_code == 503 and "kept\tcells" in pasted.text


@pytest.mark.parametrize("path", ["/", "/studies", "/settings", "/archive", "/verify", "/nowhere"])
def test_pages_load_nothing_from_elsewhere(client, path):
    response = client.get(path)
    assert response.headers["Content-Security-Policy"].startswith("default-src 'none'")
    addresses = re.findall(r'(?:href|src|action)="([^"]+)"', response.text)
    assert addresses and all(re.match(r"#|/(?!/)", address) for address in addresses)


def test_a_title_cannot_break_out_of_a_file_name():
    header = download(b"", '../a"\r\nSet-Cookie: x/방현재.pdf').headers["Content-Disposition"]
    assert re.fullmatch(r"attachment; filename=\"report\.pdf\"; filename\*=UTF-8''a[\w%.-]+\.pdf", header)
    assert "%2F" not in header and "%0A" not in header


def test_the_web_process_loads_no_library_that_reads_or_draws():
    script = "import sys, elastolife.web.server; print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout
    heavy = {"matplotlib", "weasyprint", "pypdf", "pyhanko", "xlrd", "elastolife.data.preview"}
    assert not heavy & {*loaded.split()}
