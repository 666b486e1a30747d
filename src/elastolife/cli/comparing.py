"""What `elastolife compare` is given: plans, report PDFs and archived reports, and the heading."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal

from pydantic import TypeAdapter, ValidationError

from elastolife.assessment.assessed import Assessed, assess
from elastolife.assessment.inputs import load_path
from elastolife.cli.paths import checked_plan, pdf_path, read_file
from elastolife.comparison import Heading
from elastolife.comparison.compared import agreed, check_count
from elastolife.evidence.sources import verified_report
from elastolife.plan import fields
from elastolife.problems import InputError, Place, Problem, refusal

if TYPE_CHECKING:
    from elastolife.evidence.verification import Verification

Kind = Literal["plan", "pdf", "archived"]


@dataclass(frozen=True)
class Source:
    given: str
    kind: Kind
    assessment: Assessed
    verification: "Verification | None" = None


def check_options(
    sources: Sequence[str], output: Path | None, archive: Path | None, *, issue: bool, sign: bool
) -> None:
    """Before any work is done."""
    check_count(len(sources))
    if issue and archive is None:
        raise refusal("issue_needs_archive", Place(key="--issue"))
    if (sign or issue) and output is None:
        raise refusal("comparison_needs_output")


def target(
    output: Path | None, sources: Sequence[str], archive: Path | None, *, issuing: bool
) -> Path | None:
    """Where the PDF goes, which is never over one of the inputs."""
    if output is None:
        if issuing:
            raise refusal("comparison_needs_output")
        return None
    path = pdf_path(output, "comparison.pdf")
    inputs = [*map(Path, sources), *([archive] if archive else [])]
    if any(path.resolve() == each.resolve() for each in inputs):
        raise refusal("output_is_source", Place(str(path)))
    return path


def typed_heading(**typed: str | None) -> dict[str, Any]:
    """The options that were given, read as the same keys of a plan would be."""
    values, problems = {}, []
    for key, text in typed.items():
        try:
            if text:
                values[key] = TypeAdapter(fields.Date if key == "issued" else fields.Text).validate_python(
                    text
                )
        except ValidationError as error:
            cause = error.errors()[0]["ctx"]["error"]
            problems.append(Problem(cause.code, Place(key=f"--{key.replace('_', '-')}"), cause.values))
    if problems:
        raise InputError(problems)
    return values


def heading(typed: dict[str, Any], sources: Sequence[Source], *, issuing: bool) -> Heading:
    """Whoever holds all the plans speaks for the laboratory in them. Whoever holds only reports does not."""
    shared = {}
    if all(each.kind == "plan" for each in sources):
        reports = [each.assessment.plan.spec.report for each in sources]
        keys = ("laboratory", "prepared_by", "approved_by")
        shared = {key: agreed(getattr(report, key) for report in reports) for key in keys}
    made = Heading(**shared | typed)
    if issuing and not (made.laboratory and made.approved_by):
        raise refusal("comparison_is_draft")
    return made


def language_of(sources: Sequence[Source]) -> str:
    first = sources[0]
    return first.verification.language if first.verification else first.assessment.plan.spec.language


def read_all(
    given: Sequence[str], archive: Path | None, trust: Sequence[bytes], language: str | None
) -> list[Source]:
    """The error lists the faults of every source."""
    sources, errors = [], []
    for name in given:
        try:
            sources.append(_read(name, archive, trust, language))
        except InputError as error:
            errors.append((name, error))
    if errors:
        problems = [each for name, error in errors for each in _located(name, error)]
        raise InputError(problems, errors[0][1].language)
    return sources


def _located(name: str, error: InputError) -> list[Problem]:
    """Each vendor may have a plan.yaml and a data.csv, so a fault is named from where the command runs."""
    folder = Path(name).parent
    return [
        replace(each, place=replace(each.place, file=str(folder / each.place.file)))
        if each.place.file not in ("", name) and (folder / each.place.file).is_file()
        else each
        for each in error.problems
    ]


def _read(name: str, archive: Path | None, trust: Sequence[bytes], language: str | None) -> Source:
    path = Path(name)
    if path.suffix.lower() == ".pdf":
        return _verified(name, "pdf", read_file(path), trust)
    if archive is None or path.suffix.lower() in (".yaml", ".yml"):
        return Source(name, "plan", assess(load_path(checked_plan(path)), language))
    from elastolife.archive import Archive

    return _verified(name, "archived", Archive(archive).current_pdf(name), trust)


def _verified(name: str, kind: Kind, pdf: bytes, trust: Sequence[bytes]) -> Source:
    found = verified_report(name, pdf, trust, must_be_signed=bool(trust))
    return Source(name, kind, found.assessments[0], found)
