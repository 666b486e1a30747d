"""One plan into one PDF on disk."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from elastolife.cli.delivering import Delivery
from elastolife.cli.options import speaking
from elastolife.cli.paths import checked_plan, names_a_pdf
from elastolife.problems import Place, refusal
from elastolife.wording import Text


@dataclass(frozen=True)
class Job:
    plan: Path
    target: Path
    language: str | None
    delivery: Delivery = field(default_factory=Delivery)
    rows_only: bool = False


@dataclass(frozen=True)
class Result:
    job: Job
    status: int = 0
    """The exit status that this plan alone would give."""
    errors: Sequence[str] = ()
    verdict: str = "none"
    sentence: Text = ""
    shown_h: float | None = None
    language: str = "en"
    number: str | None = None
    """Under which it was issued into an archive."""


def targets(plans: Sequence[Path], output: Path | None) -> list[Path]:
    """Where each report goes. In one folder, a `plan.yaml` or a shared name takes its own folder's name."""
    if output is None:
        return [plan.parent / f"{plan.stem}.pdf" for plan in plans]
    if names_a_pdf(output):
        if len(plans) > 1:
            raise refusal("one_file_for_many", Place(str(output)))
        return [output]
    stems = Counter(plan.stem for plan in plans)
    taken: Counter[str] = Counter()
    paths = []
    for plan in plans:
        folder = plan.resolve().parent.name
        name = f"{folder}-{plan.stem}" if stems[plan.stem] > 1 else plan.stem
        if plan.stem.partition("-")[0] == "plan":
            name = folder + plan.stem.removeprefix("plan")
        taken[name.casefold()] += 1
        repeat = taken[name.casefold()]
        paths.append(output / (f"{name}.pdf" if repeat == 1 else f"{name} ({repeat}).pdf"))
    return paths


def produce(job: Job) -> Result:
    from elastolife.assessment.assessed import assess
    from elastolife.assessment.headline import sentence
    from elastolife.assessment.inputs import load_path
    from elastolife.evidence.packaging import report_of

    inputs = load_path(checked_plan(job.plan))
    language = job.language or inputs.plan.spec.language
    assessment = assess(inputs, language)
    with speaking(language):
        record = job.delivery.deliver(report_of(assessment, language, rows_only=job.rows_only), job.target)
    return Result(
        job,
        verdict=assessment.result.verdict or "none",
        sentence=sentence(assessment.workings),
        shown_h=assessment.result.shown_life_h,
        language=language,
        number=record.number if record else None,
    )
