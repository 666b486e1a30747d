"""A material's lots over time: one chart and its table, for the terminal and for the archive's page."""

from collections.abc import Callable, Sequence
from datetime import date

from elastolife.archive import Archive, Filters
from elastolife.archive.lots import LotResult, lots_of
from elastolife.assessment.exhibits import Axis, Chart, Column, Curve, Grid, Layer, Points, Rule
from elastolife.problems import refusal, suggestion
from elastolife.wording import phrase

_MOST_DRAWN = 60
_MOST_NAMED = 10

_FIGURES: dict[str, Callable[[LotResult], float | None]] = {
    "speed": lambda each: each.speed,
    "limit_used": lambda each: each.limit_used and 100 * each.limit_used,
    "shown_life": lambda each: each.shown_life_h,
}
"""The chart shows the first of these that any lot has."""
_COLUMNS = (
    ("number", "label.number", None),
    ("issued", "label.issued", None),
    ("vendor", "label.vendor", None),
    ("lot", "label.lot", None),
    ("shown_life_h", "front.shown", "floor"),
    ("limit_used", "lot_history.limit_used", "pct0"),
    ("speed", "lot_check.column.speed", "s2"),
    ("answer", "lot_history.answer", "@lot_check.answer"),
    ("verdict", "front.verdict", "@verdict"),
)


def history(archive: Archive, material: str, vendor: str | None = None) -> list[LotResult]:
    """`material` is the whole name, apart from case and spaces."""
    records = archive.list(Filters(material=material, vendor=vendor)).records
    if not (lots := lots_of(records, material)):
        names = {name for each in records if (name := each.joined("material")) and name != material}
        raise refusal("no_lots", value=material, hint=suggestion(material, sorted(names)) if names else "")
    return lots


def chart(lots: Sequence[LotResult]) -> Chart | None:
    """In the order of issue at equal steps, as on a control chart, since several lots may share a day."""
    for kind, figure in _FIGURES.items():
        if drawn := [(each, y) for each in lots if (y := figure(each)) is not None][-_MOST_DRAWN:]:
            return _chart(kind, drawn)
    return None


def _chart(kind: str, drawn: Sequence[tuple[LotResult, float]]) -> Chart:
    layers: list[Layer] = []
    for series, vendor in enumerate(dict.fromkeys(each.vendor for each, _ in drawn)):
        own = [(at, each, y) for at, (each, y) in enumerate(drawn) if each.vendor == vendor]
        for at, each, y in own if kind == "speed" else ():
            layers.append(Curve([at, at], [each.speed_lower or y, each.speed_upper or y], series=series))
        layers.append(Points([at for at, _, _ in own], [y for _, _, y in own], vendor, series))
    if kind == "speed":
        layers += [
            Rule("y", 1, phrase("lot_check.chart.qualified"), quiet=True),
            Rule("y", 2, phrase("lot_check.chart.faster")),
        ]
    elif kind == "limit_used":
        layers.append(Rule("y", 100, phrase("acceptance.column.limit")))
    step = -(-len(drawn) // _MOST_NAMED)
    ticks = [(float(at), (each.lot or each.number)[:12]) for at, (each, _) in enumerate(drawn)][::-step]
    first, last = (date.fromisoformat(each.issued) for each in (drawn[0][0], drawn[-1][0]))
    label = phrase(f"lot_history.axis.{kind}")
    return Chart(
        phrase(f"lot_history.caption.{kind}"),
        Axis(
            phrase("lot_history.axis.lots", first=first, last=last),
            ticks=ticks[::-1],
            limits=(-0.5, len(drawn) - 0.5),
        ),
        Axis(label, "log" if kind == "speed" else "log_time" if kind == "shown_life" else "linear"),
        layers,
    )


def table(lots: Sequence[LotResult]) -> Grid:
    """Newest first, with only the columns that hold something."""
    newest = lots[::-1]
    filled = [each for each in _COLUMNS if any(getattr(lot, each[0]) is not None for lot in newest)]
    return Grid(
        phrase("lot_history.caption.table"),
        [Column(phrase(header), format) for _, header, format in filled],
        [[getattr(lot, field) for field, _, _ in filled] for lot in newest],
        [place for place, lot in enumerate(newest) if lot.verdict == "fail"],
    )
