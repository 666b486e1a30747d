"""The fields of the form. A key of the plan gets one by a line here and a label in the messages."""

from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from typing import Any

from elastolife.plan.methods import methods_for
from elastolife.web.form.fields import Field, Group, Options
from elastolife.web.form.limits import standards
from elastolife.wording import Formatted, Wording, languages, phrase

UNITS: Mapping[str, tuple[str, ...]] = {
    **dict.fromkeys(("time", "start", "end"), ("min", "h", "d", "weeks", "months", "years")),
    "rate": ("1/s", "1/min", "1/h", "1/day", "1/year"),
    "temperature": ("°C", "°F", "K"),
    "value": ("change %", "change points"),
}
"""What a column of each role may be said to be in."""

_RULES = ("assured", "lower_bound", "estimate")
_TIME_UNITS = [(unit, phrase(f"unit.{unit}.name")) for unit in ("years", "months", "days", "hours")]


def _own(key: str, name: str, *, has_hint: bool = False, **others: Any) -> Field:
    """A field whose label is the message `web.form.<name>`, and whose hint is `web.form.<name>_hint`."""
    hint = phrase(f"web.form.{name}_hint") if has_hint else None
    return Field(key, phrase(f"web.form.{name}"), hint, **others)


def _as_in_report(*keys: str, **others: Any) -> list[Field]:
    return [Field(key, phrase(f"label.{key.rpartition('.')[2]}"), **others) for key in keys]


def _standards(_: Any) -> Options:
    return [*((id, each.name) for id, each in standards().items()), ("", phrase("web.form.no_standard"))]


def _languages(_: Any) -> Options:
    names = [(each, Wording(each)("language_name")) for each in languages()]
    return [("", phrase("web.form.same_language")), *names]


def _rules(form: Any) -> Options:
    return [("" if rule == form.usual_rule else rule, phrase(f"web.rule.{rule}")) for rule in _RULES]


def _methods(entry: Any) -> Options:
    methods = methods_for(entry.sheet.kind)
    return [("" if method == methods[0] else method, Formatted(method, "@method")) for method in methods]


def _units(role: str, _: Any) -> Options:
    return [
        ("", phrase("web.form.as_written")),
        *((each, Formatted(each, "@?web.unit")) for each in UNITS[role]),
    ]


def _has_role(role: str, sheet: Any) -> bool:
    return role in sheet.roles and (role not in ("start", "end") or bool(sheet.having(role)))


def _detected(*options: tuple[str, str]) -> Any:
    return lambda _: [("", phrase("web.form.detected")), *options]


def _may_assume_shape(entry: Any) -> bool:
    return (
        not entry.has_limit or entry.get("method", entry.written.get("method") or "") == "life_distribution"
    )


def _is_for_lifetimes(sheet: Any) -> bool:
    return bool(sheet.kind == "lifetimes")


def _asks_for_oven(form: Any) -> bool:
    is_asked = any(
        sheet.lacks_temperature or (sheet.ovens_c and not sheet.having("temperature"))
        for sheet in form.sheets
    )
    return is_asked and not form.is_planning


def _takes_typed_names(form: Any) -> bool:
    """With accounts, the preparer and the approver are those who signed in."""
    return not form.has_accounts


_TEMPERATURE = _own("service.temperature", "temperature", has_hint=True, unit="°C")
_LIFE = Field(
    "requirement.life", phrase("front.required"), phrase("web.form.life_hint"), "number", units=_TIME_UNITS
)
_STANDARD = Field(
    "test.standard",
    phrase("label.standard"),
    phrase("web.form.standard_hint"),
    options=_standards,
    rereads=True,
)
_RULE = _own(
    "requirement.rule",
    "rule",
    has_hint=True,
    options=_rules,
    usual=lambda form: form.usual_rule,
    width="full",
)
_PERCENTILE = _own("requirement.percentile", "percentile", has_hint=True, placeholder="B50")
_CONFIDENCE = _own("requirement.confidence", "confidence", has_hint=True, unit="%", placeholder="95")
_LANGUAGE = _own("language", "language", options=_languages)
_GUESSES = (
    _own("activation_energy", "guessed_energy", has_hint=True, unit="kJ/mol"),
    _own("expected_life", "expected_life", has_hint=True, kind="number", units=_TIME_UNITS),
    _own("scatter", "scatter", has_hint=True, unit="%"),
)

