"""Reads a plan and every file it names, and finds all that is wrong with it in one pass."""

from collections.abc import Iterable, Iterator, Mapping
from itertools import pairwise

from elastolife.plan.bundle import Bundle, Collector, Files, joined
from elastolife.plan.corrections import stray_corrections
from elastolife.plan.document import Node
from elastolife.plan.extending import read_chain
from elastolife.plan.methods import ACCEPTANCE, METHODS
from elastolife.plan.properties import faults, resolve_property, unknown_words
from elastolife.plan.property_schema import Choices
from elastolife.plan.qualified import take_qualified
from elastolife.plan.requirements import requirement_faults, service_faults
from elastolife.plan.resolved import DataSource, Plan, Property
from elastolife.plan.schema import PlanSpec
from elastolife.plan.standards import load_standard
from elastolife.plan.validation import validate
from elastolife.problems import InputError, Place, Problem, collecting, refusal, suggestion
from elastolife.wording import languages

_IMAGE_MARKS = (b"\x89PNG\r\n\x1a\n", b"\xff\xd8\xff")


class PlanError(InputError):
    """Carries the properties that are sound, so that their data can be checked in the same pass."""

    sound: tuple[Property, ...] = ()


def read_plan(name: str, source: Files, choices: Choices, *, before_test: bool = False) -> Plan:
    """The plan in the file `name` of `source`. With `before_test`, its data files need not exist."""
    files = Collector(source)
    problems: list[Problem] = []
    name = files.take(name, Place())
    document = read_chain(name, files, problems)
    return resolve_plan(name, document, files, choices, problems, before_test=before_test)


def resolve_plan(
    name: str,
    document: Node,
    files: Collector,
    choices: Choices,
    found_before: Iterable[Problem] = (),
    *,
    before_test: bool = False,
) -> Plan:
    """The plan that `document` holds, which has been merged with all that it extends."""
    problems = list(found_before)
    # Properties first: the whole plan's validator then reuses theirs, which saves building it twice.
    properties = _properties(document, files, problems, before_test)
    spec = plan = None
    with collecting(problems):
        spec = validate(PlanSpec, document)
    problems.extend(fault for found in properties.values() for fault in unknown_words(found, choices))
    if spec is not None:
        problems.extend(_faults(spec, properties.values(), document))
        with collecting(problems):
            plan = _with_files(spec, properties, name, document, files)
    if problems or plan is None:
        language = document.plain().get("language")
        error = PlanError(
            sorted(problems, key=lambda problem: (problem.place.file, problem.place.line or 0)),
            language if language in languages() else "en",
        )
        error.sound = tuple(properties.values())
        raise error
    return plan


def _properties(
    document: Node, files: Collector, problems: list[Problem], before_test: bool
) -> dict[str, Property]:
    written = document.plain().get("properties")
    properties = {}
    for name in list(written)[:50] if isinstance(written, dict) else ():
        with collecting(problems):
            properties[name] = resolve_property(name, document, files, before_test=before_test)
            problems.extend(faults(properties[name]))
    return properties


def _with_files(
    spec: PlanSpec, properties: Mapping[str, Property], name: str, document: Node, files: Collector
) -> Plan:
    problems: list[Problem] = []
    standard = profile = logo = None
    templates: Mapping[str, str] = {}
    if spec.test.standard:
        with collecting(problems):
            standard = load_standard(spec.test.standard, document.place("test", "standard"), files)
    if spec.service.profile:
        with collecting(problems):
            profile = DataSource.of(spec.service.profile, files, document, "service", "profile")
    if spec.qualified:
        with collecting(problems):
            take_qualified(spec.qualified, document, files)
    sources = [*(each.source for each in properties.values()), *([profile] if profile else [])]
    if not problems and len(properties) == len(spec.properties):
        problems += stray_corrections(
            document, {str(each.file) for one in sources for each in one.each_file()}
        )
    if spec.report.logo:
        with collecting(problems):
            logo = _logo(spec.report.logo, document.place("report", "logo"), files)
    if spec.report.templates:
        with collecting(problems):
            templates = _templates(spec.report.templates, document.place("report", "templates"), files)
    if problems:
        raise InputError(problems)
    return Plan(spec, properties, profile, standard, logo, templates, Bundle(name, files.files), document)


def _logo(written: str, place: Place, files: Collector) -> str:
    name = files.take(written, place)
    if not files.files[name].startswith(_IMAGE_MARKS):
        raise refusal("bad_logo", place, value=written)
    return name


def _templates(written: str, place: Place, files: Collector) -> dict[str, str]:
    names = [
        name
        for name in files.source.names_in(joined(written, place.file))
        if name.endswith((".html", ".css"))
    ]
    if not names:
        raise refusal("no_templates", place, value=written)
    return {name: files.take(f"{written}/{name}", place) for name in names}


def _faults(spec: PlanSpec, properties: Iterable[Property], document: Node) -> Iterator[Problem]:
    """What is wrong with the way the sections go together."""
    properties = list(properties)
    yield from service_faults(spec, properties, document)
    yield from requirement_faults(spec, properties, document)
    yield from _report_faults(spec, document)
    for name in spec.schedule.properties if spec.schedule else ():
        if name not in spec.properties:
            place = document.place("schedule", "properties", name)
            yield Problem("unknown_key", place, {"key": name, "hint": suggestion(name, spec.properties)})
    for found in (each for each in properties if each.method != ACCEPTANCE):
        percentile = found.spec.percentile or spec.requirement.percentile
        if percentile != 0.5 and found.method in METHODS and not METHODS[found.method].models_scatter:
            own = found.spec.percentile is not None
            place = found.place("percentile") if own else document.place("requirement", "percentile")
            methods = [name for name, method in METHODS.items() if method.models_scatter]
            values = {
                "percentile": percentile,
                "name": found.name,
                "method": found.method,
                "methods": methods,
            }
            yield Problem("percentile_needs_scatter", place, values)
    for level in ("stresses", "tests"):
        table = getattr(spec.failure_analysis, level, None)
        for row, weights in table.rows.items() if table else ():
            if table and len(weights) != len(table.columns):
                place = document.place("failure_analysis", level, "rows", row)
                yield Problem("qfd_row_length", place, {"given": len(weights), "wanted": len(table.columns)})


def _report_faults(spec: PlanSpec, document: Node) -> Iterator[Problem]:
    report = spec.report
    if bool(report.supersedes) != bool(report.supersede_reason):
        key = "supersede_reason" if report.supersedes else "supersedes"
        yield Problem("missing_key", document.place("report"), {"key": key})
    dates = [
        (key, day)
        for key in ("received", "test_start", "test_end", "issued")
        if (day := getattr(report, key))
    ]
    for (earlier, first), (later, second) in pairwise(dates):
        if second < first:
            yield Problem(
                "dates_out_of_order", document.place("report", later), {"later": later, "earlier": earlier}
            )
