"""Vendors held in memory, for the tests of comparisons."""

from plans import worked

from elastolife.comparison import compare

OVENS_C = (70, 80, 90, 100, 110)
HOURS = {
    "A": (9100, 3700, 1650, 690, 340),
    "B": (4000, 2050, 1020, 560, 300),
    "C": (8200, 3600, 1400, 700, 300),
}
"""Simulated times to the limit. At 40 °C, A and C last about 20 years and B five."""


def timed(hours, keys="criterion: {decrease: 50 %}"):
    rows = ", ".join(f"{{temperature: {c}, time: {h} h}}" for c, h in zip(OVENS_C, hours, strict=False))
    return f"{{{keys}, threshold_times: [{rows}]}}"


def measured(value, keys="method: power_law, criterion: {above: 50}"):
    """`value` gives a reading from the oven, the hours and a small error."""
    cells = [(oven_c, time_h) for oven_c in (70, 90, 110) for time_h in (100, 200, 400, 800)]
    errors = (0.3, -0.5, 0.1, 0.2, -0.4, 0.6, -0.1, -0.2, 0.0, 0.4, -0.6, 0.2)
    rows = ", ".join(
        f"{{temperature: {oven_c}, time: {time_h} h, value: {value(oven_c, time_h, error):.3f}}}"
        for (oven_c, time_h), error in zip(cells, errors, strict=True)
    )
    return f"{{{keys}, cross_checks: false, measurements: [{rows}]}}"


def ageing(speed):
    """A compression set that grows as the square root of time, which runs twice as fast for each 10 K."""
    return measured(lambda oven_c, h, error: (speed * h * 2 ** (oven_c / 10 - 8)) ** 0.5 * (1 + error / 20))


UNCHANGED = measured(lambda oven_c, time_h, error: 10 + error)


def plan_text(name, hours=None, *, material="", properties=None, **sections):
    sections = {"service": "temperature: 40", "requirement": "life: 10 years"} | sections
    properties = properties or {"elongation": timed(hours or HOURS[name])}
    lines = [f"material: {{name: Gasket, vendor: '{name}', {material}}}"]
    lines += [f"{key}: {{{text}}}" for key, text in sections.items()]
    return "\n".join([*lines, "properties:", *(f"  {key}: {text}" for key, text in properties.items())])


def comparison(*arguments):
    """The result alone."""
    return compare(*arguments).result


def vendor(name, hours=None, **keys):
    return worked(plan_text(name, hours, **keys))
