"""The fields for the keys of the plan itself, and for the settings."""

from dataclasses import replace
from typing import Any

from elastolife.plan.schema import RULES
from elastolife.web.form.fields import TIME_UNITS, Field, Group, Options, own_field
from elastolife.web.form.limits import standards
from elastolife.wording import Wording, languages, phrase


def _as_in_report(*keys: str, **others: Any) -> list[Field]:
    return [Field(key, phrase(f"label.{key.rpartition('.')[2]}"), **others) for key in keys]


def _standards(_: Any) -> Options:
    return [*((id, each.name) for id, each in standards().items()), ("", phrase("web.form.no_standard"))]


def _languages(_: Any) -> Options:
    names = [(each, Wording(each)("language_name")) for each in languages()]
    return [("", phrase("web.form.same_language")), *names]


def _rules(form: Any) -> Options:
    return [("" if rule == form.usual_rule else rule, phrase(f"web.rule.{rule}")) for rule in RULES]


def _asks_for_oven(form: Any) -> bool:
    is_asked = any(
        sheet.lacks_temperature or (sheet.ovens_c and not sheet.having("temperature"))
        for sheet in form.sheets
    )
    return is_asked and not form.is_planning


def _takes_typed_names(form: Any) -> bool:
    """With accounts, the preparer and the approver are those who signed in."""
    return not form.has_accounts


_TEMPERATURE = own_field("service.temperature", "temperature", has_hint=True, unit="°C")
_LIFE = Field(
    "requirement.life", phrase("front.required"), phrase("web.form.life_hint"), "number", units=TIME_UNITS
)
_STANDARD = Field(
    "test.standard",
    phrase("label.standard"),
    phrase("web.form.standard_hint"),
    options=_standards,
    rereads=True,
)
_RULE = own_field(
    "requirement.rule",
    "rule",
    has_hint=True,
    options=_rules,
    usual=lambda form: form.usual_rule,
    width="full",
)
_PERCENTILE = own_field("requirement.percentile", "percentile", has_hint=True, placeholder="B50")
_CONFIDENCE = own_field("requirement.confidence", "confidence", has_hint=True, unit="%", placeholder="95")
_LANGUAGE = own_field("language", "language", options=_languages)
_ONLY_OVEN = own_field(
    "test.temperatures",
    "only_oven",
    has_hint=True,
    kind="list",
    unit="°C",
    rereads=True,
    shown_for=_asks_for_oven,
)
GUESSES = (
    own_field("activation_energy", "guessed_energy", has_hint=True, unit="kJ/mol"),
    own_field("expected_life", "expected_life", has_hint=True, kind="number", units=TIME_UNITS),
    own_field("scatter", "scatter", has_hint=True, unit="%"),
)

PLAN_GROUPS = (
    Group(
        [Field("material.name", phrase("label.material")), _TEMPERATURE, _LIFE, _STANDARD, _RULE, _ONLY_OVEN]
    ),
    Group(
        [
            *(replace(each, key=f"schedule.{each.key}") for each in GUESSES),
            own_field("schedule.hottest_oven", "hottest_oven", has_hint=True, unit="°C"),
            own_field("schedule.time_available", "time_available", units=[*TIME_UNITS[1:], TIME_UNITS[0]]),
            Field("report.test_start", phrase("web.form.start"), kind="date"),
            own_field("test.temperatures", "ovens", has_hint=True, kind="list", unit="°C"),
            own_field("schedule.specimens", "specimens", has_hint=True, kind="number"),
        ],
        shown_for=lambda form: form.is_planning,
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
        [
            own_field("temperature", "profile_temperature", unit="°C"),
            own_field("share", "profile_share", unit="%"),
        ],
        phrase("web.form.profile"),
        phrase("web.form.profile_hint"),
        repeats="service.profile.rows",
    ),
    Group(
        [own_field("qualified", "qualified", has_hint=True, width="wide")],
        phrase("web.form.delivery"),
        shown_for=lambda form: not form.is_planning,
    ),
    Group(
        [
            _PERCENTILE,
            _CONFIDENCE,
            own_field("service.also_at", "also_at", has_hint=True, kind="list", unit="°C"),
            own_field("test.oven_error", "oven_error", has_hint=True, unit="K", placeholder="1"),
            own_field(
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