PLAN_GROUPS = (
    Group([Field("material.name", phrase("label.material")), _TEMPERATURE, _LIFE, _STANDARD, _RULE]),
    Group(
        [
            *(replace(each, key=f"schedule.{each.key}") for each in _GUESSES),
            _own("schedule.hottest_oven", "hottest_oven", has_hint=True, unit="°C"),
            _own("schedule.time_available", "time_available", units=[*_TIME_UNITS[1:], _TIME_UNITS[0]]),
            Field("report.test_start", phrase("web.form.start"), kind="date"),
            _own("test.temperatures", "ovens", has_hint=True, kind="list", unit="°C"),
            _own("schedule.specimens", "specimens", has_hint=True, kind="number"),
        ],
        shown_for=lambda form: form.is_planning,
    ),
    Group(
        [_own("test.temperatures", "only_oven", has_hint=True, kind="list", unit="°C", rereads=True)],
        shown_for=_asks_for_oven,
    ),
    Group(
        [
            Field("requirement.min_thermal_index", phrase("index.required"), unit="°C"),
            Field("thermal_index", phrase("index.time"), kind="number", unit="h", placeholder="20000"),
        ],
        phrase("web.form.index"),
        phrase("web.form.index_hint"),
        shown_for=lambda form: not form.is_planning,
    ),
    Group(
        [_own("temperature", "profile_temperature", unit="°C"), _own("share", "profile_share", unit="%")],
        phrase("web.form.profile"),
        phrase("web.form.profile_hint"),
        repeats="service.profile.rows",
    ),
    Group(
        [_own("qualified", "qualified", has_hint=True, width="wide")],
        phrase("web.form.delivery"),
        shown_for=lambda form: not form.is_planning,
    ),
    Group(
        [
            _PERCENTILE,
            _CONFIDENCE,
            _own("service.also_at", "also_at", has_hint=True, kind="list", unit="°C"),
            _own("test.oven_error", "oven_error", has_hint=True, unit="K", placeholder="1"),
            _own(
                "requirement.credited_energy",
                "credited_energy",
                has_hint=True,
                unit="%",
                placeholder="80",
                width="wide",
            ),
        ],
        phrase("web.form.statistics"),
    ),
    Group(
        [
            Field("title", phrase("web.label.title"), width="wide"),
            Field("material.polymer", phrase("web.label.polymer")),
            *_as_in_report("material.vendor", "material.lot", "test.medium", "test.specimen"),
            *_as_in_report("report.customer", "report.contract", "report.laboratory", "report.location"),
            *_as_in_report("report.prepared_by", "report.approved_by", shown_for=_takes_typed_names),
            Field("report.received", phrase("web.label.received"), kind="date"),
            Field(
                "report.test_start",
                phrase("web.label.test_start"),
                kind="date",
                shown_for=lambda form: not form.is_planning,
            ),
            Field("report.test_end", phrase("web.label.test_end"), kind="date"),
            _LANGUAGE,
            *_as_in_report("report.remarks", width="full"),
        ],
        phrase("web.form.details"),
    ),
)
"""Keys of the plan itself. Their functions are given the `Form`."""

SHEET_GROUPS = (
    Group(
        [
            Field(
                f"units.{role}",
                phrase("web.form.unit_of", role=role),
                options=partial(_units, role),
                shown_for=partial(_has_role, role),
            )
            for role in UNITS
        ]
    ),
    Group(
        [
            _own("status_codes.failed", "failed_mark", shown_for=_is_for_lifetimes),
            _own("status_codes.censored", "sound_mark", shown_for=_is_for_lifetimes),
            _own("all_failed", "all_failed", kind="flag", rereads=True, shown_for=_is_for_lifetimes),
            _own("ignore", "ignore", has_hint=True, kind="list", rereads=True),
            _own(
                "dates",
                "dates",
                options=_detected(
                    ("day_first", "31/03/26"), ("month_first", "03/31/26"), ("year_first", "26/03/31")
                ),
                shown_for=lambda sheet: sheet.having("date"),
            ),
            _own("overrule_units", "overrule_units", kind="flag", width="wide"),
            _own("decimal", "decimal", options=_detected(("point", "1,234.5"), ("comma", "1.234,5"))),
            _own(
                "encoding",
                "encoding",
                options=_detected(
                    *((each, each.upper()) for each in ("utf-8", "cp949", "cp1252", "cp932", "gbk"))
                ),
                rereads=True,
                shown_for=lambda sheet: not sheet.preview.sheets and not sheet.is_pasted,
            ),
        ],
        phrase("web.form.reading"),
    ),
)
"""Keys of a source of data, which all the properties of a sheet share. They are given the `Sheet`."""

PROPERTY_GROUPS = (
    Group(
        [
            _own(
                "initial",
                "initial",
                kind="number",
                placeholder=phrase("web.form.optional"),
                shown_for=lambda entry: entry.has_limit,
            ),
            Field(
                "method",
                phrase("summary.method"),
                options=_methods,
                rereads=True,
                usual=lambda entry: methods_for(entry.sheet.kind)[0],
                shown_for=lambda entry: len(methods_for(entry.sheet.kind)) > 1,
            ),
        ]
    ),
    Group(
        [
            _own("assume.shape", "assumed_shape", has_hint=True, kind="number", shown_for=_may_assume_shape),
            _own("assume.activation_energy", "assumed_energy", unit="kJ/mol"),
            _own("assume.q10", "assumed_q10", has_hint=True, kind="number"),
        ],
        phrase("web.form.assume"),
        phrase("web.form.assume_hint"),
    ),
    Group(
        [
            _own("temperature", "field_temperature", unit="°C"),
            _own("time", "field_time", units=_TIME_UNITS),
            _own("level", "field_level", kind="number", placeholder=phrase("web.form.optional")),
        ],
        phrase("web.form.field"),
        phrase("web.form.field_hint"),
        repeats="field",
        shown_for=lambda entry: not entry.sheet.is_awaited,
    ),
)
"""Keys of a property. They are given the `Entry`. The first group stands beside the limit."""

GUESS_GROUPS = (
    Group(
        _GUESSES,
        phrase("web.form.own_guesses"),
        shown_for=lambda entry: entry.context.is_planning,
    ),
)
"""Keys of a property under `schedule.properties`. They are given the `Entry`."""

SETTINGS_GROUPS = (
    Group(
        [
            *_as_in_report("report.laboratory", width="wide"),
            Field("report.location", phrase("web.settings.address"), width="wide"),
            *_as_in_report("report.prepared_by", "report.approved_by", shown_for=_takes_typed_names),
        ]
    ),
    Group([_TEMPERATURE, _LIFE, _STANDARD, _LANGUAGE, _RULE, _PERCENTILE, _CONFIDENCE]),
)
"""The laboratory, and the terms with which a new study starts."""
