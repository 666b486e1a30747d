method:
  acceptance: Acceptance after ageing
acceptance:
  kind: Ageing test report
  ageing: "{time_h:hours} at {oven_c:temp}"
  lot: lot {lot}
  fraction: "{sign}{number}\u00a0%"
  points: "{sign}{number}"
  level: "{sign}{number}"
  median: "{value:s}\u00a0({count})"
  given: "{value:s}"
  allowed:
    decrease: at least {least}
    increase: at most {most}
    either: "{least} to {most}"
  column:
    condition: Ageing
    unaged: Before
    aged: After
    result: Result
    bounds: Uncertainty
    limit: Limit
  note: >-
    Before and after are medians, with the number of specimens in brackets. Each end of the uncertainty is a one-sided
    {confidence:pct} confidence bound.
  caption:
    readings: Every reading
    table: "Ageing: {condition}"
    chart: "{label}"
    numbered: "{label}. The conditions are numbered in the order of the data."
  chart:
    aged: Aged
    result: Result
    fraction: Change (%)
    points: Change (points)
  headline:
    pass: Every result after ageing is within its limit.
    fail: "Outside the limit after ageing: {failed}."
    inconclusive: "There is no result after ageing for: {failed}."
  rule: >-
    Decision rule: the medians are held against the limits with no allowance for uncertainty (simple acceptance), and
    a result on the limit passes. An acceptance test shows no life in service.
  standard: "{standard} ({basis:@basis})"
  restored: "{verdict:@verdict}"
  interpretation: The results apply only to the items tested.
finding:
  one_ageing: >-
    The readings are of one ageing only. To hold them against the limit with no life, choose the method "acceptance".
  limit_within_uncertainty:
    pass: >-
      The result ({condition}) passes, but the limit lies inside its uncertainty, {range}. Another set of specimens
      might fail. More specimens would narrow it.
    fail: >-
      The result ({condition}) fails, but the limit lies inside its uncertainty, {range}. Another set of specimens
      might pass. More specimens would narrow it.
  end_of_life_limit: >-
    The limit from {standard} marks the end of life, and is not meant for one short ageing. Use the limit that the
    contract gives for this test.
  few_specimens:
    one: >-
      A median rests on a single specimen, so its uncertainty is unknown. Test at least three, before and after
      ageing, and enter each reading.
    two: A median rests on two specimens. Test at least three, before and after ageing.
  not_estimable:
    nothing_aged: There are no aged readings to hold against the limit. Add them, with the time of ageing.
problem:
  lot_without_unaged: >-
    Lot "{lot}" has no unaged readings, and those of another lot cannot stand in. Add its readings at time 0, or give
    the unaged value as "initial:".
  percentile_of_acceptance: An acceptance test compares medians, and has no percentile. Remove "percentile".
  acceptance_shows_no_life: >-
    An acceptance test cannot show "{key}", and no other property here can. Remove this line, or add a property that
    was aged in several ovens.
  schedule_acceptance: >-
    The contract fixes the oven and the time of an acceptance test, so there is nothing to plan. Remove this property
    while planning.
