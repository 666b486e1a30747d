"""The files that a worker makes of one revision of a study, and the issue of its report."""

import json
from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from typing import TYPE_CHECKING

from elastolife.archive import Record
from elastolife.archive.study_records import Snapshot
from elastolife.problems import refusal
from elastolife.web.jobs.reports import loaded
from elastolife.web.jobs.zip_files import zipped
from elastolife.web.uploads import Submission
from elastolife.workflows.issue import Issuing

if TYPE_CHECKING:
    from elastolife.assessment.assessed import Assessed
    from elastolife.assessment.inputs import Inputs


@dataclass(frozen=True)
class IssueTerms:
    """What is settled when a report is submitted or issued, and is no revision of the study."""

    report: Mapping[str, str] = field(default_factory=dict)
    """Keys of the plan's `report`."""
    language: str | None = None
    rows_only: bool = False


def _amended(snapshot: Snapshot, terms: IssueTerms, settings: Snapshot | None) -> "Inputs":
    """The terms go in a plan of their own, so that the study's stays as it was written."""
    from elastolife.web.form.form import Form
    from elastolife.web.revisions.plans import inputs_of, submission_of

    inputs, files = inputs_of(snapshot), dict(submission_of(snapshot).files)
    written, report = inputs.plan.spec.report, dict(terms.report)
    own = Form(settings).base.get("report", {}) if settings else {}
    if settings and not written.laboratory and report.get("laboratory") in (None, own.get("laboratory")):
        report = {
            key: own[key]
            for key in ("laboratory", "location", "logo")
            if key in own and not getattr(written, key)
        } | report
        if "logo" in report:
            files[report["logo"]] = settings.files[report["logo"]]
    if not (report := {key: text for key, text in report.items() if text != (getattr(written, key) or "")}):
        return inputs
    name = "issue.yaml"
    while name in files:
        name = f"_{name}"
    lines = [f"extends: {_quoted(snapshot.plan)}", "report:"]
    lines += [f"  {key}: {_quoted(value)}" for key, value in report.items()]
    return loaded(Submission(name, {**files, name: "\n".join([*lines, ""]).encode("utf-8", "replace")}))


def _quoted(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)


def check_terms(snapshot: Snapshot, terms: IssueTerms, settings: Snapshot | None) -> Mapping[str, str]:
    """Raises what would keep the report from being drawn. Returns the `report` that it would have."""
    from elastolife.assessment.assessed import assess

    report = assess(_amended(snapshot, terms, settings)).plan.spec.report
    return {key: value for key, value in report if isinstance(value, str)}


def issue(snapshot: Snapshot, terms: IssueTerms, settings: Snapshot | None, how: Issuing) -> Record:
    from elastolife.workflows.report import report

    return how.issue(report(_amended(snapshot, terms, settings), terms.language, rows_only=terms.rows_only))


def _language(inputs: "Inputs", asked: str | None) -> str | None:
    """A plan that names no language is printed in that of the page."""
    return None if "language" in inputs.plan.spec.model_fields_set else asked


def report_pdf(snapshot: Snapshot, terms: IssueTerms, language: str | None) -> bytes:
    from elastolife.workflows.report import report

    inputs = _amended(snapshot, terms, None)
    return report(inputs, terms.language or _language(inputs, language), rows_only=terms.rows_only).pdf()


def plan_zip(snapshot: Snapshot, _: str) -> bytes:
    """The files that the plan reads, each where the command line will look for it; all if it reads none."""
    from elastolife.plan.bundle import BUILT_IN
    from elastolife.problems import collecting
    from elastolife.web.revisions.plans import submission_of

    submission = submission_of(snapshot)
    files = submission.files
    with collecting([]):
        files = loaded(submission).plan.bundle.files
    return zipped({name: content for name, content in files.items() if not name.startswith(BUILT_IN)})


def _assessed(snapshot: Snapshot, language: str) -> "Assessed":
    from elastolife.assessment.assessed import assess
    from elastolife.web.revisions.plans import inputs_of

    return assess(inputs_of(snapshot), language)


def figures_zip(snapshot: Snapshot, language: str) -> bytes:
    from elastolife.workflows.exports import figures

    return zipped(figures(_assessed(snapshot, language), language))


def tables_xlsx(snapshot: Snapshot, language: str) -> bytes:
    from elastolife.workflows.exports import tables

    return tables(_assessed(snapshot, language), language)


def schedule_pdf(snapshot: Snapshot, language: str) -> bytes:
    from elastolife.report.schedule.document import render_schedule
    from elastolife.web.revisions.schedule import proposal_of

    return render_schedule(proposal_of(snapshot), language, date.today())


def blank_sheets(snapshot: Snapshot, language: str) -> dict[str, bytes]:
    from elastolife.schedule import blank_sheets
    from elastolife.web.revisions.schedule import proposal_of

    proposal = proposal_of(snapshot)
    sheets = proposal.layout and blank_sheets.blank_sheets(proposal.brief.plan, proposal.layout, language)
    if not sheets:
        raise refusal("no_blank_sheet")
    return sheets
