"""The fields of a sheet: the keys of a source of data."""

from collections.abc import Mapping
from functools import partial
from typing import Any

from elastolife.web.form.fields import Field, Group, Options, own_field
from elastolife.wording import Formatted, phrase

UNITS: Mapping[str, tuple[str, ...]] = {
    **dict.fromkeys(("time", "start", "end"), ("min", "h", "d", "weeks", "months", "years")),
    "rate": ("1/s", "1/min", "1/h", "1/day", "1/year"),
    "temperature": ("°C", "°F", "K"),
    "value": ("change %", "change points"),
}
"""What a column of each role may be said to be in."""


def _units(role: str, _: Any) -> Options:
    return [
        ("", phrase("web.form.as_written")),
        *((each, Formatted(each, "@?web.unit")) for each in UNITS[role]),
    ]


def _has_role(role: str, sheet: Any) -> bool:
    return role in sheet.roles and (role not in ("start", "end") or bool(sheet.having(role)))


def _detected(*options: tuple[str, str]) -> Any:
    return lambda _: [("", phrase("web.form.detected")), *options]


def _is_for_lifetimes(sheet: Any) -> bool:
    return bool(sheet.kind == "lifetimes")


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
            own_field("status_codes.failed", "failed_mark", shown_for=_is_for_lifetimes),
            own_field("status_codes.censored", "sound_mark", shown_for=_is_for_lifetimes),
            own_field("all_failed", "all_failed", kind="flag", rereads=True, shown_for=_is_for_lifetimes),
            own_field("ignore", "ignore", has_hint=True, kind="list", rereads=True),
            own_field(
                "dates",
                "dates",
                options=_detected(
                    ("day_first", "31/03/26"), ("month_first", "03/31/26"), ("year_first", "26/03/31")
                ),
                shown_for=lambda sheet: sheet.having("date"),
            ),
            own_field("overrule_units", "overrule_units", kind="flag", width="wide"),
            own_field("decimal", "decimal", options=_detected(("point", "1,234.5"), ("comma", "1.234,5"))),
            own_field(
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
