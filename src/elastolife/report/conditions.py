"""The parts of a report that describe the test: its conditions, its design rules and the failure analysis."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from elastolife.assessment.checks import design_rules
from elastolife.assessment.exhibits import Column, Exhibit, Grid, Paragraph
from elastolife.assessment.headline import service_in_words
from elastolife.assessment.workings import Workings
from elastolife.plan.known import storage_limit_years
from elastolife.plan.schema import MaterialSpec, QfdTable
from elastolife.wording import Formatted, Text, phrase

Facts = list[tuple[Text, Text]]

_MOST_NAMED = 3


def _facts(**values: Any) -> Facts:
    return [(phrase(f"label.{key}"), value) for key, value in values.items() if value]


def _service(workings: Workings) -> Text | None:
    service = workings.plan.spec.service
    return service_in_words(workings) if service.model_fields_set else None


def _ovens(workings: Workings) -> Text | None:
    ovens_c = sorted(
        {
            oven_c
            for each in workings.inputs.data.values()
            for oven_c in each.table.take(each.exclusion < 0).ovens_c()
        }
    )
    return Formatted([*ovens_c[:-1], Formatted(ovens_c[-1], "temp")]) if ovens_c else None


def material_in_words(material: MaterialSpec) -> str:
    return f"{material.name} ({material.polymer})" if material.polymer else material.name


def identity(workings: Workings) -> Facts:
    """What was tested and for whom."""
    spec = workings.plan.spec
    material, report = spec.material, spec.report
    return _facts(
        material=material_in_words(material),
        service=_service(workings),
        tested=_ovens(workings),
        medium=spec.test.medium,
        vendor=material.vendor,
        lot=material.lot,
        customer=report.customer,
        contract=report.contract,
    )


def conditions(workings: Workings) -> Facts:
    plan, spec = workings.plan, workings.plan.spec
    report, test = spec.report, spec.test
    period = [Formatted(day, "date") for day in (report.test_start, report.test_end)]
    storage = storage_limit_years(spec.material.polymer or "")
    return _facts(
        laboratory=report.laboratory,
        location=report.location,
        condition=spec.material.condition,
        received=report.received and Formatted(report.received, "date"),
        period=(report.test_start or report.test_end)
        and phrase("conditions.period", start=period[0], end=period[1]),
        standard=plan.standard and plan.standard.name,
        ovens=_ovens(workings),
        medium=test.medium,
        specimen=test.specimen,
        sampling=test.sampling,
        service=_service(workings),
        data_from=test.data_from,
        storage=storage and phrase("conditions.storage", years=storage[0], extension=storage[1]),
        remarks=report.remarks,
        translated=", ".join(
            dict.fromkeys(each.key for each in plan.document.overrides if each.is_translation)
        ),
    )


def failure_analysis(workings: Workings) -> Iterator[Exhibit]:
    analysis = workings.plan.spec.failure_analysis
    for level in ("stresses", "tests"):
        table: QfdTable | None = getattr(analysis, level, None)
        if table:
            totals = table.totals
            columns = [Column(phrase(f"qfd.{level}.rows"), None), *map(Column, table.columns)]
            rows = [[name, *weights] for name, weights in table.rows.items()] + [
                [phrase("qfd.total"), *totals]
            ]
            yield Grid(phrase(f"qfd.{level}.caption"), columns, rows, [len(rows) - 1], phrase("qfd.weights"))
            ranked = sorted(zip(totals, table.columns, strict=True), key=lambda each: -each[0])
            highest = [phrase("qfd.score", name=name, total=total) for total, name in ranked[:2]]
            yield Paragraph(phrase(f"qfd.{level}.highest", highest=highest))


@dataclass(frozen=True)
class RuleLine:
    rule: Text
    basis: Text
    status: str
    """met, not_met or not_applicable."""
    found: Sequence[Text]


def rule_lines(workings: Workings) -> Iterator[RuleLine]:
    """Each rule once, met only if every property meets it, with what each property has."""
    judged = [outcome for outcome in workings.outcomes.values() if outcome.rules]
    for checks in zip(*(outcome.rules for outcome in judged), strict=True):
        rule, format = checks[0].rule, design_rules.KINDS[checks[0].rule.name].format
        held = [
            (outcome.label, check)
            for outcome, check in zip(judged, checks, strict=True)
            if check.met is not None
        ]
        found: list[Text] = [
            phrase("rules.found", label=label, value=Formatted(check.actual, format)) for label, check in held
        ]
        if len(held) == len(judged) and len({check.actual for _, check in held}) == 1:
            found = [Formatted(checks[0].actual, format)]
        elif len(held) > _MOST_NAMED:
            actual = sorted(check.actual or 0.0 for _, check in held)
            ends = {"start": Formatted(actual[0], format), "end": Formatted(actual[-1], format)}
            unmet = [text for text, (_, check) in zip(found, held, strict=True) if not check.met]
            found = [phrase("conditions.period", **ends), *(unmet if len(unmet) < len(held) else ())]
        status = "not_applicable" if not held else "met" if all(check.met for _, check in held) else "not_met"
        yield RuleLine(
            phrase(f"rules.rule.{rule.name}", value=rule.value),
            Formatted(rule.basis, "@basis"),
            status,
            found,
        )


def limits(workings: Workings) -> list[str]:
    """What the test cannot show, as keys under `limits`. A test in real time carries nothing from ovens."""
    outcomes = workings.in_service or workings.indexed
    is_carried = not outcomes or any(
        not each.study.is_service_temperature(oven_c)
        for each in outcomes
        for oven_c in each.study.table.ovens_c()
    )
    own = ["mechanism"] * is_carried + ["collapse"] * any(each.fit.cap_h is not None for each in outcomes)
    return [*own, "other_stresses", "thick_parts", "items"]
