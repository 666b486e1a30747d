steps:
  caption: "{label}: from the time that was tested to the estimated life (logarithmic scale)"
  tested: Longest test
  tested_at: Longest test ({oven_c:temp})
  not_stated: not stated
  lower: "{confidence:pct} lower bound"
grounds:
  heading: What the result rests on
  label:
    test: Method and test
    margin: Margin
    excluded: Excluded
    contract: Terms changed
    descriptions: Also changed
  methods: "{methods}."
  method_of: "{method} ({labels})"
  ran: The test ran for up to {time_h:elapsed} ({where}).
  ran_unknown: Rates do not tell how long the test ran.
  lot: The life is that of the lot tested ({lot}). Another lot may age faster.
  lots: The life is that of the lots tested. Another lot may age faster.
  two: "{first} {second}"
  of_property: "{label}: {text}"
  readings: {one: 1 reading, many: "{count} readings"}
  rows: {one: 1 row, many: "{count} rows"}
  exclusion: "{where} ({rows})."
  reason: "Reason: “{reason}”"
  row: row {row:id}
  specimen: specimen {specimen}
  restored:
    one: "Without this exclusion: {result}."
    all: "Without any exclusion: {result}."
    verdict: "{verdict:@verdict}, {life}"
    shown: shown life {shown_h:floor}
    nothing: no shown life
  override:
    changed: "{key}: {now} in place of {was} ({base})."
    removed: "{key} was removed from {base}."
    added: "{key}: {now}, which {base} leaves at its default."
    descriptions: "{keys}. No figure depends on them."
finding:
  contract_changed: >-
    This plan changes terms of the plan that it extends: {keys}. Check that the contract allows it.
  exclusion_decides: >-
    The verdict depends on the exclusions: with every excluded row put back it is "{verdict:@verdict}". Check
    that each reason is a fault of the test, and not a result that was unwelcome.
  low_confidence: >-
    The confidence is only {confidence:pct}, so the lower bound is too long in {risk:pct} of tests. Contracts
    usually ask for 90 % or 95 %.
  initial_differs:
    unused: >-
      The plan gives the unaged value as {given:s}, but the unaged readings average {measured:s}. The readings
      were used. Correct "initial:", or remove it.
    used: >-
      The limit is counted from the plan's unaged value of {given:s}, but the unaged readings, which the plan
      excludes, average {measured:s}. The life depends strongly on this. Check which is right.
  narrow_span: >-
    The ovens span only {span_k:kelvin}, so an oven that is one degree off changes the life greatly. Spread
    them over at least {least_k:kelvin}.
  long_oven_run: >-
    The oven at {oven_c:temp} is said to have run for {time_h:elapsed}, which is unusually long for an accelerated
    test. Is the unit of time right? Hours under a header of days make every life 24 times too long.
  curvature:
    beyond: >-
      The ovens do not lie on one straight Arrhenius line: the cooler ones alone ({ovens_c:temp}) give another
      life than all together. The figures are given with the property. Add a cooler oven.
    uneven: >-
      The ovens do not lie on one straight Arrhenius line, by more than chance. The cooler ovens alone
      ({ovens_c:temp}) give no shorter life: {cool_h:life}, against {life_h:life} from all. No more than
      {cap_h:floor} is counted as shown. Check each oven's record, and add a cooler oven.
  service_contradiction:
    excluded_readings: >-
      The excluded readings at {oven_c:temp} had come to {value:s3} after {time_h:elapsed}, far sooner than the
      ovens predict. Something that the ovens do not show changes the part in service. Find what it is, or test
      nearer to the service temperature.
    other_level: >-
      At {oven_c:temp} the level {level:s} was reached after {time_h:elapsed}, far sooner than the other ovens
      predict. Something that they do not show changes the part in service. Keep that oven running to the limit.
    excluded_time: >-
      The excluded result at {oven_c:temp} reached the limit after {time_h:elapsed}, where the other ovens predict
      {predicted_h:life}. They do not stand for service: find what else ages the part there.
    wrong_way: >-
      At {oven_c:temp} the readings move away from the limit, from {initial:s} to {value:s3} after
      {time_h:elapsed}, while the hotter ovens move toward it. Another process, such as swelling, acts in service,
      and the ovens do not show what it does to the part. Set a limit on that side too, or test nearer to service.
margin:
  counted: >-
    Below {below_c:temp} only {credited:f0} of the fitted {fitted:f0} kJ/mol is counted, as ageing often slows
    less in the cool than ovens suggest.
  earned:
    cooler_oven: A cooler oven has confirmed the line below {oven_c:temp}.
    straight_line: The ovens show a straight line, which is trusted some way below {oven_c:temp}.
  whole: The whole fitted activation energy is counted, with an allowance for the ovens' errors.
  assumed: The assumed acceleration is counted whole, with an allowance for the ovens' errors.
  survived: The specimens were seen to last this long at or above the service temperature.
  break_even: The required life needs {kj_mol:f0} kJ/mol (the break-even energy).
  any_energy: The required life does not depend on the energy that is counted.
