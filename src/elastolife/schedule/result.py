"""A proposal as programs see it: the fields of `elastolife schedule --json`."""

import json
from typing import Any

from elastolife.schedule.forecast import Forecast, rule_checks, usually
from elastolife.schedule.layouts import OvenLayout
from elastolife.schedule.method_models import basis_of
from elastolife.schedule.proposal import Proposal


def as_json(proposal: Proposal) -> str:
    """Strict JSON: a figure that does not exist is null."""
    layout, remedies = proposal.layout, proposal.remedies
    fields = {
        "format": 1,
        "title": proposal.brief.plan.title,
        "outlook": proposal.outlook,
        "chance_of_pass": proposal.chance,
        "duration_h": layout and layout.duration_h,
        "ovens": _ovens(layout) if layout else [],
        "properties": {
            each.prospect.subject.name: _property(proposal, each, layout)
            for each in proposal.forecasts
            if layout
        },
        "remedies": {
            "time_available_h": remedies.available_h,
            "hottest_oven_c": remedies.hottest_c,
            "ovens": remedies.layout and _ovens(remedies.layout),
            "required_life_h": remedies.required_h,
        },
    }
    return json.dumps(fields, indent=2, ensure_ascii=False, allow_nan=False)


def _ovens(layout: OvenLayout) -> list[dict[str, Any]]:
    return [
        {
            "temperature_c": oven_c,
            "withdrawals_h": [24.0 * day for day in days],
            "specimens": layout.specimens,
        }
        for oven_c, days in layout.days.items()
    ]


def _property(proposal: Proposal, forecast: Forecast, layout: OvenLayout) -> dict[str, Any]:
    prospect, required_h, is_simulated = forecast.prospect, proposal.brief.required_h, forecast.is_simulated
    return {
        "method": prospect.subject.method,
        "basis": basis_of(prospect.subject),
        "chance_of_pass": proposal.chance_of([forecast]),
        "lost_to_curvature": forecast.lost_to_curvature(required_h) if required_h and is_simulated else None,
        "likely_shown_life_h": usually(forecast.shown_h) if is_simulated else None,
        "design_rules": [each.as_fields() for each in rule_checks(proposal.brief, prospect, layout)],
    }
