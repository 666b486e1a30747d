bounds:
  none: none
  student_t: Student's t on the line
  fieller: where the t band of the mean crosses the limit (Fieller)
curve:
  auto: best of logarithmic and power
  linear: linear
  logarithmic: logarithmic
  power: power
  interpolation: interpolation
  polynomial: polynomial
cross_check:
  with_curve: "{method}, {curve:@cross_check.curve}"
  curve:
    auto: ISO 11346 curves
    linear: linear
    logarithmic: logarithmic
    power: power
    interpolation: interpolation
    polynomial: UL 746B cubic
  own: "{method} (the plan's)"
  no_life: no life
  marked: "{method} *"
  unsound: "* {method}: {reason}"
  note: The plan fixes the method; the others do not change the verdict. All lives here are medians (B50).
equation:
  line: ln t = {slope_k:f1} / T {sign} {size:f3}  (t in h, T in K)
  rate: ln k = {ln_a:f3} − {slope_k:f1} / T  (k per h)
  power_law: ln y = {c:f3} + {n:f4} ln t − {m:f1} / T  (y the change, t in h, T in K)
term:
  constant: Constant
  exponent: ln t
  inverse_temperature: 1/T
trend:
  found: the readings change with time
  none: none found
  untested: too few readings to test
test:
  curvature: Bend toward a shorter life
  lack_of_fit: Lack of fit
  trend: Trend with time
summary:
  equation: Fitted equation
  rate: Rate constant
  curve: Curve
  assumed_q10: Q10 = {q10}
  assumed_energy: "{kj_mol:s} kJ/mol"
  largest_change: Largest change
  change_and_share: "{change:s} ({share:pct})"
  change_at: "{size}, after {time_h:duration} at {oven_c:temp}"
  trend: Trend
  covered: Time covered
  criterion: Criterion
  method: Method
  assumed: Assumed
  energy: Activation energy
  energy_value: "{kj_mol:s3} kJ/mol ({ev:s3} eV; B = {slope_k:f0} K)"
  sensitivity: Effect of heat
  sensitivity_value: "{halving_k:f1} K warmer halves the life; 10 K warmer divides it by {ratio:s3}"
  test: "{name:@test}: {p_value:p=} (statistic {statistic:f2}, df {df:s})"
  excluded: "{count} of the values, listed under Data. Reason: {reasons}"
  thermal_index: Thermal index
  thermal_index_value: "{index_c:temp1}, for a life of {index_h:hours}"
  bounds: Bounds
  bounds_value: each one-sided at {confidence:pct}; {how:@bounds}
  equivalent: Equivalent temperature
  equivalent_value: "{equivalent_c:temp}; the plain mean is {mean_c:temp}"
criterion:
  fraction:
    decrease: falls by {amount:pct}, to {left:pct} of its initial value
    increase: rises by {amount:pct}, to {risen:pct} of its initial value
    either: changes by {amount:pct} either way, to {left:pct} or {risen:pct} of its initial value
  points:
    decrease: falls by {amount} points from its initial value
    increase: rises by {amount} points from its initial value
    either: changes by {amount} points either way from its initial value
  level:
    decrease: falls below {value}
    increase: rises above {value}
  none: none; monitored only
  failure: failure, as the laboratory recorded it
  with_values: "{criterion} (from {initial} to {limits})"
  with_share: "{criterion}, which is {share:pct} of its initial {initial}"
  value: "{value:s} {unit}"
  source: Criterion from
  from_standard: "{standard} ({basis:@basis}). {remark}"
  short_test: >-
    There it is an acceptance limit after one short oven test; here it serves as the end of life.
  brief:
    fraction:
      decrease: "−{amount:pct}"
      increase: "+{amount:pct}"
      either: "±{amount:pct}"
    points:
      decrease: "−{amount} points"
      increase: "+{amount} points"
      either: "±{amount} points"
    level:
      decrease: below {value}
      increase: above {value}
chart:
  with_unit: "{label} ({unit})"
  ageing_time: Ageing time
  temperature: Temperature (°C)
  arrhenius_temperature: Temperature (°C), spaced by 1/T
  time_to_limit: Time to the limit
  unaged: Unaged
  unaged_mean: Unaged mean
  excluded: Excluded
  limit: Limit {value:s}
  off_line: Off the line (%)
  off_curve: Off the curve (%)
  ovens: Ovens
  fitted: Fitted
  extrapolated: Extrapolated
  band: "{confidence:pct} bounds"
  bounds: Lower to upper bound
  estimate: Estimate
  shown: Shown life
  required: "Required: {required_h:duration}"
  service: In service
  cool_end: Cooler ovens alone
  field: Real-time result
  not_reached: Not yet reached
caption:
  readings: Readings by oven.
  readings_fitted: Readings by oven, with the fitted curves and the limit.
  residuals: Residuals. A sound fit leaves no pattern.
  line_residuals: Each oven's time against the line. An arch means that the line is not straight.
  arrhenius: "Arrhenius plot: the time to the limit in each oven, carried to the service temperature."
  oven_times: The time to the limit in each oven.
  levels: Life at {service_c:temp} for each level of change
  curves: The curve for each oven
  rates: First-order rate constants
  regression: Regression
  ovens: Ovens and acceleration factors
  lives: Life by temperature
  tests: Statistical checks
  field: Real-time results against the prediction
  cross_checks: Cross-checks by other methods
  cross_check_chart: The median life by each method, with its bounds.
  damage: Which temperatures do the damage
  overview: Each property's estimated life and bounds.
table:
  oven: Oven
  temperature: Temperature
  level: Level
  estimate: Estimate
  lower: Lower bound
  upper: Upper bound
  more_than: over {time}
  not_reached: not reached
  time_to_limit: Time to the limit
  fitted_time: Fitted time
  rate: k (per day)
  term: Term
  coefficient: Coefficient
  standard_error: Standard error
  acceleration: Acceleration factor
  equals_required: Oven time equal to {required_h:duration}
  in_service: Service profile
  measured: Measured
  predicted: Predicted
  error: Error of the prediction
  energy: Ea (kJ/mol)
  range: "{low_c:s} to {high_c:temp}"
  time_share: Share of the time
  damage_note: >-
    The bounds on page 1 are summed over the profile. Those at the constant equivalent temperature differ a little.
  damage_share: Share of the damage
  lives_note: "{percentile:percentile} life. Only the shown life on page 1 allows for the findings."
