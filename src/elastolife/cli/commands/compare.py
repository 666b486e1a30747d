"""`elastolife compare`."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from elastolife.cli.options import Json, Language, Sign, TimestampUrl, Trust, output_option, speaking

if TYPE_CHECKING:
    from elastolife.cli.delivery import Delivery
    from elastolife.comparison import Compared
    from elastolife.comparison.terms.loading import Terms
    from elastolife.problems import Problem
    from elastolife.workflows.compare import Source

_Words = str | None


def compare(
    sources: Annotated[
        list[str],
        typer.Argument(metavar="SOURCE", help="Plans, report PDFs, or report numbers with --archive."),
    ],
    output: Annotated[Path | None, output_option("no PDF")] = None,
    terms: Annotated[
        Path | None,
        typer.Option(
            metavar="FILE", help="The buyer's plan. Every source is recomputed from its data under it."
        ),
    ] = None,
    sheets: Annotated[
        Path | None,
        typer.Option(
            metavar="FOLDER", help="With --terms, write each bidder a PDF with its own result only."
        ),
    ] = None,
    as_json: Json = False,
    language: Language = None,
    trust: Trust = None,
    archive: Annotated[
        Path | None,
        typer.Option(
            metavar="FILE",
            help="The archive to take report numbers from. If none is taken, the comparison is issued to it.",
        ),
    ] = None,
    issue: Annotated[
        bool, typer.Option("--issue", help="Issue the comparison to the archive that the reports came from.")
    ] = False,
    sign: Sign = None,
    timestamp_url: TimestampUrl = None,
    title: Annotated[_Words, typer.Option(metavar="TEXT", help="The title of the comparison.")] = None,
    number: Annotated[
        _Words, typer.Option(metavar="NUMBER", help="Its own report number. An archive gives one.")
    ] = None,
    issued: Annotated[
        _Words, typer.Option(metavar="YYYY-MM-DD", help="Its date of issue. Default: today.")
    ] = None,
    laboratory: Annotated[_Words, typer.Option(metavar="NAME", help="Who issues it.")] = None,
    prepared_by: Annotated[_Words, typer.Option(metavar="NAME", help="Who prepared it.")] = None,
    approved_by: Annotated[_Words, typer.Option(metavar="NAME", help="Who approved it.")] = None,
) -> None:
    """Set vendors side by side.

    Says who meets the requirement, who is ahead, and whether the lead is more than noise.
    With --terms, one source is enough: that is the check of one supplier's report.
    """
    from elastolife.cli.comparison_view import show_comparison
    from elastolife.cli.delivery import Delivery, trusted
    from elastolife.cli.terminal import Terminal
    from elastolife.comparison.compared import check_count
    from elastolife.evidence.kinds import KINDS
    from elastolife.wording import phrase
    from elastolife.workflows import compare as workflow

    with speaking(language):
        check_count(len(sources), has_terms=terms is not None)
        _check_options(output, archive, terms, sheets, issue=issue, sign=bool(sign or timestamp_url))
        typed = _typed_heading(
            title=title, number=number, issued=issued,
            laboratory=laboratory, prepared_by=prepared_by, approved_by=approved_by,
        )  # fmt: skip
        certificates = trusted(trust)
        buyers = _read_terms(terms, sheets) if terms else None
        readers = [partial(_read, name, archive, certificates, language) for name in sources]
        read = workflow.read_all(readers, has_terms=buyers is not None)
    language = language or read[0].language
    issuing_to = archive if issue or not any(each.kind == "archived" for each in read) else None
    record = None
    with speaking(language):
        compared = workflow.compare(read, language, typed, buyers, issuing=issuing_to is not None)
        if target := _target(output, sources, archive, issuing=issuing_to is not None):
            from elastolife.evidence.packaging import comparison_of

            delivery = Delivery.asked(sign, timestamp_url, issuing_to, language)
            record = delivery.deliver(comparison_of(compared, language), target)
    given_number = record.number if record else None
    numbered = KINDS["comparison"].numbered(compared, given_number) if given_number else compared
    written = []
    if sheets:
        with speaking(language):
            written = _write_sheets(
                numbered, language, sheets, Delivery.asked(sign, timestamp_url, None, language)
            )
    if as_json:
        print(numbered.result.to_json())
    else:
        show_comparison(compared.standings, read, terminal := Terminal(language))
        if target:
            terminal.wrote(target, given_number)
        elif not sheets:
            terminal.line(phrase("comparison.no_pdf"))
        for path in written:
            terminal.wrote(path, None)


def _check_options(
    output: Path | None,
    archive: Path | None,
    terms: Path | None,
    sheets: Path | None,
    *,
    issue: bool,
    sign: bool,
) -> None:
    """Before any work is done."""
    from elastolife.evidence.folders import check_empty
    from elastolife.problems import Place, refusal

    if sheets:
        if terms is None:
            raise refusal("sheets_need_terms", Place(key="--terms"))
        check_empty(sheets)
    if issue and archive is None:
        raise refusal("issue_needs_archive", Place(key="--issue"))
    if (issue or (sign and not sheets)) and output is None:
        raise refusal("comparison_needs_output")


def _read_terms(path: Path, sheets: Path | None) -> "Terms":
    from elastolife.comparison.terms.loading import read_terms
    from elastolife.plan.bundle import Folder

    terms = read_terms(path.name, Folder(path.parent))
    if sheets:
        terms.check_fit_to_share()
    return terms


def _write_sheets(compared: "Compared", language: str, folder: Path, delivery: "Delivery") -> list[Path]:
    """All of them or none."""
    from elastolife.evidence.folders import filling
    from elastolife.workflows.compare import sheets

    documents = {folder / name: document for name, document in sheets(compared, language).items()}
    with filling(folder):
        for path, document in documents.items():
            delivery.deliver(document, path)
    return [*documents]


def _target(
    output: Path | None, sources: Sequence[str], archive: Path | None, *, issuing: bool
) -> Path | None:
    """Where the PDF goes, which is never over one of the inputs."""
    from elastolife.cli.paths import pdf_path
    from elastolife.problems import Place, refusal

    if output is None:
        if issuing:
            raise refusal("comparison_needs_output")
        return None
    path = pdf_path(output, "comparison.pdf")
    inputs = [*map(Path, sources), *([archive] if archive else [])]
    if any(path.resolve() == each.resolve() for each in inputs):
        raise refusal("output_is_source", Place(str(path)))
    return path


def _typed_heading(**typed: str | None) -> dict[str, Any]:
    """The options that were given, read as the same keys of a plan would be."""
    from pydantic import TypeAdapter, ValidationError

    from elastolife.plan import fields
    from elastolife.problems import InputError, Place, Problem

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


def _read(name: str, archive: Path | None, trust: Sequence[bytes], language: str | None) -> "Source":
    from elastolife.archive import Archive
    from elastolife.cli.paths import read_file, read_plan
    from elastolife.problems import InputError
    from elastolife.workflows.compare import from_archive, from_pdf, from_plan

    path = Path(name)
    if path.suffix.lower() == ".pdf":
        return from_pdf(name, read_file(path), trust, must_be_signed=bool(trust))
    if archive and path.suffix.lower() not in (".yaml", ".yml"):
        return from_archive(name, Archive(archive), trust, must_be_signed=bool(trust))
    try:
        return from_plan(name, read_plan(path, archive), language)
    except InputError as error:
        raise InputError([_located(name, each) for each in error.problems], error.language) from None


def _located(name: str, problem: "Problem") -> "Problem":
    """Each vendor may have a plan.yaml and a data.csv, so a fault is named from where the command runs."""
    path = Path(name).parent / problem.place.file
    if problem.place.file in ("", name) or not path.is_file():
        return problem
    return replace(problem, place=replace(problem.place, file=str(path)))


def register(app: typer.Typer) -> None:
    app.command()(compare)
