from pdfs import pages_of
from plans import YEAR_H, assessed

import elastolife


def test_page_1_rounds_the_shown_life_and_the_lower_bound_down():
    """The fender's times, stretched so that R's lower bound of 42,447.5 h becomes 4.848 years."""
    stretch = 4.848 * YEAR_H / 42447.5055
    times = {80: 727.5, 90: 433.8, 100: 136.1, 110: 97.9, 120: 50.0}
    plan = """
        material: {name: Compound}
        service: {temperature: 20}
        requirement: {life: 4 years, rule: lower_bound}
        properties:
          x: {criterion: {decrease: 20 %}, threshold_times: t.csv}
        """
    sheet = "temperature,time_h\n" + "".join(f"{c},{stretch * hours}\n" for c, hours in times.items())
    page = pages_of(elastolife.render_pdf(assessed(plan, {"t.csv": sheet})))[0]
    assert "4.84 years" in page
    assert "4.85 years" not in page
