"""From a finished study to an issued report, and from an issued report to its revision.

With accounts one person submits and another approves, and their names come from who signed in.
"""

from dataclasses import asdict, replace

from starlette.concurrency import run_in_threadpool
from starlette.requests import Request

from elastolife.archive import Record
from elastolife.archive.notices import check_open, required
from elastolife.archive.study_records import Change, Snapshot
from elastolife.plan.draft import NEEDED_TO_ISSUE
from elastolife.problems import InputError, Place, Problem, refusal
from elastolife.web.jobs import studies, study_files
from elastolife.web.jobs.study_files import IssueTerms
from elastolife.web.service import preparer_of, service_of
from elastolife.web.studies.access import OpenStudy
from elastolife.workflows.issue import Issuing


def submitted_terms(opened: OpenStudy) -> IssueTerms | None:
    last = opened.study.last
    return IssueTerms(**last.details["terms"]) if last.action == "submitted" else None


def earlier_terms(opened: OpenStudy) -> IssueTerms:
    """Those of the last submission or of the report under revision, so that nobody must choose them again."""
    steps = (step for step in reversed(opened.study.steps) if "terms" in step.details)
    return next((IssueTerms(**step.details["terms"]) for step in steps), IssueTerms())


async def _settings(opened: OpenStudy) -> Snapshot | None:
    return (await run_in_threadpool(opened.service.studies.settings))[1]


async def _checked(opened: OpenStudy, terms: IssueTerms, needed: tuple[str, ...]) -> None:
    """All that could stop the issue is found now, by the person who can put it right."""
    snapshot, settings = await opened.snapshot(), await _settings(opened)
    report = await opened.service.workers.run(study_files.check_terms, snapshot, terms, settings)
    if lacking := [key for key in needed if not report.get(key)]:
        raise InputError(Problem("fill_in", Place(key=key)) for key in lacking)
    if number := report.get("supersedes"):
        check_open(await run_in_threadpool(opened.service.archive.show, number), "superseded")


def _check_role(is_allowed: bool, code: str) -> None:
    if not is_allowed:
        raise refusal(code)


async def submit(opened: OpenStudy, seen: int | None, terms: IssueTerms, note: str) -> None:
    _check_role(opened.user.may_prepare, "needs_preparer")
    opened.check_editable(seen)
    if opened.service.accounts:
        terms = replace(terms, report={**terms.report, "prepared_by": opened.user.name, "approved_by": ""})
    await _checked(opened, terms, ("laboratory",))
    await opened.save(
        Change("submitted", None, {"terms": asdict(terms), "note": note and required(note, "reason")})
    )


async def send_back(opened: OpenStudy, seen: int | None, reason: str) -> None:
    _check_role(opened.user.may_issue, "needs_issuer")
    opened.check_editable(seen)
    _check_role(opened.study.state == "submitted", "not_submitted")
    await opened.save(Change("returned", None, {"note": required(reason, "reason")}))


async def issue(opened: OpenStudy, seen: int | None, terms: IssueTerms) -> Record:
    """With accounts it approves what was submitted, and `terms` are not read. A repeat takes no number."""
    service, study, user = opened.service, opened.study, opened.user
    _check_role(user.may_issue, "needs_issuer")
    if study.report and seen in (None, study.last.number):
        return study.report
    opened.check_editable(seen)
    submitted = submitted_terms(opened)
    if service.accounts:
        if submitted is None:
            raise refusal("not_submitted")
        _check_role(study.last.author != user.name, "own_submission")
        terms = replace(submitted, report={**submitted.report, "approved_by": user.name})
    else:
        if submitted:
            terms = replace(submitted, report={**submitted.report, **terms.report})
        await _checked(opened, terms, NEEDED_TO_ISSUE)
    how = Issuing(service.archive, user.name, service.settings.key, study.request_key)
    snapshot, settings = await opened.snapshot(), await _settings(opened)
    record = await service.workers.run(study_files.issue, snapshot, terms, settings, how)
    opened.study = await run_in_threadpool(service.studies.get, study.id)
    return record


async def close(opened: OpenStudy, seen: int | None) -> None:
    """Takes a study off the first page, or puts it back."""
    _check_role(opened.user.may_prepare, "needs_preparer")
    opened.check_editable(seen)
    await opened.save(Change("reopened" if opened.study.state == "closed" else "closed"))


def can_be_revised(record: Record) -> bool:
    is_superseded = any(notice.action == "superseded" for notice in record.notices)
    return record.action == "issued" and record.details["kind"] == "report" and not is_superseded


async def revise(request: Request, ref: str, reason: str) -> OpenStudy:
    """The report's own study is reopened. One that has none gets one, from the files inside its PDF."""
    service = service_of(request)
    preparer_of(request)
    record = await run_in_threadpool(service.archive.show, ref)
    check_open(record, "superseded")
    _check_role(can_be_revised(record), "cannot_be_revised")
    number, reason = record.number or record.ref, required(reason, "reason")
    pdf = await run_in_threadpool(service.archive.get, record.ref)
    names = {key: record.details[key] for key in ("prepared_by", *NEEDED_TO_ISSUE) if record.details[key]}
    terms = IssueTerms(names, *await service.workers.run(studies.how_issued, pdf))
    details = {"note": reason, "number": number, "terms": asdict(terms)}
    if id := await run_in_threadpool(service.studies.source_of, record.seq):
        opened = await OpenStudy.of(request, id)
        if not opened.study.report:
            raise refusal("being_revised", value=number)
        snapshot = await service.workers.run(studies.superseding, await opened.snapshot(), number, reason)
        await opened.save(Change("revised", snapshot, details))
        return opened
    snapshot = await service.workers.run(studies.superseding, pdf, number, reason)
    return await OpenStudy.start(request, Change("revised", snapshot, details))
