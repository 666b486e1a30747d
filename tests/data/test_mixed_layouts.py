"""One study, cut into sheets or files and kept in random mixtures of every layout, reads back the same."""

from dataclasses import dataclass
from datetime import date, timedelta

from data.sheets import WORKBOOKS, delimited, plan_of, readings
from hypothesis import HealthCheck, given, note, settings
from hypothesis import strategies as st

from elastolife.data.excerpt import excerpts
from elastolife.data.parse.reading import read_table
from elastolife.data.sheet_grid import grid

START = date(2026, 3, 2)
WORDS = [
    {
        "oven": "Temperature",
        "time": "Time",
        "value": "Elongation",
        "other": "Hardness",
        "specimen": "Specimen",
        "condition": "Condition",
        "property": "Property",
        "unaged": "Unaged",
        "before": "before",
        "after": "after",
        "date_in": "Date in",
        "date_out": "Date out",
        "line": "Original values:",
        "title": "Temperatures in {}",
        "statistics": ["Mean", "Coefficient of variation", "Retention (%)", "Uncertainty"],
        "who": "Operator",
        "units": {"h": "h", "d": "days"},
        "mark": "×",
    },
    {
        "oven": "온도",
        "time": "노화 시간",
        "value": "신장률",
        "other": "경도",
        "specimen": "시편",
        "condition": "노화조건",
        "property": "항목",
        "unaged": "초기",
        "before": "노화 전",
        "after": "노화 후",
        "date_in": "투입일",
        "date_out": "취출일",
        "line": "초기값:",
        "title": "온도 단위: {}",
        "statistics": ["평균", "변동계수", "유지율(%)", "불확도"],
        "who": "시험자",
        "units": {"h": "시간", "d": "일"},
        "mark": " / ",
    },
]


@dataclass
class Style:
    """What one laboratory does in all its sheets."""

    words: dict
    degrees: str
    unit: str
    has_unit_in_title: bool
    statistics: list
    has_operator: bool
    unaged: str
    """rows, before, line or sheet."""

    def oven(self, oven):
        return oven * 9 // 5 + 32 if self.degrees == "°F" else oven

    def time(self, hours):
        return hours // 24 if self.unit == "d" else hours

    def text(self, oven, hours, roles, mark=None):
        """Such as "70°C×168h", with only the `roles` asked for."""
        if not hours:
            return self.words["unaged"]
        parts = {
            "oven": f"{self.oven(oven)}{self.degrees}",
            "time": f"{self.time(hours)}{self.words['units'][self.unit]}",
        }
        return (mark or self.words["mark"]).join(parts[role] for role in roles)

    def header(self, role):
        if role == "oven" and self.has_unit_in_title:
            return self.words[role]
        return f"{self.words[role]} ({self.degrees if role == 'oven' else self.words['units'][self.unit]})"

    def cell(self, oven, hours, role):
        return self.time(hours) if role == "time" else self.oven(oven) if hours else "RT"


def as_columns(style, roles, oven, hours):
    return {style.header(role): style.cell(oven, hours, role) for role in roles}


def as_one_column(style, roles, oven, hours):
    return {style.words["condition"]: style.text(oven, hours, roles)}


def as_dates(style, roles, oven, hours):
    dates = {style.words["date_in"]: str(START), style.words["date_out"]: str(START + timedelta(hours=hours))}
    own = as_columns(style, [role for role in roles if role == "oven"], oven, hours)
    return own | (dates if "time" in roles else {})


def long_table(style, study, roles, unaged, conditions, is_coded=False):
    words, rows = style.words, []
    for oven, hours, values in study:
        for n, value in enumerate(values, 1):
            code = f"{style.text(oven, hours, roles, '-')}-{n}"
            row = (
                {words["specimen"]: code}
                if is_coded
                else {**conditions(style, roles, oven, hours), words["specimen"]: n}
            )
            if style.unaged == "before":
                row[f"{words['value']} {words['before']} (%)"] = unaged[n - 1]
            row[
                f"{words['value']} {words['after']} (%)"
                if style.unaged == "before"
                else f"{words['value']} (%)"
            ] = value
            rows.append(row | ({words["who"]: "AB"[n % 2]} if style.has_operator else {}))
        last = [key for key in rows[-1] if key.startswith(words["value"])][-1]
        rows += [{words["specimen"]: word, last: 9.5} for word in style.statistics if not is_coded]
    return [[*rows[0]], *([row.get(key, "") for key in rows[0]] for row in rows)]


def coded_table(style, study, roles, unaged, conditions):
    return long_table(style, study, roles, unaged, conditions, is_coded=True)


def specimens_across(style, study, roles, unaged, conditions):
    keys = [conditions(style, roles, oven, hours) for oven, hours, _ in study]
    header = [*keys[0], "#1", "#2", "#3", *style.statistics[:1]]
    return [
        header,
        *(
            [*key.values(), *values, *[9.5] * len(style.statistics[:1])]
            for key, (_, _, values) in zip(keys, study, strict=True)
        ),
    ]


def specimens_down(style, study, stub):
    rows = [[*stub(n), *(values[n - 1] for _, _, values in study)] for n in (1, 2, 3)]
    return rows + [[*[""] * (len(stub(1)) - 1), word, *[9.5] * len(study)] for word in style.statistics]


