"""A revision's result, for its page and for the list of studies."""

from elastolife.archive.study_records import Snapshot, Summary
from elastolife.assessment.assessed import assess
from elastolife.assessment.headline import sentence
from elastolife.assessment.workings import Workings
from elastolife.data.tables import Measurements
from elastolife.problems import InputError
from elastolife.web.jobs.result_html import result_html
from elastolife.web.jobs.shown import Shown
from elastolife.web.rendering import render
from elastolife.web.revisions.plans import inputs_of
from elastolife.web.views.checklist import checklist


def summary_of(workings: Workings) -> Summary:
    longest_h: dict[float, float] = {}
    for data in workings.inputs.data.values():
        if isinstance(table := data.table, Measurements):
            for oven_c in table.ovens_c():
                time_h = float(table.time_h[table.temperature_c == oven_c].max())
                longest_h[oven_c] = max(longest_h.get(oven_c, 0.0), time_h)
    limiting = workings.limiting
    return Summary(workings.verdict, limiting.shown_h if limiting else None, [*longest_h.items()])


def result(snapshot: Snapshot, language: str) -> Shown:
    assessed = assess(inputs_of(snapshot), language)
    spec = assessed.plan.spec
    front, sections = result_html(assessed, language)
    checks = render("checklist.html", language, checks=checklist(assessed.workings, snapshot.files))
    report = {key: value for key, value in spec.report if isinstance(value, str)}
    report |= {"language": spec.language} if "language" in spec.model_fields_set else {}
    return Shown(
        {"front": front, "checklist": checks, "sections": sections}, summary_of(assessed.workings), report
    )


def verdict(snapshot: Snapshot, language: str) -> Shown:
    """Only the answer, for the page on which readings are left out. It has no parts if there is none."""
    try:
        workings = Workings.of(inputs_of(snapshot))
    except InputError:
        return Shown({})
    html = render(
        "data_verdict.html", language, verdict=workings.verdict or "none", sentence=sentence(workings)
    )
    return Shown({"verdict": html}, summary_of(workings))
