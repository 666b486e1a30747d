"""Real services on loopback. They share one worker, since starting one takes seconds."""

import socket
import threading
from contextlib import contextmanager

import httpx
import pytest
import uvicorn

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
    """Runs a service with an empty archive, and gives a client for it."""

    @contextmanager
    def run(pool=workers, **options):
        settings = Settings(tmp_path_factory.mktemp("service") / "qa.db", **options)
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
