"""Later lots of the compound in `bids.py`, in an acceptance test."""

import math

from bids import LIMITS, sheet

OFFSETS = (-1.0, -0.4, 0.0, 0.5, 1.1)
"""Of five specimens from their median, in standard deviations."""


def true_change(oven_c, time_h, speed=1.0):
    """Of the elongation and the hardness."""
    years = speed * time_h / 8766 * math.exp(11000 * (1 / 313.15 - 1 / (oven_c + 273.15)))
    return -200 * (years / 20) ** 0.6, 15 * (years / 15) ** 0.6


def readings(speed=1.0, oven_c=100, time_h=168, *, noise=1.0, hardness=60, elongation_speed=None):
    changes = true_change(oven_c, time_h, elongation_speed or speed)[0], true_change(oven_c, time_h, speed)[1]
    return [
        (
            *when,
            round(400 + change[0] + 4 * noise * each, 3),
            round(hardness + change[1] + 0.35 * noise * each, 3),
        )
        for when, change in (((23, 0), (0, 0)), ((oven_c, time_h), changes))
        for each in OFFSETS
    ]


def lot_plan(qualified="q.pdf", top="", names=tuple(LIMITS), more="", lot="L1"):
    properties = (
        f"  {name}: {{method: acceptance, {LIMITS[name]}, measurements: lot.csv{more}}}" for name in names
    )
    head = f"format: 2\nmaterial: {{name: Gasket, vendor: A, lot: {lot}}}\nqualified: {qualified}\n{top}"
    return "\n".join([head, "properties:", *properties])


def lot_sheet(*arguments, **how):
    return sheet(readings(*arguments, **how))
