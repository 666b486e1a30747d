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
  equation: η ≥ (2 Σ (t · AF)^β / χ²(C; 2r + 2))^(1/β)  (r failures, confidence C)
  acceleration: Acceleration
  shape: Shape {shape:s}
  own_shape: "{shape:s} (assumed)"
  shape_axis: Weibull shape
  short: "{life_h:floor}†"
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
  assumed_shape: >-
    The Weibull shape, {shape:s}, was assumed and not measured, and the life is only as good as that. Take it from
    the contract, or from failures of like parts.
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
  bad_shape: >-
    The Weibull shape is "{value}", and must be from 0.1 to 50. Values from 1.5 to 4 are usual for parts that wear out.
  shape_is_weibulls: An assumed shape is that of a Weibull distribution, and has exact bounds. Remove "{key}".
  acceleration_without_ovens: >-
    An assumed acceleration is by temperature, which is not among this property's stresses. Assume the shape alone.
