lot_check:
  headline:
    as_qualified: The lot ages as qualified.
    faster: The lot ages faster than the one that was qualified, so the qualified life does not hold for it.
    too_short: The test is too short to tell whether the lot ages as qualified.
    cannot_tell: This test cannot tell whether the lot ages as qualified.
    several: "Lots: {answers}."
    of_lot: "{lot} {answer:@lot_check.phrase}"
  phrase:
    as_qualified: ages as qualified
    faster: ages faster
    cannot_tell: cannot be told from this test
  answer:
    as_qualified: As qualified
    faster: Faster
    cannot_tell: Cannot tell
  brief:
    too_short: Too short to tell
    far_below: Far less aged
    medium: Another medium
    oven: Outside the ovens
    too_long: Beyond the readings
    unaged: No unaged readings
    unit: Another unit
  reason:
    too_short: >-
      The test is too short or too scattered: it would catch a lot that ages twice as fast only
      {power:pct0} of the time.
    far_below: >-
      It has aged far less than the qualified material would. It may be another material, or the oven may have
      been too cool. Check the oven's record.
    medium: The qualified study was run in another medium.
    oven: The qualified study shows ageing only from {coolest_c:temp} to {hottest_c:temp}.
    too_long: The test ages the material further than any reading of the qualified study.
    unaged: The lot's own unaged specimens are needed. Add their readings at time 0.
    unit: The qualified readings are in another unit.
  qualified: Qualified by
  report: "Report no. {number}, {issued:date}: {material}. {sentence}"
  next_test: "Run the test that the qualifying report proposes, on {count} specimens: {ageing}."
  speed:
    between: "{speed:s2} ({lower:s2} to {upper:s2})"
    at_least: at least {lower:s2}
    at_most: at most {upper:s2}
  column:
    measured: Measured
    expected: Predicted
    limit: Faster beyond
    speed: Speed of ageing
    answer: Result
  note: >-
    The prediction is that of the qualified study for this oven and time. The limit allows for the scatter of both
    tests and for the errors of the ovens. A speed of 1 is as qualified, and "As qualified" means that a speed of 2
    would most likely have shown. That is judged on the key property ({label}), but any property can show a
    faster lot.
  caption:
    table: Against the qualified study
    chart: "{label} at {oven_c:temp}: this lot, and the curve of the qualified study."
  chart:
    qualified: As qualified
    faster: Twice as fast
    lot: This lot
  proposal:
    heading: A short test for delivered lots
    intro: >-
      The life in this report is that of the lots tested. The following test shows whether a delivered lot ages
      like them.
    test: Test
    ageing: "{label} after {time_h:hours} at {oven_c:temp}"
    none: >-
      No single ageing of up to 12 weeks would tell a lot that ages twice as fast from a like one, as the readings
      scatter too much for the change that they show. Test a new lot in several ovens.
    specimens: Specimens
    both: "{count} aged and {count} unaged, of the same shape and in the same medium as here"
    aged: "{count}, of the same shape and in the same medium as here"
    accept: Accept
    limit: If the median changes no further than {limit}. A like lot is expected to change by {expected}.
    risks: Risks
    chances: >-
      Up to about 5 % of like lots are called faster. About {power:pct} of lots that age twice as fast are
      caught. A smaller difference will often pass.
    how: Report
    plan: >-
      In the lot's plan, give this property "method: acceptance", and name this report after "qualified:".
lot_history:
  title: "Lots over time: {material}"
  link: This material's lots over time
  all_vendors: Show all vendors
  limit_used: Limit used
  answer: Against the qualified
  left_out: Reports that were superseded or withdrawn, or that did not verify, are left out.
  axis:
    lots: Lots in the order of their reports, {first:date} to {last:date}
    speed: Speed of ageing
    limit_used: Share of the limit used (%)
    shown_life: Shown life
  caption:
    table: The lots, newest first
    speed: How fast each lot aged, as a multiple of the qualified study. A bar that lies wholly above 1 is a faster lot.
    limit_used: The largest change of each lot in its acceptance test, as a share of what the limit allows.
    shown_life: The life that each lot's report shows, on that report's own terms.
finding:
  lot_ages_faster: >-
    After {condition} the change is {measured}, where the qualified study predicts {expected} and allows
    {limit}. Repeat the test in another oven, or qualify this lot with a study of its own.
  lot_ages_slower: >-
    After {condition} the lot has aged less than the qualified study predicts. That does not shorten its life,
    unless the oven was too cool. Check the oven's record.
  lot_not_told: "It cannot be told whether the lot ages as qualified ({condition}). {reason}"
  lot_starts_elsewhere: >-
    The unaged value is {unaged:s}, and that of the qualified material was {qualified:s3}. Check that the compound,
    its cure and the unit are the same.
  lot_other_specimen: >-
    The specimens ({specimen}) are not those of the qualified study ({qualified}). A thicker one ages more slowly.
  qualified_not_passed: >-
    The qualifying report does not itself show its required life. A lot that ages like it is no better.
  qualified_draft: The qualifying report is a draft. It lacks a report number, a laboratory or an approver.
  qualified_limited_elsewhere: >-
    The qualified life is limited by {label}, which has no ageing curve in that report. This check says nothing
    of that property.
problem:
  no_lots: "The archive holds no report that stands on a material named \"{value}\". {hint}"
  chart_is_svg: The chart is an SVG picture. Give a name that ends in .svg.
  nothing_to_chart: None of these reports gives a figure that could be drawn.
  qualified_without_acceptance: >-
    Only an acceptance test is held against a qualifying report. Give a property "method: acceptance", or remove
    this line.
  qualified_not_found: >-
    No report "{value}" was found. Name its PDF file. For a report number, the archive must be given, or the
    PDF must lie beside the plan as "{file}".
  qualified_does_not_stand: >-
    Report {number} has been superseded or withdrawn, or did not verify, so it qualifies nothing. Name the report
    that stands.
  qualified_not_a_report: >-
    This is not the PDF of a report that elastolife wrote. Name the supplier's original file, not a scan, a
    printed copy or a comparison.
  qualified_altered: >-
    The files inside this report have been changed. Verify it, and ask its laboratory for the original.
  qualified_is_lot_check: >-
    This report is itself the check of a lot. Name the report of the study in several ovens that it was held
    against.
  qualified_not_recomputed: "The result of this report cannot be worked out again: {detail}"
  qualified_without_curve: >-
    This report has no ageing curve to hold a short test against. That takes readings over time in several ovens,
    with temperature as the only stress, that give a life. Times to a limit, rates and failure times are not enough.
  qualified_property_missing: >-
    The qualified life depends most on {label}, so a lot must be tested for it. Add the property "{name}" with
    "method: acceptance".
