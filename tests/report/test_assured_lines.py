from plans import worked

from elastolife.report.property.assured import assured_lines
from elastolife.wording import Wording

PLAN = """
    material: {name: Compound}
    service: {temperature: 30}
    properties:
      x: {criterion: {decrease: 50 %}, threshold_times: t.csv}
    """


def test_the_details_give_each_limit_and_the_anchor():
    """tests/r/assured.R: 2,441.9 h at 70 °C, 89.64 kJ/mol, 96,356 h with the oven term, 67,302 h carried."""
    outcome = worked(PLAN, {"t.csv": "temperature,time (h)\n70,3000\n85,800\n100,240"}).workings.limiting
    lines = [text for _, text in assured_lines(outcome.assured)]
    said = " ".join(map(Wording("en").format_field, lines)).replace("\u00a0", " ")
    for words in ("7.67 years, the least of", "10.9 years (allowing", "at 70 °C", "71.7 of the fitted 89.6"):
        assert words in said
    assert all(map(Wording("ko").format_field, lines))
