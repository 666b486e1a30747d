demonstration:
  label: Demonstration
  assumptions: Weibull shape {shape:s}; {acceleration}
  no_acceleration: no acceleration
  not_measured: "{assumptions}. The test does not measure these, and the life is only as good as they are."
  bound:
    none: >-
      None of the {specimens} parts failed. That shows a {percentile:percentile} life of {lower_h:floor} at
      {confidence:pct} confidence, and gives no estimate.
    failures: >-
      Of {specimens} parts, {failures} failed. That shows a {percentile:percentile} life of {lower_h:floor} at
      {confidence:pct} confidence.
  with_oven: "{bound} Allowing for an oven that runs slow leaves {assured_h:floor}."
  weibull: Weibull, with the shape β = {shape:s} assumed
  equation: >-
    The scale is at least the β-th root of 2E / χ²(C; 2r + 2). E is the sum of each part's time in service to the
    power β, r the number of failures and C the confidence.
  formula: Calculation
  acceleration: Acceleration
  shape: Shape {shape:s}
  own_shape: "{shape:s} (assumed)"
  shape_axis: Weibull shape
  short: "{life_h:floor}†"
  schedule:
    headline: >-
      Keep {parts} parts at {oven_c:temp} for {time_h:hours}. If none fails, that shows {required_h:duration} at
      {confidence:pct} confidence.
    too_much: >-
      To show {required_h:duration} at {confidence:pct} confidence would take {parts} parts at {oven_c:temp} for
      {time_h:hours}, which is more than the plan allows. Choose another pair from the table, or a hotter oven.
    assumed: >-
      {label}: the life is {percentile:percentile}. Assumed: {assumptions}. One hour of the test stands for
      {acceleration:s3} in service.
    oven_term: The time allows for an oven that runs slow, as the assured life does.
    chance: If the parts last as long as "expected_life" says, the chance that none fails is {chance}.
    no_chance: >-
      Parts that only just meet the requirement will seldom pass. Give "expected_life" under "schedule" to see the
      chance of passing.
    parts: Parts
    failures: "Failures: {count}"
    caption: The time at {oven_c:temp} for other numbers of parts
    note: With failures, this is the time that the other parts must reach, however early the failures came.
    record: Enter each part's time on test, and whether it had failed or was still sound.
  short_note: † Short of the required life.
  failures: Failures
  longest: Longest time
  equivalent: Equals in service
  caption:
    others: "{label}: the life that would be shown under other assumptions"
    by_shape: The lower bound on the life, for other Weibull shapes than the one assumed.
    test: The test
bounds:
  chi_square: chi-square, for an assumed shape
finding:
  field_contradiction:
    bound: >-
      A real-time result {where} is {observed}, shorter than the {least_h:floor} that the test allows for one part. The
      test does not stand for service: check what was assumed, and what else ages the part there.
  service_contradiction:
    bound: >-
      The excluded rows at {oven_c:temp} aged as far in {time_h:life} as the test allows in no less than
      {least_h:floor}. Check what was assumed, and the reason for leaving them out.
  assumed_shape: >-
    The Weibull shape, {shape:s}, was assumed and not measured, and the life is only as good as that. Take it from
    the contract, or from failures of like parts.
  long_extrapolation:
    demonstration: >-
      Service is {gap_k:kelvin} below the test ({coolest_c:temp}), and nothing but the assumed acceleration bridges
      that. A test at {nearer_c:temp} or below would rest less on it.
  unusual_shape: >-
    A Weibull shape of {shape:s} is outside the 0.5 to 6 that is usually assumed, and it changes the life greatly.
    Support it with failures of like parts.
  not_estimable:
    lifetimes:
      no_shape: >-
        An assumed acceleration needs an assumed Weibull shape too, and that is what is lacking. Add it, such as
        "assume: {{shape: 2, activation_energy: 80 kJ/mol}}", or remove "assume" to fit both from failures.
      no_acceleration: >-
        The test ran at {ovens_c:temp} and service is at {service_c:temp}. To carry one to the other, an activation
        energy must be assumed beside the shape. Add "activation_energy" or "q10" under "assume".
      other_stress: >-
        A demonstration test assumes an acceleration by temperature only, and "{stress}" was not at its service level,
        {service}. If the test was harsher, remove that stress from the plan: it then earns no credit.
      no_time_on_test: Every part has a time of zero. Enter how long each was on test.
problem:
  schedule_demonstration: >-
    A demonstration test is planned in a plan of its own, by the command "elastolife schedule". Remove this property
    to plan the others.
  demonstration_needs_life: "A demonstration test is planned for a required life. Add one, such as \"life: 10 years\"."
  demonstration_needs_oven: "A demonstration test runs in one oven. Name it, such as \"test: {{temperatures: [100]}}\"."
  demonstration_needs_acceleration: >-
    The oven, {oven_c:temp}, is not at the service temperature. Add "activation_energy" or "q10" here.
  bad_shape: >-
    The Weibull shape is "{value}", and must be from 0.1 to 50. Values from 1.5 to 4 are usual for parts that wear out.
  shape_is_weibulls: An assumed shape is that of a Weibull distribution, and has exact bounds. Remove "{key}".
  acceleration_without_ovens: >-
    An assumed acceleration is by temperature, which is not among this property's stresses. Assume the shape alone.
method:
  demonstration: Demonstration test
further:
  demonstration:
    alike: >-
      With no further failure, either of these would show it: keep the sound parts on test until {time_h:hours}, or
      test more parts for the same time ({parts} more).
    longer_by: With no further failure, keeping every sound part on test {factor} times as long would show it.
