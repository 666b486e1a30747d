"""The time and memory that assessing readings takes, with every cross-check on.

    python benchmarks/speed_readings.py [--readings 100000]

Times the three-property example, then a simulated relaxation rig's log by each method that fits all
ovens at once. Reading the files is included, importing the package is not. Exits 1 if a target is missed.
"""

import argparse
import io
import math
import resource
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
from pypdf import PdfReader
from simulated_readings import OVENS_C, SERVICE_C, arrhenius_scale_h

import elastolife

EXAMPLE = Path(__file__).resolve().parents[1] / "examples" / "iso-11346-study" / "plan.yaml"
SPECIMENS = 3
LOG_PLAN = """format: 1
title: Stress relaxation (simulated data)
material: {{name: Simulated seal}}
test: {{simulated: true}}
service: {{temperature: {service_c}}}
requirement: {{life: 1 year}}
properties:
  sealing_force:
    criterion: {{decrease: 50 %}}
    method: {method}
    measurements: log.csv
"""


def write_log(path: Path, readings: int) -> None:
    """Each specimen has its own initial force (3 %) and rate (8 %); the load cell adds 0.3 % of noise."""
    random = np.random.default_rng(3384)
    lines = ["temperature,time_h,sealing_force (N),specimen"]
    for oven_c in OVENS_C:
        tau = np.linspace(0, 1.2, math.ceil(readings / len(OVENS_C) / SPECIMENS))
        for specimen in range(SPECIMENS):
            force = random.normal(200, 6) * np.exp(-((tau * random.lognormal(0, 0.08)) ** 0.7))
            rows = zip(tau * arrhenius_scale_h(oven_c), force + random.normal(0, 0.6, len(tau)), strict=True)
            lines += [
                f"{oven_c:g},{time_h:.4f},{value:.2f},{oven_c:g}-{specimen + 1}" for time_h, value in rows
            ]
    path.write_text("\n".join(lines), encoding="utf-8")


def timed(plan: Path):
    started = time.process_time()
    assessment = elastolife.assess(elastolife.load_plan(plan))
    return assessment, time.process_time() - started


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--readings", type=int, default=100_000)
    readings = parser.parse_args().readings
    timed(EXAMPLE)
    usual_s = float(np.median([timed(EXAMPLE)[1] for _ in range(5)]))
    print(f"3 properties × 80 readings: {usual_s:.2f} CPU s (target 2)")
    missed = usual_s >= 2
    true_h = arrhenius_scale_h(SERVICE_C) * math.log(2) ** (1 / 0.7)
    with tempfile.TemporaryDirectory() as name:
        write_log(Path(name, "log.csv"), readings)
        for method in ("degradation_path", "superposition"):
            plan = Path(name, "plan.yaml")
            plan.write_text(LOG_PLAN.format(service_c=SERVICE_C, method=method), encoding="utf-8")
            assessment, seconds = timed(plan)
            pages = len(PdfReader(io.BytesIO(elastolife.render_pdf(assessment))).pages)
            peak_mb = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
            life = assessment.properties["sealing_force"].life
            print(
                f"log of {readings:,} readings, {method}: {seconds:.1f} CPU s (target 30), "
                f"peak {peak_mb:.0f} MB with the PDF (target 1,024), {pages} pages; "
                f"estimate {life.estimate_h / true_h:.2f}, lower bound {life.lower_h / true_h:.2f} of true"
            )
            missed |= seconds >= 30 or peak_mb >= 1024
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
