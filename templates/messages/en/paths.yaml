finding:
  no_trend:
    toward_limit: >-
      The readings show no movement toward the limit at {confidence:pct} confidence, so no life can be
      given. Check the direction of the criterion, then age for longer or in hotter ovens.
  unusable_values:
    path: >-
      The {path:@path} path takes only values above zero, and here they go down to {lowest:s}. Use "path:
      auto", "saturating" or "drifting", which take any value.
  not_estimable:
    path_without_maximum: >-
      The readings do not fix the shape of the curve, as when nearly all the change comes before the first
      withdrawal. Add earlier and later withdrawals and unaged specimens, or try another path.
    wrong_direction: >-
      The path that the plan names can only fall, and this property fails by rising. Use "path: auto".
    levels_off: >-
      The readings level off short of the limit, so the curve never reaches it and gives no life. Age for
      longer to see whether a second stage follows; the method "stability" can show how long the property
      stays inside the limit.
    starts_beyond_limit: >-
      The scatter is so wide, or the limit so near, that the required share of specimens is past the limit
      before any ageing. Check the criterion and the percentile, and look for the cause of the scatter.
    no_initial_value: >-
      The criterion is a change from the unaged value, and the data hold none. Add unaged readings, or give
      "initial:".
    fraction_of_zero: >-
      The property starts at zero, so a percentage of its initial value is no limit. Give the criterion as a
      level, with "above".
    no_repeated_specimens: >-
      The plan asks for a specimen effect, but no specimen is labelled as read more than once. Add a
      specimen column, or remove "random_effect".
    too_few_for_wlf: >-
      A WLF shift has two constants and needs three or more temperatures. Add an oven, or use "shift:
      arrhenius".
    no_overlap: >-
      The ovens' curves share too few values to be slid onto one another. Age the cooler ovens for longer,
      or take earlier withdrawals from the hotter ones.
    master_curve_stops_short: >-
      The master curve ends short of the limit, and with no assumed shape it cannot be carried further. Age
      until the hottest oven passes the limit.
    limit_before_first_withdrawal: >-
      The limit was passed before the master curve begins. Take earlier withdrawals in the coolest oven.
    below_wlf_range: >-
      The fitted WLF shift stops all ageing at the service temperature, which no test can show. Use "shift:
      arrhenius", or add a cooler oven.
  lack_of_fit:
    path: >-
      The fitted curves miss the withdrawal means in a systematic way ({p_value:p=}). Look at the residuals.
      If all ovens miss alike, try another path or "superposition"; if one stands apart, check its
      temperature record.
    master: >-
      The ovens' curves do not fall on one master curve ({p_value:p=}), so the material may age differently
      in some of them. Look at the master curve, and check the temperature record of any oven that stands
      apart.
  repeated_specimens: >-
    The same specimens were measured repeatedly, and this method takes the withdrawals as independent. In
    simulated tests of that kind its 95 % lower bound held in only 75 to 80 %. Use the method
    "degradation_path", which allows for it.
  fit_not_checked: >-
    There are too few withdrawals to test whether the curves fit. Five in each of three ovens would allow
    the test.
  outlier:
    withdrawal: >-
      The withdrawal after {time_h:hours} at {oven_c:temp} (row {rows:id}) lies far off the curve through
      the others. Nothing was dropped. Check its record; if it is faulty, exclude it with a reason.
    unaged: >-
      The unaged readings (row {rows:id}) lie far from where the aged ones start. Nothing was dropped. Check
      that they come from the same batch, and whether curing went on in the oven.
  other_limit_passed: >-
    At {ovens_c:temp} the readings also pass the limit on the other side ({level:s}), which this curve does
    not time. Assess that direction too, with "increase" or "decrease" and the early withdrawals alone.
  logged_readings: >-
    The {readings} readings are a log. They count as specimens measured repeatedly ({specimens} in all),
    each averaged in up to {windows} windows of time. More specimens would narrow the bounds; more readings
    would not.
  specimen_labels:
    counters: >-
      The same specimen labels recur in several ovens, and readings under one label do not move together, so
      each reading was taken to be of a new specimen. If the same specimens were measured each time, give
      each a label of its own.
    specimens: >-
      The same specimen labels recur in several ovens. Readings under one label move together, so each label
      in an oven was taken to be one specimen, measured repeatedly. If new specimens were used each time,
      remove the specimen column.
  plateau:
    none: >-
      The readings show no sign of levelling off, so the saturating path was fitted without a plateau. That
      errs toward a short life. Longer ageing in the hottest oven would show the plateau.
    doubtful: >-
      The readings may be levelling off short of the limit, but do not prove it. The life is that of the
      {path:@path} path, which goes on to the limit, and has no upper bound. Longer ageing in the hottest
      oven would settle it.
    unseen: >-
      A path that levels off fits the readings better, but they are not near its plateau, and no hotter oven
      shows it. The estimate is that of a path with no plateau, which errs toward a short life.
  withdrawal_effect_ignored: >-
    The plan takes the readings as independent, but their withdrawal means scatter more than that allows
    ({p_value:p=}), so the bounds are too tight. Remove "random_effect: none".
  wlf_not_suited: >-
    The shift factors bend the opposite way to the WLF equation, whose constants come out negative. Ageing
    at the cool end is faster than the hot ovens suggest. Add a cooler oven.
  no_bounds:
    few_withdrawals: >-
      The curve has as many parameters as there are withdrawals, so nothing is left to measure the scatter
      and there are no confidence bounds. Add withdrawals.
    few_specimens: >-
      With one specimen in each of so few ovens, nothing measures how specimens differ, so there are no
      confidence bounds. Test two or more in each oven.
