"""How often the 95 % lower bound from readings holds, and how often a sound study is blocked.

    python benchmarks/coverage_readings.py [--studies 1000] [--only TEXT]

Each simulated test is fitted by the plan's method exactly as `elastolife analyze` fits it. Coverage is
counted among the studies that draw no blocking finding. Exits 1 if a row covers under 93 % or blocks
over 3 % with no warning in its report; a row above 99 % errs on the safe side, and is marked.
"""

import argparse
import sys
import time
import zlib
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

import numpy as np
from simulated_readings import SERVICE_C, TRUTHS, Design, wlf_scale_h

from elastolife.assessment.inputs import load
from elastolife.assessment.methods import run
from elastolife.assessment.outcome import study_of
from elastolife.assessment.service import Service
from elastolife.plan.bundle import Memory

B10_Z = 1.2815516


@dataclass(frozen=True)
class Scenario:
    design: Design
    keys: dict[str, str] = field(default_factory=dict)
    """Of the property in the plan."""

    @property
    def is_warned_of(self) -> bool:
        """The method does not suit the design, and its report says how often the bound then holds."""
        return self.keys.get("method") == "power_law" and self.design.effect == "specimen"

    @property
    def name(self) -> str:
        design, keys = self.design, ", ".join(f"{key}: {value}" for key, value in self.keys.items())
        truth = design.truth + ", proportional scatter" * design.proportional
        return f"{keys} | {truth} | {'halfway' if design.halfway else 'past'} | {design.effect}"


def scenarios() -> Iterator[Scenario]:
    effects = ("none", "withdrawal")
    for truth in TRUTHS:
        for path in (truth, "auto"):
            yield from (Scenario(Design(truth, h, e), {"path": path}) for h in (False, True) for e in effects)
    for truth in ("stretched", "saturating", "drifting"):
        yield Scenario(Design(truth, effect="specimen"), {"path": "auto"})
        yield from (Scenario(Design(truth, effect=e), {"path": "auto", "percentile": "B10"}) for e in effects)
    for truth in ("logistic", "stretched", "saturating"):
        for halfway in (False, True):
            yield Scenario(Design(truth, halfway, "withdrawal", proportional=True), {"path": "auto"})
    for halfway in (False, True):
        yield from (
            Scenario(Design("power", halfway, e), {"method": "power_law"}) for e in (*effects, "specimen")
        )
    for truth in ("stretched", "saturating", "root_time"):
        yield from (Scenario(Design(truth, effect=e), {"method": "superposition"}) for e in effects)
    yield Scenario(Design("stretched", effect="specimen"), {"method": "superposition"})
    wlf = {"method": "superposition", "shift": "wlf"}
    yield from (Scenario(Design("stretched", False, e, wlf_scale_h), wlf) for e in effects)


def study_for(scenario: Scenario, rows: list[tuple[float, float, float, str]]):
    """The study that the product makes of a plan and a sheet."""
    truth, labelled = TRUTHS[scenario.design.truth], scenario.design.effect == "specimen"
    name = "strength" if truth.start else "compression_set"
    lines = [("temperature", "time_h", name, "specimen"), *rows]
    sheet = "\n".join(",".join(map(str, line[: 3 + labelled])) for line in lines)
    keys = {"criterion": truth.criterion, "measurements": "readings.csv", **scenario.keys}
    plan = {
        "format": 1,
        "material": {"name": "simulated"},
        "service": {"temperature": SERVICE_C},
        "properties": {name: keys},
    }
    inputs = load("plan.yaml", Memory({"plan.yaml": str(plan).encode(), "readings.csv": sheet.encode()}))
    return study_of(inputs.plan, name, inputs.data[name], Service(SERVICE_C))


def simulate(scenario: Scenario, studies: int) -> tuple[float, float, float, Counter[str]]:
    """How often each bound held, the median of the lower one over the true life, and what blocked."""
    random = np.random.default_rng(zlib.crc32(scenario.name.encode()))
    true_h = scenario.design.life_h(B10_Z if "percentile" in scenario.keys else 0.0)
    study = study_for(scenario, scenario.design.readings(random)).as_refit()  # skips only notes and figures
    lives, blocks = [], Counter()
    for _ in range(studies):
        values = np.array([row[2] for row in scenario.design.readings(random)])
        fit = run(study.subject.method, replace(study, table=replace(study.table, value=values)))
        if blocking := [each.code for each in fit.findings if each.severity == "blocking"]:
            blocks[blocking[0]] += 1
        else:
            lives.append(fit.model.life(SERVICE_C, study.confidence))
    lower, upper = np.array([(life.lower_h, life.upper_h) for life in lives]).T / true_h
    return float(np.mean(lower <= 1)), float(np.mean(upper >= 1)), float(np.median(lower)), blocks


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--studies", type=int, default=1000)
    parser.add_argument("--only", default="", help="run the rows whose first four cells hold this text")
    arguments = parser.parse_args()
    print("| Plan | True path | Readings | Effect | Lower holds | Upper holds | Lower / true | Blocked | |")
    print("|---" * 9 + "|")
    missed = False
    for scenario in (each for each in scenarios() if arguments.only in each.name):
        lower, upper, ratio, blocks = simulate(scenario, arguments.studies)
        blocked = blocks.total() / arguments.studies
        misses = lower < 0.93 or blocked > 0.03
        missed |= misses and not scenario.is_warned_of
        mark = f"missed {dict(blocks)}" if misses else "safe side" if lower > 0.99 else ""
        print(
            f"| {scenario.name} | {lower:.1%} | {upper:.1%} | {ratio:.2f} | {blocked:.1%} | {mark} |",
            flush=True,
        )
    print(f"\n{arguments.studies} studies a row, {time.process_time():.0f} CPU seconds")
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
