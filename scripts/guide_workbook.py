"""The simulated workbook of the tutorial, laid out as a laboratory would keep it."""

import math
import random
from datetime import datetime
from pathlib import Path

import xlsxwriter

WORDS = {
    "en": {
        "sheet": "Elongation",
        "title": "Gasket compound: elongation at break (%)",
        "remark": "Note: simulated data",
        "headers": ("Oven (°C)", "Time (h)", "#1", "#2", "#3", "Mean"),
        "unaged": "unaged",
    },
    "ko": {
        "sheet": "신장률",
        "title": "개스킷 고무 열노화시험: 신장률 (%)",
        "remark": "※ 모의 데이터",
        "headers": ("노화온도 (°C)", "노화시간 (h)", "시편1", "시편2", "시편3", "평균"),
        "unaged": "초기",
    },
}
WITHDRAWALS_H = {
    80: (504, 1008, 2016, 3024, 4032),
    95: (168, 336, 504, 840, 1176),
    110: (48, 96, 168, 240, 336),
}
TORN_CELL = "D11"
"""The specimen that the tutorial leaves out."""


def elongation(oven_c: float, time_h: float) -> float:
    """It halves in 3,000 h at 80 °C, and ages with 90 kJ/mol."""
    speed = math.exp(90_000 / 8.314 * (1 / 353.15 - 1 / (oven_c + 273.15)))
    return 450 * 0.5 ** (time_h * speed / 3000)


def write_workbook(path: Path, language: str) -> None:
    words, scatter = WORDS[language], random.Random(1)
    rows = [(words["unaged"], 0, 450.0)]
    rows += [(oven, time, elongation(oven, time)) for oven, times in WITHDRAWALS_H.items() for time in times]
    with xlsxwriter.Workbook(path) as book:
        book.set_properties({"created": datetime(2026, 1, 1)})  # The same bytes at every run.
        sheet, bold = book.add_worksheet(words["sheet"]), book.add_format({"bold": True})
        sheet.set_column("A:B", 14)
        sheet.write("A1", words["title"], bold)
        sheet.write("A2", words["remark"])
        sheet.write_row("A3", words["headers"], bold)
        for row, (oven, time_h, true) in enumerate(rows, 4):
            values = [
                round(true + scatter.gauss(0, 8) - 110 * (f"{column}{row}" == TORN_CELL)) for column in "CDE"
            ]
            sheet.write_row(f"A{row}", (oven, time_h, *values, round(sum(values) / 3)))
