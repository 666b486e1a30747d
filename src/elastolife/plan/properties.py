"""Resolves one property of a plan: its data, its method and its criterion."""

from collections.abc import Iterator

from elastolife.plan.bundle import Collector
from elastolife.plan.criterion import Criterion
from elastolife.plan.document import Node
from elastolife.plan.known import known_property
from elastolife.plan.methods import ACCEPTANCE, KINDS, METHODS, MONITORING, OPTIONS, methods_for
from elastolife.plan.property_schema import MODEL_KEYS, Choices, PropertySpec
from elastolife.plan.resolved import DataSource, Property
from elastolife.plan.standards import Limit, load_standard
from elastolife.plan.validation import validate
from elastolife.problems import InputError, Place, Problem, collecting, refusal, suggestion


def resolve_property(name: str, document: Node, files: Collector, *, before_test: bool = False) -> Property:
    path = ("properties", name)
    spec = validate(PropertySpec, document, *path)
    kinds = [kind for kind in KINDS if getattr(spec, kind) is not None]
    if len(kinds) != 1:
        raise refusal("exactly_one", document.place(*path), keys=KINDS)
    kind = kinds[0]

    problems: list[Problem] = []
    limit = standard = None
    if spec.criterion and spec.criterion.standard:
        with collecting(problems):
            limit, standard = _limit(name, spec.criterion.standard, document.place(*path, "criterion"), files)
    with collecting(problems):
        read = DataSource.or_awaited if before_test else DataSource.of
        source = read(getattr(spec, kind), files, document, *path, kind)
    if problems:
        raise InputError(problems)

    written = limit.criterion if limit else spec.criterion
    is_monitored = kind == "measurements" and not written and spec.method in (None, "stability")
    return Property(
        name=name,
        spec=spec,
        known=known_property(name),
        kind=kind,
        source=source,
        method=MONITORING if is_monitored else spec.method or methods_for(kind)[0],
        criterion=Criterion.of(written) if written else None,
        limit=limit,
        limit_standard=standard,
    )


def _limit(name: str, written: str, place: Place, files: Collector) -> tuple[Limit, str]:
    standard = load_standard(written, place, files)
    if (limit := standard.limit_for(name)) is None:
        raise refusal(
            "no_limit_in_standard", place, standard=standard.name, name=name, known=[*standard.criteria]
        )
    return limit, standard.name


def faults(found: Property) -> Iterator[Problem]:
    """What is wrong with the way a property's keys go together."""
    if found.method == MONITORING:
        if given := [key for key in (*OPTIONS, "percentile", "field") if key in found.spec.model_fields_set]:
            yield Problem("needs_criterion_for_key", found.place(given[0]), {"key": given[0]})
        return
    if found.kind not in METHODS[found.method].takes:
        values = {"method": found.method, "kind": found.kind, "methods": methods_for(found.kind)}
        yield Problem("method_for_other_data", found.place("method"), values)
        return
    yield from _option_faults(found)
    yield from _criterion_faults(found)


def unknown_words(found: Property, choices: Choices) -> Iterator[Problem]:
    for key in (key for key in MODEL_KEYS if key in found.spec.model_fields_set):
        given = getattr(found.spec, key)
        for name, word in given.items() if isinstance(given, dict) else [("", given)]:
            if word not in choices(key):
                values = {"value": word, "hint": suggestion(word, choices(key))}
                yield Problem("unknown_choice", found.place(key, name), values)


def _option_faults(found: Property) -> Iterator[Problem]:
    for key in sorted(found.spec.model_fields_set & {*OPTIONS}):
        if key not in METHODS[found.method].options:
            methods = [name for name, method in METHODS.items() if key in method.options]
            values = {"key": key, "method": found.method, "methods": methods}
            yield Problem("option_of_other_method", found.place(key), values)
        elif key == "curve" and found.kind != "measurements":
            yield Problem("option_for_other_data", found.place(key), {"key": key, "kind": "measurements"})
        elif key == "stresses" and found.kind == "measurements":
            yield from _stress_faults(found)
        elif key == "assume":
            yield from _shape_faults(found)
    if found.method == ACCEPTANCE and found.spec.percentile is not None:
        yield Problem("percentile_of_acceptance", found.place("percentile"))
    if found.spec.field and not METHODS[found.method].gives_life:
        yield Problem("field_without_life", found.place("field"), {"method": found.method})


def _stress_faults(found: Property) -> Iterator[Problem]:
    """Readings always come from ovens, and their other stress is no temperature."""
    laws = found.spec.stresses
    if laws.get("temperature") != "arrhenius":
        yield Problem("readings_need_arrhenius", found.place("stresses"))
    for name in (each for each in laws if each != "temperature" and laws[each] in ("arrhenius", "eyring")):
        yield Problem("second_stress_law", found.place("stresses", name), {"stress": name})


def _shape_faults(found: Property) -> Iterator[Problem]:
    spec = found.spec
    if spec.assume is None or spec.assume.shape is None:
        return
    if found.method != "life_distribution":
        values = {"key": "shape", "method": found.method, "methods": ["life_distribution"]}
        yield Problem("option_of_other_method", found.place("assume", "shape"), values)
    elif spec.distribution not in ("auto", "weibull") or "bounds" in spec.model_fields_set:
        key = "bounds" if "bounds" in spec.model_fields_set else "distribution"
        yield Problem("shape_is_weibulls", found.place(key), {"key": key})
    elif spec.assume.has_acceleration and "temperature" not in spec.stresses:
        yield Problem("acceleration_without_ovens", found.place("assume"))


def _criterion_faults(found: Property) -> Iterator[Problem]:
    criterion, initial, place = found.criterion, found.initial, found.place("criterion")
    if criterion is None:
        if found.kind != "lifetimes":
            yield Problem("needs_criterion", place)
    elif criterion.rise is not None and found.kind == "rates":
        yield Problem("two_limits_need_readings", place)
    elif criterion.measure == "fraction":
        if initial == 0 and found.kind != "lifetimes":
            yield Problem("fraction_of_zero", place, {"amount": criterion.level})
        elif (criterion.direction == "decrease" or criterion.rise) and criterion.amount >= 1:
            yield Problem("decrease_to_nothing", place)
    elif initial is None:
        if found.kind == "rates":
            yield Problem("needs_initial", place)
    elif criterion.measure == "level":
        for sign in criterion.signs:
            reach = sign * ((level := criterion.threshold(initial, sign)) - initial)
            # An acceptance test may ask for no change on one side, such as a swell from 0 to 25 %.
            if reach < 0 or (reach == 0 and found.method != ACCEPTANCE):
                yield Problem("failed_when_new", place, {"initial": initial, "level": level})
