"""A study as one request has it open: reading its revisions, and adding a step."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Annotated, Any

from fastapi import Depends, Path
from starlette.concurrency import run_in_threadpool
from starlette.requests import Request

from elastolife.archive.study_records import Change, Snapshot, Study, Summary
from elastolife.problems import InputError, refusal
from elastolife.web.accounts import User
from elastolife.web.jobs import study_views
from elastolife.web.jobs.shown import Shown
from elastolife.web.qualifying_report import with_qualifying_report
from elastolife.web.service import Service, service_of, user_of
from elastolife.web.statuses import is_transient


@dataclass
class OpenStudy:
    service: Service
    user: User
    study: Study

    @classmethod
    async def start(cls, request: Request, change: Change, *, is_trial: bool = False) -> "OpenStudy":
        """What an account starts that may only read is a trial too."""
        service, user = service_of(request), user_of(request)
        is_listed, change = user.may_prepare and not is_trial, await _completed(change, service)
        return cls(
            service,
            user,
            await run_in_threadpool(service.studies.start, user.name, change, is_listed=is_listed),
        )

    @classmethod
    async def of(cls, request: Request, id: str) -> "OpenStudy":
        service = service_of(request)
        return cls(service, user_of(request), await run_in_threadpool(service.studies.get, id))

    @property
    def path(self) -> str:
        return f"/studies/{self.study.id}"

    @property
    def is_own_trial(self) -> bool:
        return not self.study.is_listed and self.study.steps[0].author == self.user.name

    @property
    def may_edit(self) -> bool:
        return (self.user.may_prepare or self.is_own_trial) and not self.study.report

    def check_editable(self, seen: int | None = None) -> None:
        """`seen` is the last step that the user knew of. Nobody changes what they have not seen."""
        if not (self.user.may_prepare or self.is_own_trial):
            raise refusal("needs_preparer")
        if self.study.report:
            raise refusal("study_issued", number=self.study.report.number)
        if seen not in (None, self.study.last.number):
            raise refusal("study_changed", name=self.study.last.author)

    async def snapshot(self, revision: int | None = None) -> Snapshot:
        revision = self.study.last.revision if revision is None else revision
        if not 0 < revision <= self.study.last.revision:
            raise refusal("no_such_revision")
        return await run_in_threadpool(self.service.studies.snapshot, self.study.id, revision)

    async def save(self, change: Change, **details: Any) -> None:
        """Refused if anyone has added a step since the study was opened."""
        change = await _completed(change, self.service)
        change, last = replace(change, details={**change.details, **details}), self.study.last.number
        self.study = await run_in_threadpool(
            self.service.studies.add_step,
            self.study.id,
            last,
            self.user.name,
            change,
            lists=self.user.may_prepare,
        )

    async def change(self, seen: int | None, job: Callable[..., Change], *arguments: Any) -> None:
        """Saves what `job` makes of the newest revision in a worker."""
        self.check_editable(seen)
        await self.save(await self.service.workers.run(job, await self.snapshot(), *arguments))

    async def restore(self, seen: int | None, revision: int) -> None:
        self.check_editable(seen)
        if all(
            step.revision != revision or step.edition != self.study.last.edition for step in self.study.steps
        ):
            raise refusal(
                "revision_of_issued" if 0 < revision <= self.study.last.revision else "no_such_revision"
            )
        await self.save(Change("restored", await self.snapshot(revision), {"revision": revision}))

    async def shown(self, view: Callable[..., Shown], *arguments: Any) -> Shown:
        """What `view` makes of the newest revision. A revision never changes, so it is made once."""
        key = (self.study.id, self.study.last.revision, view.__name__, *arguments)
        if (shown := self.service.shown.get(key)) is None:
            shown = await self.service.workers.run(view, await self.snapshot(), *arguments)
            self.service.shown.keep(key, shown)
        if shown.summary:
            await self._keep(self.study.last.revision, shown.summary)
        return shown

    async def result_json(self, language: str | None, revision: int | None = None) -> str:
        text, summary = await self.service.workers.run(
            study_views.result_json, await self.snapshot(revision), language
        )
        await self._keep(revision or self.study.last.revision, summary)
        return text

    async def summarise(self, revision: int | None = None) -> None:
        """Finds a revision's verdict if it has one and that is not known yet."""
        if (revision or self.study.last.revision) not in self.study.summaries:
            try:
                await self.result_json(None, revision)
            except InputError as error:
                if is_transient(error):
                    raise

    async def compared(self, revision: int) -> tuple[int | None, study_views.Compared]:
        """The last revision before this one that had a result, and the snapshots that `changes` takes."""
        later = await self.snapshot(revision)
        await self.summarise(revision)
        if revision > 1:
            await self.summarise(revision - 1)
        readable = max((each for each in self.study.summaries if each < revision), default=None)
        earlier, with_result = [
            await self.snapshot(each) if each else None for each in (revision - 1, readable)
        ]
        return readable, (earlier, with_result, later)

    async def _keep(self, revision: int, summary: Summary) -> None:
        if self.study.summaries.get(revision) != summary:
            self.study = replace(self.study, summaries={**self.study.summaries, revision: summary})
            with suppress(InputError):  # The result can be shown although the disk is full.
                await run_in_threadpool(self.service.studies.keep_summary, self.study.id, revision, summary)


async def _completed(change: Change, service: Service) -> Change:
    """A study keeps a copy of the report that its plan names by number. Without one, its result says so."""
    if (snapshot := change.snapshot) is None:
        return change
    try:
        files = await run_in_threadpool(
            with_qualifying_report,
            snapshot.plan,
            snapshot.files,
            service.archive,
            snapshot.fields.get("qualified"),
        )
    except InputError as error:
        if is_transient(error):
            raise
        return change
    return replace(change, snapshot=replace(snapshot, files=files))


async def _opened(request: Request, id: Annotated[str, Path(description="The study's id.")]) -> OpenStudy:
    return await OpenStudy.of(request, id)


Opened = Annotated[OpenStudy, Depends(_opened)]
