"""The kinds of document, and what differs between them."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from elastolife.assessment.assessed import Assessed
from elastolife.assessment.headline import sentence
from elastolife.comparison import Compared, Heading, compare
from elastolife.comparison.terms.loading import Terms
from elastolife.plan.schema import ReportSpec
from elastolife.wording import Text


@dataclass(frozen=True)
class DocumentKind:
    """The functions take the kind's own result: an assessment or a comparison."""

    assessments: Callable[[Any], Sequence[Assessed]]
    report: Callable[[Any], ReportSpec]
    numbered: Callable[[Any, str], Any]
    recomputed: Callable[[Sequence[Assessed], Terms | None, str, Any], Any]
    """From the assessments, the buyer's terms, the language and the stated result."""
    sentence: Callable[[Any], Text]
    """The answer on page 1."""
    load_renderer: Callable[[], Callable[..., bytes]]
    """A renderer is slow to import, and much can be done without one."""
    decisive: tuple[str, ...]
    """The fields of the result that a contract rests on, with * for every key or item."""
    decisive_since_2: tuple[str, ...]
    """More of them, which revision 1 did not have or did not judge by."""
    sentences: frozenset[str]
    """Keys whose wording differs by language and by version. The codes and figures beside them count."""
    printed: tuple[str, ...]
    """The facts that page 1 of every release prints and marks, wherever they have a value."""
    uses_templates: bool


def numbered(assessment: Assessed, number: str | None) -> Assessed:
    """A number in the plan itself always stands."""
    plan = assessment.plan
    report = plan.spec.report.model_copy(update={"number": plan.spec.report.number or number})
    return assessment.with_plan(replace(plan, spec=plan.spec.model_copy(update={"report": report})))


def _numbered_comparison(comparison: Compared, number: str) -> Compared:
    heading = comparison.result.report.model_copy(update={"number": number})
    return replace(comparison, result=comparison.result.model_copy(update={"report": heading}))


def _recomputed_comparison(
    assessments: Sequence[Assessed], terms: Terms | None, language: str, stated: Any
) -> Compared:
    heading, is_of_1_0 = Heading.model_validate(stated["report"]), "bids" not in stated
    return compare(assessments, language, heading, terms, limits_as_written=is_of_1_0)


def _report_renderer() -> Callable[..., bytes]:
    from elastolife.report.document import render_report

    return render_report


def _comparison_renderer() -> Callable[..., bytes]:
    from elastolife.report.comparison.document import render_comparison

    return render_comparison


def _under(parent: str, *keys: str) -> tuple[str, ...]:
    return tuple(f"{parent}.{key}" for key in keys)


_OUTCOME = ("verdict", "shown_life_h", "replacement_interval_h")
_INDEX = ("thermal_index_c", "thermal_index_lower_c")

KINDS: Mapping[str, DocumentKind] = {
    "report": DocumentKind(
        assessments=lambda assessment: [assessment],
        report=lambda assessment: assessment.plan.spec.report,
        numbered=numbered,
        recomputed=lambda assessments, _terms, _language, _stated: assessments[0],
        sentence=lambda assessment: sentence(assessment.workings),
        load_renderer=_report_renderer,
        decisive=(
            *_OUTCOME,
            "governing_property",
            "limiting_property",
            *_under("material", "name", "vendor", "lot"),
            *_under("requirement", "life_h", "confidence", "rule"),
            *_under("properties.*", *_OUTCOME, "method", "activation_energy_kj_mol"),
            *_under("properties.*.life", "percentile", "estimate_h", "lower_h", "upper_h"),
        ),
        decisive_since_2=(
            "requirement.min_thermal_index_c",
            *_under("properties.*", *_INDEX),
        ),
        sentences=frozenset({"message", "reason"}),
        printed=(
            *("verdict", "shown_life_h", "service.temperature_c"),
            *_under("requirement", "life_h", "min_thermal_index_c"),
            *("material.vendor", "report.number", "draft"),
        ),
        uses_templates=True,
    ),
    "comparison": DocumentKind(
        assessments=lambda comparison: comparison.assessments,
        report=lambda comparison: ReportSpec.model_construct(
            **comparison.result.report.model_dump(exclude={"title"})
        ),
        numbered=_numbered_comparison,
        recomputed=_recomputed_comparison,
        sentence=lambda comparison: comparison.result.summary,
        load_renderer=_comparison_renderer,
        decisive=(
            "comparable",
            *_under("ranking.*", "vendor", "verdict", "estimate_h", "lower_h", "shown_life_h"),
            *_under("unranked.*", "vendor", "verdict"),
            *_under("pairs.*", "a", "b", "ratio", "lower", "upper", "distinguishable"),
        ),
        decisive_since_2=_under("ranking_by_index.*", "vendor", "verdict", *_INDEX),
        sentences=frozenset({"message", "summary", "title", "values"}),
        printed=(
            *("report.number", "draft"),
            *_under("ranking.*", "vendor", "verdict", "shown_life_h"),
            *_under("unranked.*", "vendor", "verdict"),
        ),
        uses_templates=False,
    ),
}
