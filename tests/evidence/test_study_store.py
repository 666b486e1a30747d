"""The store of studies inside the archive's file."""

import os
import random
import shutil
import sqlite3
import time
from contextlib import closing
from itertools import count
from multiprocessing import get_context
from pathlib import Path

import pytest

from elastolife.archive import Archive, studies
from elastolife.archive.study_records import Change, Snapshot
from elastolife.problems import InputError

FIXTURES = Path(__file__).parents[1] / "fixtures"


def revision(number):
    content = random.Random(number).randbytes(100_000)
    return Change(
        "data", Snapshot("plan.yaml", {"plan.yaml": b"a: 1", "a.xlsx": content}, {"n": str(number)})
    )


def add_steps(path, id, pipe):
    store = Archive(path).studies
    for number in count(store.get(id).last.number + 1):
        store.add_step(id, number - 1, "me", revision(number))
        pipe.send(number)


@pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork")
def test_kills_at_random_moments_lose_no_acknowledged_step(tmp_path):
    archive, chance, context = Archive(tmp_path / "qa.db", create=True), random.Random(1), get_context("fork")
    id = archive.studies.start("me", revision(1), is_listed=True).id
    for _ in range(6):
        ours, theirs = context.Pipe(duplex=False)
        writer = context.Process(target=add_steps, args=(tmp_path / "qa.db", id, theirs))
        writer.start()
        theirs.close()
        acknowledged = ours.recv()
        time.sleep(chance.uniform(0, 0.05))
        writer.kill()
        writer.join()
        with pytest.raises(EOFError):
            while True:
                acknowledged = ours.recv()
        assert archive.studies.get(id).last.number in (acknowledged, acknowledged + 1)
    for step in archive.studies.get(id).steps:
        assert archive.studies.snapshot(id, step.revision) == revision(step.number).snapshot
    assert archive.check().ok


def test_a_step_after_one_that_was_not_seen_is_refused(tmp_path):
    store = Archive(tmp_path / "qa.db", create=True).studies
    id = store.start("me", revision(1), is_listed=True).id
    store.add_step(id, 1, "other", revision(2))
    with pytest.raises(InputError, match="other has changed"):
        store.add_step(id, 1, "me", revision(3))
    assert store.snapshot(id, store.get(id).last.revision) == revision(2).snapshot


def test_an_archive_of_the_first_release_takes_studies_and_one_backup_holds_both(tmp_path):
    (old,) = (FIXTURES / "format-1").glob("*.db")
    archive = Archive(Path(shutil.copy(old, tmp_path / "qa.db")))
    before = archive.list().records, archive.check()
    assert before[0] and archive.studies.list(only_active=False, limit=9) == (0, [])
    id = archive.studies.start("me", revision(1), is_listed=True).id
    with (
        closing(sqlite3.connect(tmp_path / "qa.db")) as live,
        closing(sqlite3.connect(tmp_path / "copy.db")) as copy,
    ):
        live.backup(copy)
    restored = Archive(tmp_path / "copy.db")
    assert (restored.list().records, restored.check()) == before
    assert restored.studies.snapshot(id, 1) == revision(1).snapshot


def test_only_trials_are_ever_deleted(tmp_path, monkeypatch):
    store = Archive(tmp_path / "qa.db", create=True).studies
    listed, trial, changed = (
        store.start("me", revision(1), is_listed=each).id for each in (True, False, False)
    )
    store.add_step(changed, 1, "me", revision(2))
    store.start("me", revision(1), is_listed=True)
    assert store.get(trial)
    monkeypatch.setattr(studies, "TRIAL_DAYS", -1)
    store.start("me", revision(1), is_listed=True)
    assert store.snapshot(listed, 1) == store.snapshot(changed, 1) == revision(1).snapshot
    with pytest.raises(InputError, match="no such study"):
        store.get(trial)


def test_a_damaged_file_is_never_analysed(tmp_path):
    store = Archive(tmp_path / "qa.db", create=True).studies
    id = store.start("me", revision(1), is_listed=True).id
    with closing(sqlite3.connect(tmp_path / "qa.db")) as connection, connection:
        connection.execute("UPDATE study_file SET content = 'a: 2' WHERE length(content) < 9")
    with pytest.raises(InputError) as caught:
        store.snapshot(id, 1)
    assert caught.value.problems[0].code == "archive_damaged"
