"""Plans with no data yet, for tests."""

import csv
import io
import math

from elastolife.plan.bundle import Memory
from elastolife.schedule.brief import read_brief
from elastolife.schedule.proposal import propose

HALVED = "criterion: {decrease: 50 %}"
GUESSES = {
    "activation_energy": "85 kJ/mol",
    "expected_life": "30 years",
    "scatter": "5 %",
    "hottest_oven": "110",
    "time_available": "6 months",
}


def plan_of(properties=f"elongation: {{{HALVED}, measurements: d.csv}}", top="", life="15 years", **guesses):
    schedule = ", ".join(f"{key}: {value}" for key, value in (GUESSES | guesses).items())
    service = "" if "service:" in top else "service: {temperature: 30}\n"
    return (
        f"material: {{name: Rubber}}\n{service}requirement: {{life: {life}}}\n"
        f"schedule: {{{schedule}}}\nproperties: {{{properties}}}\n{top}\n"
    )


def proposed(plan):
    return propose(read_brief("plan.yaml", Memory({"plan.yaml": plan.encode()})))


def life_h(oven_c):
    """Of the guessed material: 30 years at 30 °C, and 85 kJ/mol."""
    return 30 * 8766 * math.exp(85_000 / 8.314462618 * (1 / (oven_c + 273.15) - 1 / 303.15))


def rows_of(sheet):
    return list(csv.reader(io.StringIO(sheet.decode("utf-8-sig"))))


def filled(sheet, *results):
    """The sheet with its last columns filled by `results`, each from the row's cells and number."""
    header, *rows = rows_of(sheet)
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(header)
    for number, row in enumerate(rows):
        writer.writerow([*row[: -len(results)], *(result(row, number) for result in results)])
    return text.getvalue()


def lives_spent(row):
    oven, time_h = (cell.split()[0] for cell in row[:2])
    return 0.0 if oven == "RT" else float(time_h) / life_h(float(oven))


def halving(row, number):
    return round(400 * 0.5 ** lives_spent(row) + 6 * math.sin(number * 2.4), 1)
