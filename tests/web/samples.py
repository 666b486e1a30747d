"""A small plan for uploads, and a reader of the pages' forms."""

import io
import math
import re
from html.parser import HTMLParser

import openpyxl

# Each 10 K halves the time, give or take.
TIMES = "temperature (°C),time (h)\n80,2050\n90,980\n100,510\n110,245\n"
PLAN = """\
title: {title}
report: {{laboratory: Test laboratory, approved_by: Approver}}
material: {{name: Gasket, vendor: {vendor}}}
service: {{temperature: 40}}
requirement: {{life: 1 year}}
properties:
  elongation:
    criterion: {{decrease: 50 %}}
    threshold_times: {file}
"""


def plan(title="Gasket study", vendor="Vendor A", file="times.csv"):
    return PLAN.format(title=title, vendor=vendor, file=file)


def upload(text=None, files=None):
    files = {"times.csv": TIMES} if files is None else files
    parts = [("plan", ("plan.yaml", (text or plan()).encode()))]
    return parts + [("files", (name, content.encode())) for name, content in files.items()]


def codes(response):
    return [problem["code"] for problem in response.json()["problems"]]


class Page(HTMLParser):
    """What a browser without scripts would post from a page, and the messages beside its fields."""

    def __init__(self, response):
        super().__init__()
        self.path, self.text, self.status = response.url.path, response.text, response.status_code
        self.fields, self.options, self.errors = {}, {}, {}
        self._select = self._area = self._error = None
        assert "Formatted(" not in self.text and "Phrase(" not in self.text
        self.feed(response.text)

    def handle_starttag(self, tag, attrs):
        attrs = dict(attrs)
        name, kind = attrs.get("name"), attrs.get("type")
        if tag == "input" and kind != "file" and (kind != "checkbox" or "checked" in attrs):
            self.fields[name] = attrs.get("value", "on")
        if tag == "option" and self._select:
            self.options.setdefault(self._select, []).append(attrs["value"])
            if "selected" in attrs or self._select not in self.fields:
                self.fields[self._select] = attrs["value"]
        if tag == "select":
            self._select = name
        if tag == "textarea":
            self._area, self.fields[name] = name, ""
        if tag == "div" and attrs.get("class") == "error":
            self._error = attrs["id"].removesuffix("-error")

    def handle_endtag(self, tag):
        self._select = None if tag == "select" else self._select
        self._area = None if tag == "textarea" else self._area
        self._error = None if tag == "div" else self._error

    def handle_data(self, data):
        if self._area:
            self.fields[self._area] += data.removeprefix("\n").replace("\n", "\r\n")
        if self._error is not None:
            self.errors[self._error] = self.errors.get(self._error, "") + data

    @property
    def entries(self):
        """The id of each property, in order."""
        return [name.removesuffix(".name") for name in self.fields if ".p" in name and name.endswith(".name")]

    def named(self, ending):
        """The one field whose name ends so."""
        (name,) = [name for name in self.fields if name.endswith(f".{ending}")]
        return name


def begin(client, files, **options):
    parts = [
        ("files", (name, each.encode() if isinstance(each, str) else each)) for name, each in files.items()
    ]
    return Page(client.post("/studies", files=parts, **options))


def send(client, page, fields=None, entries=(), action="read", files=None, sheet=None, **options):
    """Posts the form of `page`. `sheet` holds fields of its only sheet, by the ends of their names."""
    data = page.fields | (fields or {}) | {"action": action}
    data |= {page.named(key): value for key, value in (sheet or {}).items()}
    for id, values in zip(page.entries, entries, strict=False):
        data |= {f"{id}.{key}": value for key, value in values.items()}
    return Page(client.post(page.path, data=data, files=files, **options))


def home_of(page):
    """The address of the page's study."""
    return "/".join(page.path.split("/")[:3])


def newest(client, page):
    studies, id = client.service.studies, page.path.split("/")[2]
    return studies.snapshot(id, studies.get(id).last.revision)


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, text in sheets.items():
        sheet = book.create_sheet(name)
        for line in text.splitlines():
            sheet.append([float(each) if re.fullmatch(r"[\d.]+", each) else each for each in line.split(",")])
    book.save(buffer := io.BytesIO())
    return buffer.getvalue()


def readings(weeks, header="elongation (%)"):
    """Simulated: a first-order fall that doubles its rate every 10 K, with three specimens a withdrawal."""
    lines = [f"temperature (°C),time (h),{header}", *(f"23,0,{value}" for value in (396, 400, 404))]
    for oven_c in (80, 90, 100):
        for week in weeks:
            mean = 400 * math.exp(-0.09 * week * 2 ** ((oven_c - 80) / 10))
            lines += [
                f"{oven_c},{168 * week},{mean + error:.1f}" for error in (-3 - week % 2, 1, 3 + week % 3)
            ]
    return "\n".join(lines) + "\n"
