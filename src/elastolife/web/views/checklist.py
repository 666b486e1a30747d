"""What a person should look at before a report is issued. It draws on the findings and adds no test."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass

from elastolife.assessment.criterion_wording import brief_criterion
from elastolife.assessment.workings import Workings
from elastolife.data.formats.opening import open_book
from elastolife.problems import InputError
from elastolife.report import corrected_cells
from elastolife.report.conditions import rule_lines
from elastolife.web.uploads import is_data, uploaded_as
from elastolife.wording import Formatted, Text, phrase

_FINDINGS: Mapping[str, Sequence[str]] = {
    "units": ("unit_doubted", "limit_in_percent", "long_oven_run"),
    "unread": ("unread_readings", "unexplained_column", "remark", "struck_through"),
    "outliers": ("outlier", "non_monotonic"),
}
"""The findings that each check repeats."""


@dataclass(frozen=True)
class Check:
    name: str
    needs_look: bool
    lines: Sequence[Text]


def checklist(workings: Workings, files: Mapping[str, bytes]) -> list[Check]:
    """`files` are all that the study holds, whether or not the plan reads them."""
    found = {name: [*_findings(workings, codes)] for name, codes in _FINDINGS.items()}
    read = {uploaded_as(name, files) for name in workings.plan.bundle.files}
    unread = [name for name in files if is_data(name) and name not in read]
    found["unread"] += [phrase("web.check.unread_files", files=unread)] if unread else []
    edits = [*_edits(workings)]
    return [
        Check("units", bool(found["units"]), [*found["units"], *_units(workings)]),
        Check("unread", bool(found["unread"]), found["unread"] or [phrase("web.check.all_read")]),
        Check("outliers", bool(found["outliers"]), found["outliers"] or [phrase("web.check.no_outliers")]),
        Check("edits", bool(edits), edits or [phrase("web.check.no_edits")]),
        _limits(workings),
        _rules(workings),
        _embedded(workings),
    ]


def _labelled(label: Text, text: Text) -> Text:
    return phrase("cli.labelled", label=label, text=text)


def _findings(workings: Workings, codes: Sequence[str]) -> Iterator[Text]:
    said = []
    for outcome in workings.outcomes.values():
        for each in outcome.findings:
            if each.code in codes and each.text not in said:
                said.append(each.text)
                yield _labelled(outcome.label, each.text)


def _units(workings: Workings) -> Iterator[Text]:
    """Only a person can tell whether hours are hours."""
    for outcome in workings.outcomes.values():
        units = {each.role: each.unit for each in outcome.data.table.reading.columns if each.unit}
        if units:
            said = [
                phrase("web.check.unit", role=Formatted(role, "@?role"), unit=unit)
                for role, unit in units.items()
            ]
            yield _labelled(outcome.label, Formatted(said))


def _edits(workings: Workings) -> Iterator[Text]:
    for each in workings.plan.spec.corrections:
        yield _labelled(phrase("grounds.label.corrected"), corrected_cells.in_brief([each]))
    for outcome in workings.outcomes.values():
        if count := int((outcome.data.exclusion >= 0).sum()):
            yield _labelled(outcome.label, phrase("web.check.excluded", count=count))


def _limits(workings: Workings) -> Check:
    standard, lines, is_foreign = workings.plan.standard, [], False
    for outcome in workings.outcomes.values():
        if limit := brief_criterion(outcome.study):
            source = outcome.study.subject.limit_standard
            is_foreign |= bool(source and standard and source != standard.name)
            text = phrase(
                "web.form.standard_limit", limit=limit, standard=source or phrase("web.form.own_limit")
            )
            lines.append(_labelled(outcome.label, text))
    if is_foreign and standard:
        lines.append(phrase("web.check.other_standard", standard=standard.name))
    return Check("limits", is_foreign, lines or [phrase("front.none")])


def _rules(workings: Workings) -> Check:
    rules = [*rule_lines(workings)]
    unmet = [_labelled(each.rule, Formatted(each.found)) for each in rules if each.status == "not_met"]
    standard = workings.plan.standard
    key = "rules_unmet" if unmet else "rules_met" if rules else "no_rules"
    return Check(
        "rules", bool(unmet), [phrase(f"web.check.{key}", standard=standard and standard.name), *unmet]
    )


def _embedded(workings: Workings) -> Check:
    lines: list[Text] = []
    has_more = False
    for name, content in workings.plan.bundle.files.items():
        sheets: list[str | None] = []
        with suppress(InputError):
            sheets = [*open_book(name, content, None).sheets] if is_data(name) else []
        has_more |= len(sheets) > 1
        if len(sheets) > 1:
            lines.append(phrase("web.check.with_sheets", file=name, sheets=sheets))
        elif is_data(name):
            lines.append(name)
    return Check(
        "embedded", has_more, [phrase("web.check.embeds" if lines else "web.check.embeds_plan", files=lines)]
    )
