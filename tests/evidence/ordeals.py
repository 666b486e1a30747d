"""Crowds, kills and a full disk. The tests run them small, and benchmarks/stress_archive.py at full size."""

import os
import random
import resource
import signal
import time
from multiprocessing import get_context

from evidence.samples import undrawn

from elastolife.archive import Archive
from elastolife.problems import InputError


class Issuer:
    """A process that issues reports, and acknowledges each through a pipe as soon as `issue` returns."""

    def __init__(self, path, document, count, *, most_bytes=None, key=None):
        self._acknowledged, writing = os.pipe()
        self.process = get_context("fork").Process(
            target=self._work, args=(path, document, count, most_bytes, key, writing)
        )
        self.process.start()
        os.close(writing)

    @staticmethod
    def _work(path, document, count, most_bytes, key, pipe):
        if most_bytes:
            resource.setrlimit(resource.RLIMIT_FSIZE, (most_bytes, most_bytes))
        try:
            for _ in range(count):
                record = Archive(path, create=True).issue(document, issuer="test", idempotency_key=key)
                os.write(pipe, f"{record.number}\n".encode())
        except InputError as error:
            os._exit(2 if error.problems[0].code == "archive_unusable" else 3)

    def numbers(self):
        with os.fdopen(self._acknowledged) as pipe:
            numbers = pipe.read().split()
        self.process.join()
        return numbers


def assert_whole(path, document, acknowledged):
    """No gap, no half entry, and every acknowledged report under its number. Returns how many there are."""
    archive = Archive(path, create=True)
    numbers = [record.number for record in archive.list().records][::-1]
    assert archive.check().faults == ()
    assert numbers == [f"2026-{serial:04d}" for serial in range(1, len(numbers) + 1)]
    assert len(set(acknowledged)) == len(acknowledged)
    for number in acknowledged:
        assert archive.get(number) == document.numbered(number).pdf()
    return len(numbers)


def crowd(path, processes, each):
    document = undrawn()
    issuers = [Issuer(path, document, each) for _ in range(processes)]
    acknowledged = [number for issuer in issuers for number in issuer.numbers()]
    assert assert_whole(path, document, acknowledged) == len(acknowledged) == processes * each
    return {"reports": len(acknowledged)}


def kills(path, count):
    document, chance = undrawn(), random.Random(1)
    Archive(path, create=True).issue(document, issuer="test")
    acknowledged, in_a_write = [], 0
    for _ in range(count):
        issuer = Issuer(path, document, 1000)
        time.sleep(chance.uniform(0.01, 0.08))
        issuer.process.kill()
        acknowledged += issuer.numbers()
        assert issuer.process.exitcode == -signal.SIGKILL
        in_a_write += path.with_name(f"{path.name}-journal").exists()
    stored = assert_whole(path, document, acknowledged)
    return {
        "kills": count,
        "left a journal": in_a_write,
        "acknowledged": len(acknowledged),
        "stored": stored - 1,
    }


def full_disk(path, limits_bytes):
    """Issues until the file may grow no more, at each limit. With None, until the disk is full."""
    document, acknowledged = undrawn(), []
    for most_bytes in limits_bytes:
        issuer = Issuer(path, document, 5000, most_bytes=most_bytes)
        acknowledged += issuer.numbers()
        assert issuer.process.exitcode == 2
        assert assert_whole(path, document, acknowledged) == len(acknowledged)
    return {"times full": len(limits_bytes), "acknowledged": len(acknowledged)}
