"""Simulated readings of a property that decays from 400 and fails at 200, and plans for them."""

import math

import numpy as np

SLOPE_K = 10_000.0
HEAD = "temperature (°C),time (h),value"


def life_h(temperature_c, rate=1.0):
    """2,000 h at 70 °C."""
    return 2000 / rate * math.exp(SLOPE_K * (1 / (temperature_c + 273.15) - 1 / 343.15))


def rows(seed, *, label=None, rate=1.0, start=400, ovens_c=(70, 85, 100), scatter=0.02, unaged=True):
    """Three specimens at each of five times, which run to 1.5 lives of a lot whose rate is 1."""
    random, end = np.random.default_rng(seed), "" if label is None else f",{label}"
    lines = [f"23,0,{start * math.exp(scatter * random.normal()):.1f}{end}" for _ in range(3 * unaged)]
    for oven_c in ovens_c:
        for share in (0.2, 0.5, 0.8, 1.1, 1.5):
            time_h = round(share * life_h(oven_c))
            mean = start * 0.5 ** (time_h / life_h(oven_c, rate))
            lines += [
                f"{oven_c},{time_h},{mean * math.exp(scatter * random.normal()):.1f}{end}" for _ in range(3)
            ]
    return lines


def sheet(column, *groups):
    return {
        "a.csv": "\n".join(
            [f"{HEAD},{column}" if column else HEAD, *(line for each in groups for line in each)]
        )
    }


def plan(
    *,
    service="temperature: 40",
    requirement="",
    keys="",
    criterion="{decrease: 50 %}",
    data="measurements: a.csv",
    format=2,
):
    return f"""
        format: {format}
        material: {{name: X}}
        service: {f"{{{service}}}" if service else ""}
        requirement: {{{requirement}}}
        properties:
          x: {{criterion: {criterion}, {data}, {keys}}}
    """
