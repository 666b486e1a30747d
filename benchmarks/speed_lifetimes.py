"""The life-distribution fit beside its peers, in CPU seconds, and whether each reaches the maximum.

    python benchmarks/speed_lifetimes.py [--rows 100000] [--repeats 5] [--small FILE]

Peers that are not installed are skipped: R with `survival`, and `surpyval` and `reliability` in the
Python given by --peer-python. --small takes a CSV of temperature_c, time_h, status, count in place
of the 165 simulated units.
"""

import argparse
import csv
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path

import numpy as np

from elastolife.models.life import kelvin
from elastolife.models.lifetimes.distributions import DISTRIBUTIONS
from elastolife.models.lifetimes.fit import Fit, fit_distribution
from elastolife.models.lifetimes.laws import ARRHENIUS
from elastolife.models.lifetimes.model import AUTO, LifeDistribution, choose, fit_candidates
from elastolife.models.lifetimes.sample import Lifetimes

KELVIN_PER_EV = 11604.518

# Each peer reads (hours, failed, kelvin), and prints its best time, its log-likelihood and Ea/R.
SURVREG = """\
suppressMessages(library(survival)); given <- commandArgs(TRUE); d <- read.table(given[1])
seconds <- min(replicate(as.integer(given[3]), sum(system.time(
  fit <<- survreg(Surv(V1, V2) ~ I(1000 / V3), d, dist = given[2]))[1:2])))
cat(seconds, sprintf("%.6f", fit$loglik[2]), 1000 * coef(fit)[2])
"""
PYTHON_PEER = """
import sys, time, numpy as np
hours, failed, kelvin = np.loadtxt(sys.argv[1]).T
failed, weibull = failed == 1, sys.argv[2] == "weibull"
{setup}
seconds = []
for _ in range(int(sys.argv[3])):
    began = time.process_time(); fit = {fit}; seconds.append(time.process_time() - began)
print("\\n", min(seconds), {answers})
"""
SURPYVAL = PYTHON_PEER.format(
    setup="import surpyval; fitter = surpyval.WeibullAFT if weibull else surpyval.LogNormalAFT",
    fit="fitter.fit(x=hours, Z=(1000 / kelvin)[:, None], c=1 - failed.astype(int))",
    answers="-fit.neg_ll(), -1000 * fit.params[-1]",
)
RELIABILITY = PYTHON_PEER.format(
    setup="from reliability import ALT_fitters as alt\n"
    "fitter = alt.Fit_Weibull_Exponential if weibull else alt.Fit_Lognormal_Exponential",
    fit="fitter(hours[failed], kelvin[failed], hours[~failed], kelvin[~failed], print_results=False,"
    " show_probability_plot=False, show_life_stress_plot=False)",
    answers="fit.loglik, fit.a",
)


def simulate(ovens_c: list[float], units: list[int], distribution: str, stop_h: float) -> Lifetimes:
    oven_c = np.repeat(ovens_c, units)
    errors = DISTRIBUTIONS[distribution].family.quantile(np.random.default_rng(1).random(len(oven_c)))
    life_h = np.exp(-13.5 + 7300 / kelvin(oven_c) + 0.8 * errors)
    end_h = np.where(life_h <= stop_h, life_h, np.inf)
    return Lifetimes(np.minimum(life_h, stop_h), end_h, np.ones(len(oven_c)), oven_c[:, None])


def read(path: Path) -> Lifetimes:
    with path.open(encoding="utf-8") as file:
        rows = [row for row in csv.DictReader(file) for _ in range(int(row["count"]))]
    time_h = np.array([float(row["time_h"]) for row in rows])
    end_h = np.where([row["status"] == "failed" for row in rows], time_h, np.inf)
    return Lifetimes(
        time_h, end_h, np.ones(len(rows)), np.array([[float(row["temperature_c"])] for row in rows])
    )


def best_seconds(work: Callable[[], object], repeats: int) -> float:
    seconds = []
    for _ in range(repeats):
        began = time.process_time()
        work()
        seconds.append(time.process_time() - began)
    return min(seconds)


def fit_rows(sample: Lifetimes, distribution: str) -> Fit:
    """From unsorted rows, as a peer starts."""
    return fit_distribution(sample.merged(), DISTRIBUTIONS[distribution], ARRHENIUS)


def compare(sample: Lifetimes, distribution: str, peers: dict[str, list[str]], repeats: int) -> None:
    fit = fit_rows(sample, distribution)
    ours = best_seconds(partial(fit_rows, sample, distribution), repeats)
    results = {"elastolife": (ours, fit.log_likelihood, fit.coefficients()[0][1])}
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "rows.txt"
        np.savetxt(path, np.column_stack([sample.start_h, sample.failed, kelvin(sample.stress[:, 0])]))
        for name, command in peers.items():
            run = subprocess.run([*command, path, distribution, str(repeats)], capture_output=True, text=True)
            if run.returncode:
                print(f"{name} skipped: {run.stderr.strip()[-100:]}", file=sys.stderr)
            else:
                results[name] = tuple(map(float, run.stdout.split()[-3:]))
    best = max(result[1] for result in results.values())
    for name, (seconds, log_likelihood, activation_k) in results.items():
        reached = "yes" if log_likelihood > best - 1e-3 else f"no, {best - log_likelihood:.3g} short"
        print(
            f"| {sample.specimens:,}, {distribution} | {name} | {seconds:.4f} | {seconds / ours:.1f} "
            f"| {activation_k / KELVIN_PER_EV:.3f} | {reached} |"
        )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--rows", type=int, default=100_000)
    parser.add_argument("--repeats", type=int, default=5)
    parser.add_argument("--small", type=Path)
    parser.add_argument("--peer-python", default=sys.executable)
    given = parser.parse_args()
    in_r = {"survreg": ["Rscript", "-e", SURVREG]} if shutil.which("Rscript") else {}
    in_python = {
        "surpyval": [given.peer_python, "-c", SURPYVAL],
        "reliability": [given.peer_python, "-c", RELIABILITY],
    }
    print("| Units | Program | CPU s | Times ours | Ea (eV) | At the maximum |\n|---|---|--:|--:|--:|---|")
    for distribution in ("weibull", "lognormal"):
        compare(
            simulate([40, 60, 80], [given.rows * 2 // 5] * 2 + [given.rows // 5], distribution, 5000),
            distribution,
            in_r,
            given.repeats,
        )
        small = (
            read(given.small)
            if given.small
            else simulate([10, 40, 60, 80], [30, 100, 20, 15], distribution, 5000)
        )
        compare(small, distribution, in_r | in_python, given.repeats)
    fits = choose(
        fit_candidates(simulate([60, 80, 100], [10] * 3, "weibull", 5000).merged(), ARRHENIUS), AUTO
    )
    model = LifeDistribution(fits, "calibrated", 0.1, (20.0,))
    seconds = best_seconds(lambda: [model.life(t, 0.95) for t in range(10, 60, 5)], given.repeats)
    print(
        f"\nCalibrated bounds at ten temperatures, 30 specimens, {len(fits)} distributions: {seconds:.3f} s"
    )


if __name__ == "__main__":
    main()
