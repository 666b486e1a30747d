"""A material's lots over time, as HTML."""

from markupsafe import Markup

from elastolife.archive import Archive
from elastolife.web.rendering import render
from elastolife.wording import Wording

_MOST_ROWS = 500


def lots_html(archive: Archive, material: str, vendor: str | None, language: str) -> str:
    from elastolife.report.blocks import table_block
    from elastolife.report.figures import draw
    from elastolife.workflows import lots as workflow

    lots = workflow.history(archive, material, vendor)[-_MOST_ROWS:]
    chart = workflow.chart(lots)
    return render(
        "lots_shown.html",
        language,
        caption=chart and chart.caption,
        drawing=chart and Markup(draw(chart, Wording(language))),
        table=table_block(workflow.table(lots)),
        refs=[each.ref for each in reversed(lots)],
    )
