comparison:
  title_without_life: Comparison of vendors
  purpose:
    acceptance: an acceptance test
    life: a life
  meets:
    requirements:
      all: Every vendor meets the requirements.
      some: "Meeting the requirements: {names}."
      none: No vendor is shown to meet the requirements.
  leads:
    no_estimate: >-
      {name} is ahead with a shown life of {shown_h:floor}. A test with no failure gives no estimate, so the lead over
      {names} may only mean a longer or larger test.
    index_clear: >-
      {name} has the highest thermal index, at least {index_c:temp_floor}, which is above the upper limit of {names}.
    index_close: >-
      {name} has the highest thermal index, at least {index_c:temp_floor}, but its limits overlap those of {names}:
      that lead may be noise.
  result:
    index: Thermal index of at least {index_c:temp_floor}
    no_index: No thermal index that can be relied on
    within: Every result is within its limit
    outside: "Not within the limit: {failed}"
    of: "{name}: {condition}"
  outside: "{result}‡"
  outside_note: ‡ Outside the limit. A smaller change in one short test does not show a longer life.
  reason:
    acceptance: An acceptance test has a verdict and no life to rank.
    index: There is no service temperature, so the vendors are ranked by thermal index and not by life.
  aspect:
    assumptions: assumptions
    purpose: kind of test
    ageing: ageing conditions
    index_time: index time
  remark:
    assumptions: "{label} was demonstrated under different assumptions: {values}."
    purpose: "{label} was tested for different ends: {values}."
    ageing: "{label} was aged under different conditions: {values}."
    index_time: "The thermal indices are taken at different times: {values}."
    required_index: "The required thermal indices differ: {values}. The verdicts cannot be compared."
    lots: >-
      {label} was tested on different numbers of lots: {values}. The worst of several lots tends to show less than a
      single one.
  caption:
    acceptance: The results after ageing
    arrhenius_index: >-
      Arrhenius lines, dashed where extrapolated. Filled marks are at the required index; hollow ones are single ovens.