bounds:
  profile: profile likelihood, corrected for small samples
  widest_profile: >-
    profile likelihood, corrected for small samples; the widest among the paths that fit about as well
  resampled: by resampling the withdrawals
path:
  logistic: logistic
  stretched: stretched exponential
  saturating: saturating
  drifting: drifting
  first_order: first-order
  root_time: root-time
  power: power
  logistic_lognormal: logistic, proportional scatter
  stretched_lognormal: stretched exponential, proportional scatter
  saturating_lognormal: saturating, proportional scatter
path_role:
  best: gives the life
  rival: counts toward the bounds
  other: fits clearly worse
  path_without_maximum: no best fit exists
  levels_off: levels off short of the limit
  starts_beyond_limit: starts past the limit
  unusable_values: needs values above zero
  too_few_points: too few withdrawals
  no_initial_value: needs an unaged value
  fraction_of_zero: starts at zero
path_equation:
  logistic: y = {start:s} / (1 + τ^{exponent:s3})
  stretched: y = {start:s} exp(−τ^{exponent:s3})
  saturating: y = {start:s} {sign} {span:s} (1 − exp(−τ^{exponent:s3}))
  drifting: y = {start:s} {sign} τ^{exponent:s4}
  first_order: y = {start:s} exp(−τ)
  root_time: y = {start:s} exp(−√τ)
  power: y = τ^{signed_exponent:s4}
path_term:
  initial: Initial value
  exponent: Exponent of τ
  slope_k: B (K)
path_summary:
  path: Path
  named: "{path:@path}"
  chosen: "{path:@path}, chosen by AIC"
  equation: "{shape};  τ = t / η;  ln η = {intercept:f3} + {slope_k:f1} / T  (t in h, T in K)"
  limit: Limit used
  fitted_limit: "{limit:s}, from the fitted initial value of {start:s}"
  scatter: Scatter
  independent: standard deviation {size}; {effect}
  shared: standard deviation {size}; {share:pct0} of the variance is {effect}
random_effect:
  withdrawal: shared within a withdrawal ({withdrawals} in all)
  specimen: shared by the readings of one specimen ({specimens} in all)
  none: independent from reading to reading
master_summary:
  shift: Shift
  curve: Master curve
  spline: "no assumed shape: a cubic spline in ln t with {knots} knots"
  grouping: Errors
shift_equation:
  arrhenius: "Arrhenius:  ln a = {slope_k:f1} (1 / T0 − 1 / T);  T0 = {reference_c:temp}  (T in K)"
  wlf: >-
    WLF:  log a = C1 (T − T0) / (C2 + T − T0);  C1 = {c1:s4};  C2 = {c2_k:s4} K;  T0 = {reference_c:temp}  (the
    activation energy is the one at the service temperature)
test:
  ageing: Ageing, against no change
  temperature_effect: Effect of temperature
chart:
  predicted: Predicted
  service_time: Time in service
  reduced_time: Equivalent time at {reference_c:temp}
  fitted_value: Fitted value
  reading_less_curve: Reading − curve
caption:
  service_curve: The predicted median at {service_c:temp}, with bounds on the time to each value.
  master: "Master curve: each oven's readings, shifted in time to {reference_c:temp}."
  paths: The paths compared, with their lives at {service_c:temp}
  path_parameters: Parameters of the path
  shifts: Shift factors, a
table:
  aic_above_best: AIC difference
  path_role: Use
  paths_note: A lower AIC is a better fit. The readings do not rule out a path within 4 of the best.
  log_likelihood_note: Log-likelihood {log_likelihood:f2}.
  shift_by_law: By the equation
  shift_alone: Shifted freely
coverage:
  wary: >-
    The readings stop short of the limit, and the bounds allow for curves that go on at full pace. In
    simulated tests that stopped halfway, the 95 % lower bound held in 94 to 100 %: it leans to the safe
    side, most of all for a property that levels off.
  named_path: >-
    The readings stop short of the limit, so the bounds hold only if the named path is the true one. "path:
    auto" allows for the other paths too.
