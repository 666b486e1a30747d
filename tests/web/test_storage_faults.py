"""What the service says, and logs, when its archive or its disk fails it."""

import errno
import sqlite3
from contextlib import closing
from pathlib import Path
from tempfile import SpooledTemporaryFile

from evidence import samples

RELEASED = Path(__file__).parents[1] / "fixtures" / "release-1.0.0"


def code_of(response):
    return response.status_code, response.json()["problems"][0]["code"]


def add(client):
    return client.post("/api/v1/archive", files={"report": ("a.pdf", b"%PDF-1.7\nno report")})


def test_an_archive_whose_folder_is_renamed_is_refused_and_logged(serving, caplog):
    with serving() as client:
        assert add(client).status_code == 201
        folder = client.service.settings.archive.parent
        moved = folder.rename(folder.with_name(f"{folder.name}-moved"))
        assert code_of(client.get("/api/v1/archive")) == code_of(add(client)) == (500, "archive_gone")
        assert client.get("/archive").status_code == 500
        assert not folder.exists() and caplog.text.count("It was not started again") == 3
        moved.rename(folder)
        assert client.get("/api/v1/archive").json()["total"] == 1


def test_a_locked_archive_is_503_before_the_time_limit(serving):
    with (
        serving(time_limit_s=0.4) as client,
        closing(sqlite3.connect(client.service.settings.archive)) as other,
    ):
        other.execute("BEGIN IMMEDIATE")
        response = add(client)
    assert (code_of(response), response.headers["Retry-After"]) == ((503, "archive_busy"), "10")


def test_a_full_temporary_disk_is_the_services_fault_and_is_logged(client, monkeypatch, caplog):
    def full(*_):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(SpooledTemporaryFile, "write", full)
    assert code_of(add(client)) == (503, "no_temporary_space")
    assert "No space left on device" in caplog.text
    response = client.post("/verify", files={"report": ("a.pdf", samples.pdf())})
    assert (response.status_code, response.headers["Connection"]) == (503, "close")


def test_unconfirmed_pages_are_shown_beside_a_fresh_copy_and_can_be_checked_again(client):
    files = {"report": ("a.pdf", (RELEASED / "stability" / "report.pdf").read_bytes())}
    page = client.post("/verify", files=files).text
    assert "<strong>Recomputed</strong>" in page and "DRAFT. It lacks" in page and "±5" in page
    assert page.count('src="data:image/png;base64,') == 2 and 'href="data:application/pdf;base64,' in page
    ref = add(client).json()["ref"]
    assert len(client.post(f"/api/v1/archive/{ref}/recheck").json()["checks"]) == 2
    assert client.post(f"/archive/{ref}/recheck").text.count("could not be checked") == 3
