"""Small simulated ageing tests, keyed by oven and hours, for the methods that fit readings.

FALLING is an elongation with a withdrawal effect. RISING is a compression set whose three specimens
in each oven are read again and again. In the R calls quoted by the tests they are the data frames
`f` and `r`, with columns y, t, cell, id and x = 1/(T + 273.15) - 1/313.15, so that `L` is ln(life)
at 40 °C and `B` is in kelvin.
"""

import numpy as np

from elastolife.models.readings.sample import Limit, Readings

FALLING = {
    (23, 0): (402, 398, 395),
    (70, 200): (340, 347, 354),
    (70, 600): (283, 289, 288),
    (70, 1400): (209, 214, 218),
    (70, 2800): (119, 110, 114),
    (85, 60): (332, 326, 335),
    (85, 200): (282, 268, 279),
    (85, 450): (204, 194, 201),
    (85, 900): (110, 121, 110),
    (100, 24): (346, 338, 340),
    (100, 70): (277, 269, 277),
    (100, 150): (204, 219, 214),
    (100, 300): (127, 120, 108),
}
RISING = {
    (70, 200): (17.2, 17.5, 16.8),
    (70, 600): (30.7, 30.3, 29.1),
    (70, 1400): (42.8, 45.2, 41.2),
    (70, 2800): (55.4, 58.2, 56.3),
    (85, 60): (18.8, 14.5, 15.7),
    (85, 200): (34.1, 28.9, 29.8),
    (85, 450): (48.5, 39.7, 41.6),
    (85, 900): (65.4, 51.1, 53.5),
    (100, 24): (18.9, 18.7, 18.4),
    (100, 70): (34.2, 32.5, 31.7),
    (100, 150): (47.1, 44.2, 45.5),
    (100, 300): (59.5, 58.2, 55.2),
}
HALVED = Limit(-1, "fraction", 0.5)
SET_OF_50 = Limit(1, "level", 50, initial=0.0)
HOURS = {70: (150, 400, 900, 1800, 3000), 85: (45, 120, 270, 540, 900), 100: (15, 40, 90, 180, 300)}


def rows_of(table, label=lambda oven, index: ""):
    return [
        (oven, hours, value, label(oven, index))
        for (oven, hours), values in table.items()
        for index, value in enumerate(values)
    ]


def readings_of(table, label=lambda oven, index: ""):
    return Readings.of(*zip(*rows_of(table, label), strict=True))


def own_labels(oven, index):
    return f"{oven}-{index}"


def scale_h(temperature_c):
    """2,000 h at 70 °C, with B = 10,000 K."""
    return 2000 * np.exp(10_000 * (1 / (temperature_c + 273.15) - 1 / 343.15))


def simulate(curve, scatter, *, scale=scale_h, hours=HOURS, unaged=True, seed=0):
    """A table of four specimens a withdrawal about curve(t / scale(T))."""
    random = np.random.default_rng(seed)
    cells = [(23, 0)] * unaged + [(oven, time) for oven, times in hours.items() for time in times]
    return {
        (oven, time): tuple(
            float(value) for value in curve(time / scale(oven)) + random.normal(0, scatter, 4)
        )
        for oven, time in cells
    }


def rig_log(points, rates, seed=0):
    """Force retained by relaxing seals; `rates` gives each oven's specimens their relative rates."""
    random = np.random.default_rng(seed)
    columns = []
    for oven, own_rates in rates.items():
        times = np.linspace(0, 1.2 * scale_h(oven), points)
        for index, rate in enumerate(own_rates):
            force = 100 * np.exp(-((rate * times / scale_h(oven)) ** 0.7)) + random.normal(0, 0.3, points)
            columns.append((np.full(points, oven), times, force, np.full(points, f"{oven}-{index}")))
    return Readings.of(*(np.concatenate(column) for column in zip(*columns, strict=True)))


def sheet_of(rows):
    """CSV text, with a specimen column if the rows are labelled."""
    width = 4 if rows[0][3] else 3
    lines = [("temperature", "time_h", "value", "specimen"), *rows]
    return "\n".join(",".join(map(str, line[:width])) for line in lines)


def plan_of(criterion="{decrease: 50 %}", name="elongation", service_c=40, **keys):
    """A plan for one property whose readings are in d.csv, without cross-checks."""
    keys = {"criterion": criterion, "measurements": "d.csv", "cross_checks": "false", **keys}
    return (
        f"format: 1\nmaterial: {{name: Simulated}}\nservice: {{temperature: {service_c}}}\n"
        f"requirement: {{life: 1 year}}\nproperties:\n  {name}:\n"
        + "".join(f"    {key}: {value}\n" for key, value in keys.items())
    )
