"""A property's data as a typed table."""

import csv
import io
import re
from collections.abc import Sequence
from typing import Any

import numpy as np

from elastolife.data import tables
from elastolife.plan import quantities as q
from elastolife.plan.known import fold_name
from elastolife.plan.resolved import Property, Source
from elastolife.problems import Place, refusal


class Columns:
    def __init__(self, source: Source) -> None:
        self.source, self.file = source, source.file or source.document.file
        rows = source.spec.rows or list(csv.DictReader(io.StringIO(source.content.decode("utf-8-sig"))))
        self.headers = list(dict.fromkeys(key for row in rows for key in row))
        self.rows = rows
        self.numbers = np.arange(len(rows)) + (2 if source.file else 1)
        self.read: list[tables.ColumnRead] = []

    def find(self, role: str) -> str | None:
        named = (header for header in self.headers if fold_name(header).startswith(fold_name(role)))
        return self.source.spec.columns.get(role) or next(named, None)

    def get(self, role: str, convert: Any, header: str | None = None, *, blank: float = np.nan) -> Any:
        header = header or self.find(role) or ""
        match = re.search(r"\((.*)\)|_([a-z]+)$", header)
        unit = self.source.spec.units.get(role) or (match[1] or match[2] if match else "")
        self.read.append(tables.ColumnRead(role, header, unit or None))
        values = []
        for number, row in zip(self.numbers, self.rows, strict=True):
            try:
                values.append(convert(row[header], unit) if row.get(header) else blank)
            except q.BadValue as error:
                raise refusal(error.code, Place(self.file, row=int(number)), **error.values) from None
        return np.array(values)

    def common(self, temperature_c: Any) -> dict[str, Any]:
        form = "csv" if self.source.file else "inline"
        reading = tables.Reading(file=self.file, format=form, columns=(*self.read,), rows_used=len(self.rows))
        return {"row": self.numbers, "temperature_c": temperature_c, "reading": reading}


def hours(text: str, unit: str) -> float:
    return q.time_h(text if q.split(text)[1] else f"{text} {unit}")


def celsius(text: str, unit: str) -> float:
    return q.temperature_c(text if q.split(text)[1] else f"{text} {unit}")


def number(text: str, _: str) -> float:
    return q.split(text)[0]


def read_table(found: Property, ovens_c: Sequence[float]) -> tables.Table:
    """The data of a property, in hours and °C."""
    sheet = Columns(found.source)
    oven = sheet.get("temperature", celsius)
    if found.kind == "rates":
        rate = sheet.get("rate", lambda text, unit: q.number(text) / q.HOURS_PER[unit.split("/")[-1]])
        return tables.Rates(rate_per_h=rate, **sheet.common(oven))
    if found.kind == "threshold_times":
        time = sheet.get("time", hours)
        level = sheet.get("level", number) if sheet.find("level") else None
        return tables.ThresholdTimes(time_h=time, is_limit=time < 0, level=level, **sheet.common(oven))
    if found.kind == "lifetimes":
        if sheet.find("start"):
            start, end = sheet.get("start", hours, blank=0.0), sheet.get("end", hours, blank=np.inf)
        else:
            start = sheet.get("time", hours)
            end = np.where(sheet.get("status", lambda text, _: text == "failed"), start, np.inf)
        count = sheet.get("count", number) if sheet.find("count") else np.ones(len(oven))
        stresses = {s: oven if s == "temperature" else sheet.get(s, number) for s in found.spec.stresses}
        return tables.Lifetimes(
            start_h=start, end_h=end, count=count.astype(int), stresses=stresses, **sheet.common(oven)
        )
    time = sheet.get("time", hours)
    value = sheet.get("value", number, sheet.find("value") or sheet.headers[-1])
    specimen = sheet.get("specimen", lambda text, _: text) if sheet.find("specimen") else None
    oven = np.where(time == 0, np.nan, oven)
    return tables.Measurements(time_h=time, value=value, specimen=specimen, **sheet.common(oven))