def conditions_across(style, study, roles, unaged, conditions):
    header = [style.words["specimen"], *(style.text(oven, hours, roles) for oven, hours, _ in study)]
    return [header, *specimens_down(style, study, lambda n: [n])]


def labelled_rows(style, study, roles, unaged, conditions):
    header = [
        [style.header(role), *(style.cell(oven, hours, role) for oven, hours, _ in study)] for role in roles
    ]
    return [*header, *specimens_down(style, study, lambda n: [f"#{n}"])]


def properties_down(style, study, roles, unaged, conditions):
    words = style.words
    header = [
        words["property"],
        words["specimen"],
        *(style.text(oven, hours, roles) for oven, hours, _ in study),
    ]
    other = [words["other"], 1, *[61] * len(study)]
    return [header, other, *specimens_down(style, study, lambda n: [words["value"] if n == 1 else "", n])]


@st.composite
def studies(draw):
    """The unaged readings, and the withdrawals as (oven, hours, values). No two readings are alike."""
    ovens = draw(st.lists(st.sampled_from([70, 85, 100, 125]), min_size=2, max_size=3, unique=True))
    times = draw(st.lists(st.sampled_from([72, 168, 336, 1344]), min_size=2, max_size=3, unique=True))
    cells = [(oven, hours) for oven in ovens for hours in times]
    return [498.5, 503.5, 511.5], [
        (*cell, [470.5 - 20 * n - 3 * k for k in range(3)]) for n, cell in enumerate(cells)
    ]


def drawn_sheets(draw, unaged, study):
    """The tables by the name of their sheet or file, and whether they stand one below another instead."""
    cut = draw(st.sampled_from([(), ("oven",), ("oven",), ("time",), ("oven", "time")]))
    roles = [role for role in ("oven", "time") if role not in cut]
    wide = [conditions_across, properties_down, *([labelled_rows] if "time" in roles else [])]
    layout = draw(st.sampled_from([long_table, specimens_across, *([coded_table, *wide] if roles else [])]))
    conditions = draw(st.sampled_from([as_columns, as_one_column, as_dates])) if roles else as_columns
    places = [
        "sheet",
        *(["before"] if layout in (long_table, coded_table) else []),
        *(["rows"] if "time" in roles else []),
    ]
    words = draw(st.sampled_from(WORDS))
    style = Style(
        words,
        draw(st.sampled_from(["°C", "°F"])),
        draw(st.sampled_from(["h", "d"])),
        draw(st.booleans()),
        words["statistics"][: draw(st.integers(0, 4))],
        draw(st.booleans()),
        draw(st.sampled_from(places + ["line"] * (layout is not properties_down))),
    )
    groups = {}
    for oven, hours, values in study:
        groups.setdefault(style.text(oven, hours, cut, " ") or "Data", []).append((oven, hours, values))
    sheets = {}
    for name, own in groups.items():
        top = [[words["title"].format(style.degrees)], []] if style.has_unit_in_title else []
        top += [[words["line"], *unaged], []] if style.unaged == "line" else []
        own = [(None, 0, unaged), *own] if style.unaged == "rows" else own
        sheets[name] = top + layout(style, own, roles, unaged, conditions)
    if style.unaged == "sheet":
        sheets[words["unaged"]] = [
            [words["specimen"], f"{words['value']} (%)"],
            *map(list, enumerate(unaged, 1)),
        ]
    return sheets, bool(cut) and style.unaged in ("rows", "before") and not style.has_unit_in_title


@settings(
    max_examples=200, derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
@given(st.data(), studies(), st.sampled_from(["files", "blocks", "titles", "xlsx", "xlsx", "xls"]))
def test_any_mixture_of_layouts_gives_the_same_readings(data, study, form):
    sheets, may_stack = drawn_sheets(data.draw, *study)
    note("\n\n".join(f"{name}\n{delimited(rows, '|')}" for name, rows in sheets.items()))
    if form == "blocks" and may_stack:
        files = {"lab": delimited([row for name, rows in sheets.items() for row in [[name], *rows, []]])}
    elif form == "titles":
        files = {
            "lab": WORKBOOKS["xlsx"](
                {f"Sheet{n}": [[name], [], *rows] for n, (name, rows) in enumerate(sheets.items(), 1)}
            )
        }
    elif form in WORKBOOKS:
        files = {"lab": WORKBOOKS[form](sheets)}
    else:
        files = {f"{name}.csv": delimited(rows) for name, rows in sheets.items()}
    expected = sorted(
        (oven, hours, x) for oven, hours, values in [(0, 0, study[0]), *study[1]] for x in values
    )

    def read(files):
        plan = plan_of({"elongation": {"measurements": [*files]}}, files)
        table = read_table(plan.properties["elongation"], ())
        assert sorted((oven or 0, hours, x) for oven, hours, x in readings(table)) == expected
        assert {doubt.key for doubt in table.reading.doubts} <= {"finding.row_not_numbered"}
        return plan, table

    plan, table = read(files)
    read(excerpts(plan))
    for name in files:
        cells = [
            cell
            for sheet in grid(name, plan.bundle.files[name], [table])
            for _, row in sheet.rows
            for cell in row
        ]
        assert {cell.text for cell in cells if cell.reason == "unexplained"} <= {"A", "B"}
