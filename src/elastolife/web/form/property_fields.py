"""The fields of a property, beside its name and its limit."""

from typing import Any

from elastolife.plan.methods import methods_for
from elastolife.web.form.fields import TIME_UNITS, Field, Group, Options, own_field
from elastolife.web.form.plan_fields import GUESSES
from elastolife.wording import Formatted, phrase


def _methods(entry: Any) -> Options:
    methods = methods_for(entry.sheet.kind)
    return [("" if method == methods[0] else method, Formatted(method, "@method")) for method in methods]


def _may_assume_shape(entry: Any) -> bool:
    return not entry.has_limit or entry.get("method", str(entry.written.get("method"))) == "life_distribution"


PROPERTY_GROUPS = (
    Group(
        [
            own_field(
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
            own_field(
                "assume.shape", "assumed_shape", has_hint=True, kind="number", shown_for=_may_assume_shape
            ),
            own_field("assume.activation_energy", "assumed_energy", unit="kJ/mol"),
            own_field("assume.q10", "assumed_q10", has_hint=True, kind="number"),
        ],
        phrase("web.form.assume"),
        phrase("web.form.assume_hint"),
    ),
    Group(
        [
            own_field("temperature", "field_temperature", unit="°C"),
            own_field("time", "field_time", units=TIME_UNITS),
            own_field("level", "field_level", kind="number", placeholder=phrase("web.form.optional")),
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
        GUESSES,
        phrase("web.form.own_guesses"),
        shown_for=lambda entry: entry.context.is_planning,
    ),
)
"""Keys of a property under `schedule.properties`. They are given the `Entry`."""
