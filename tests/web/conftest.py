"""Real services on loopback. They share one worker, since starting one takes seconds."""

import os
import shutil
import socket
import threading
from contextlib import contextmanager

import httpx
import pytest
import uvicorn
from playwright.sync_api import expect, sync_playwright

from elastolife.archive import Archive
from elastolife.web.accounts import Accounts
from elastolife.web.app import build
from elastolife.web.service import Service
from elastolife.web.settings import Settings
from elastolife.web.workers import Workers


@pytest.fixture(scope="session")
def workers():
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("OPENBLAS_NUM_THREADS", "1")
        pool = Workers(1, 8, 120)
    yield pool
    pool.close()


@pytest.fixture(scope="session")
def serving(workers, tmp_path_factory):
    """Runs a service with an empty archive unless one is given, and gives a client for it."""

    @contextmanager
    def run(pool=workers, archive=None, **options):
        settings = Settings(archive or tmp_path_factory.mktemp("service") / "qa.db", **options)
        accounts = settings.accounts and Accounts(settings.accounts)
        service = Service(settings, accounts, Archive(settings.archive, create=True), pool)
        server = uvicorn.Server(uvicorn.Config(build(service), log_config=None, lifespan="off", ws="none"))
        with socket.create_server(("127.0.0.1", 0)) as listener:
            address = f"http://127.0.0.1:{listener.getsockname()[1]}"
            thread = threading.Thread(target=server.run, args=([listener],))
            thread.start()
            try:
                with httpx.Client(
                    base_url=address, timeout=120, follow_redirects=True, trust_env=False
                ) as client:
                    client.service = service
                    yield client
            finally:
                server.should_exit = server.force_exit = True
                thread.join()

    return run


@pytest.fixture(scope="module")
def client(serving):
    with serving(upload_bytes=2_000_000) as client:
        yield client


QUIET = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]
PATIENCE_MS = 90_000


@pytest.fixture(scope="module")
def browser():
    path = shutil.which("chromium") or shutil.which("chromium-browser")
    if path is None:
        (pytest.fail if os.environ.get("CI") == "true" else pytest.skip)("Chromium is not on PATH.")
    expect.set_options(timeout=PATIENCE_MS)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=QUIET)


@pytest.fixture
def open_page(browser):
    """Opens a page. A script's error, a refused resource or a request to elsewhere fails the test."""
    faults, contexts = [], []

    def opened(address, **options):
        contexts.append(browser.new_context(**options))
        page = contexts[-1].new_page()
        page.set_default_timeout(PATIENCE_MS)
        page.on("pageerror", lambda error: faults.append(error))
        page.on("console", lambda message: "status of 422" in message.text or faults.append(message.text))
        page.on(
            "request",
            lambda request: request.url.startswith("http://127.0.0.1:") or faults.append(request.url),
        )
        page.goto(address)
        return page

    yield opened
    for context in contexts:
        context.close()
    assert not faults
