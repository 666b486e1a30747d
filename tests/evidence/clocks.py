"""Stand-ins for a time-stamp service and for the passing of years."""

import asyncio
import os
import threading
from contextlib import contextmanager
from datetime import datetime, timedelta
from http.server import BaseHTTPRequestHandler, HTTPServer
from unittest import mock

from asn1crypto import keys, tsp, x509
from cryptography.hazmat.primitives.serialization import Encoding, NoEncryption, PrivateFormat
from evidence.samples import identity
from pyhanko.sign.timestamps import DummyTimeStamper

from elastolife.evidence import signatures


def clock():
    return identity("Test clock", stamps=True)


def stamper():
    private = clock().private.private_bytes(Encoding.DER, PrivateFormat.PKCS8, NoEncryption())
    return DummyTimeStamper(x509.Certificate.load(clock().der), keys.PrivateKeyInfo.load(private))


@contextmanager
def time_stamp_service(status=200):
    """On loopback. It answers for any address, so it can also play a proxy."""

    class Handler(BaseHTTPRequestHandler):
        def do_POST(self):
            request = tsp.TimeStampReq.load(self.rfile.read(int(self.headers["Content-Length"])))
            self.send_response(status)
            self.send_header("Content-Type", "application/timestamp-reply")
            self.end_headers()
            self.wfile.write(asyncio.run(stamper().async_request_tsa_response(request)).dump())

        def log_message(self, *_):
            pass

    with HTTPServer(("127.0.0.1", 0), Handler) as server, mock.patch.dict(os.environ, no_proxy="127.0.0.1"):
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}/", clock()
        finally:
            server.shutdown()


def years_later(monkeypatch, years):
    class Later(datetime):
        @classmethod
        def now(cls, tz=None):
            return datetime.now(tz) + timedelta(days=365 * years)

    monkeypatch.setattr(signatures, "datetime", Later)
