"""A small plan for uploads, and a reader of the pages' forms."""

from html.parser import HTMLParser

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
        self.path, self.text = response.url.path, response.text
        self.fields, self.options, self.errors = {}, {}, {}
        self._select = self._area = self._error = None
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
