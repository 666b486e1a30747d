"""A tender held in memory: the buyer's terms, one compound's readings, and bids made on them."""

import math
from functools import cache

from plans import worked

from elastolife.comparison import compare
from elastolife.comparison.terms.loading import read_terms
from elastolife.plan.bundle import Memory

SECTIONS = {"service": "temperature: 40", "requirement": "life: 10 years"}
QUICK = "path: drifting, cross_checks: false"
LIMITS = {"elongation": "criterion: {decrease: 50 %}", "hardness": "criterion: {increase: 15 points}"}
HOURS = {70: (1000, 3000, 8000), 85: (300, 900, 2400), 100: (100, 300, 800), 115: (35, 100, 280)}


def rows(speed=1.0):
    """Simulated oven, hours, elongation and hardness. At 40 °C the limits are 20 and 15 years off."""
    found = [(23, 0, 400 + error, 60 + error / 10) for error in (-6, 1, 5)]
    for oven_c, times_h in HOURS.items():
        for time_h in times_h:
            years = speed * time_h / 8766 * math.exp(11000 * (1 / 313.15 - 1 / (oven_c + 273.15)))
            for _ in range(2):
                error = math.sin(7.3 * len(found) ** 2)
                elongation = 400 - 200 * (years / 20) ** 0.6 + 6 * error
                found.append(
                    (oven_c, time_h, round(elongation), round(60 + 15 * (years / 15) ** 0.6 - error / 2, 1))
                )
    return found


def sheet(lines, header="temperature (°C),time (h),elongation (%),hardness (Shore A)"):
    return "\n".join([header, *(",".join(map(str, line)) for line in lines)]) + "\n"


DATA = sheet(rows())


def text(properties, top="", **sections):
    lines = [top, *(f"{key}: {{{value}}}" for key, value in (SECTIONS | sections).items()), "properties:"]
    return "\n".join(
        [*lines, *(f"  {name}: {{{keys}}}" for name, keys in properties.items() if keys is not None)]
    )


def terms(files=None, top="", sections=None, **properties):
    properties = {name: f"{limit}, {QUICK}" for name, limit in LIMITS.items()} | properties
    everything = {"terms.yaml": text(properties, top, **(sections or {})), **(files or {})}
    return read_terms("terms.yaml", Memory({name: content.encode() for name, content in everything.items()}))


def keys(name, more="", *, limit=None, source="data.csv", model=QUICK):
    """One property of a bid."""
    parts = (limit or LIMITS[name], model, f"measurements: {source}", more)
    return ", ".join(part for part in parts if part)


def bid(vendor="A", files=None, top="", sections=None, **properties):
    properties = {name: keys(name) for name in LIMITS} | properties
    plan = text(properties, top, material=f"name: Gasket, vendor: {vendor}", **(sections or {}))
    return worked(plan, {"data.csv": DATA, **(files or {})})


@cache
def honest():
    """The same data under a plan that is the terms, assessed with no comparison at all."""
    return bid().result


def checked(own, buyers=None, language="en"):
    """One bid on the terms, as the JSON has it."""
    return compare([own], language, terms=buyers or terms()).result.bids[0]


def listed(found):
    return {each.key.removeprefix("properties."): each for each in found.departures}


def asked(found):
    return [(each.code, each.property, each.blocks) for each in found.requests]
