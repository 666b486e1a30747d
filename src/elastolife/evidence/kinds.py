"""The kinds of document, and what differs between them."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from elastolife.assessment.assessing import workings_of
from elastolife.assessment.comparison import Comparison, Heading, assessments_of, compare
from elastolife.assessment.headline import sentence
from elastolife.assessment.result import Assessment
from elastolife.plan.resolved import Plan
from elastolife.plan.schema import ReportSpec
from elastolife.wording import Text


@dataclass(frozen=True)
class DocumentKind:
    """The functions take the kind's own result: an assessment or a comparison."""

    assessments: Callable[[Any], Sequence[Assessment]]
    report: Callable[[Any], ReportSpec]
    numbered: Callable[[Any, str], Any]
    recomputed: Callable[[Sequence[Assessment], str, Any], Any]
    """From the assessments, the language and the stated result."""
    sentence: Callable[[Any], Text]
    """The answer on page 1."""
    renderer: str
    """As module:function, since it is slow to import."""
    decisive: tuple[str, ...]
    """The fields of the result that a contract rests on, with * for every key or item. Fixed for format 1."""
    sentences: frozenset[str]
    """Keys whose wording differs by language and by version. The codes and figures beside them count."""
    uses_templates: bool


def plan_of(assessment: Assessment) -> Plan:
    return workings_of(assessment).plan


def with_plan(assessment: Assessment, plan: Plan) -> Assessment:
    """The same result under a plan that differs in nothing that it was computed from."""
    workings, copy = workings_of(assessment), assessment.model_copy()
    copy._workings = replace(workings, inputs=replace(workings.inputs, plan=plan))
    return copy


def numbered(assessment: Assessment, number: str | None) -> Assessment:
    """A number in the plan itself always stands."""
    plan = plan_of(assessment)
    report = plan.spec.report.model_copy(update={"number": plan.spec.report.number or number})
    return with_plan(assessment, replace(plan, spec=plan.spec.model_copy(update={"report": report})))


def _numbered_comparison(comparison: Comparison, number: str) -> Comparison:
    return comparison.model_copy(update={"report": comparison.report.model_copy(update={"number": number})})


def _under(parent: str, *keys: str) -> tuple[str, ...]:
    return tuple(f"{parent}.{key}" for key in keys)


_OUTCOME = ("verdict", "shown_life_h", "replacement_interval_h")

KINDS: Mapping[str, DocumentKind] = {
    "report": DocumentKind(
        assessments=lambda assessment: [assessment],
        report=lambda assessment: plan_of(assessment).spec.report,
        numbered=numbered,
        recomputed=lambda assessments, _language, _stated: assessments[0],
        sentence=lambda assessment: sentence(workings_of(assessment)),
        renderer="elastolife.report.document:render_report",
        decisive=(
            *_OUTCOME,
            "governing_property",
            "limiting_property",
            *_under("material", "name", "vendor", "lot"),
            *_under("requirement", "life_h", "confidence", "rule"),
            *_under("properties.*", *_OUTCOME, "method", "activation_energy_kj_mol"),
            *_under("properties.*.life", "percentile", "estimate_h", "lower_h", "upper_h"),
        ),
        sentences=frozenset({"message", "reason"}),
        uses_templates=True,
    ),
    "comparison": DocumentKind(
        assessments=assessments_of,
        report=lambda comparison: ReportSpec.model_construct(
            **comparison.report.model_dump(exclude={"title"})
        ),
        numbered=_numbered_comparison,
        recomputed=lambda assessments, language, stated: compare(
            assessments, language, Heading.model_validate(stated["report"])
        ),
        sentence=lambda comparison: comparison.summary,
        renderer="elastolife.report.comparison:render_comparison",
        decisive=(
            "comparable",
            *_under("ranking.*", "vendor", "verdict", "estimate_h", "lower_h", "shown_life_h"),
            *_under("unranked.*", "vendor", "verdict"),
            *_under("pairs.*", "a", "b", "ratio", "lower", "upper", "distinguishable"),
        ),
        sentences=frozenset({"message", "summary", "title", "values"}),
        uses_templates=False,
    ),
}
