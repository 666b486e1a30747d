finding:
  not_estimable:
    lifetimes:
      no_failures: >-
        No specimen failed, so no life can be estimated. As a demonstration test it lacks an assumed Weibull
        shape: add one, such as "assume: {{shape: 2}}". Or keep testing until at least five have failed at
        each of two or more levels of stress.
      all_failed_before_first_look: >-
        Every specimen had already failed when it was first looked at, so the data do not say when. Repeat
        the test with earlier inspections or milder conditions.
      one_level: >-
        A stress was tested at one level only, so its effect is unknown. Test each stress at three or more
        levels.
      too_few_failures: >-
        There are fewer failures than the model has parameters. Keep testing until at least five specimens
        have failed at each of two or more levels of stress.
      failures_at_one_level: >-
        All the failures are at one level of a stress, so its effect on life is unknown. Keep testing until
        specimens fail at a second level too.
      stresses_confounded: >-
        The two stresses were always raised together, so their effects cannot be told apart. Add a condition
        in which only one of them is raised.
      no_maximum: >-
        The failures do not fix a distribution (its likelihood has no maximum), as when the specimens of
        each oven all fail between the same two inspections. Inspect more often while specimens are failing,
        and test more of them.
      negative_life: >-
        The normal distribution gives a life of zero or less at or near the service conditions. Use
        "distribution: auto".
  not_accelerated:
    stress: >-
      Life does not shorten as "{stress}" rises, so it cannot be carried to the service level. Check that
      column, then test over a wider range of it.
  unequal_shape:
    lifetimes: >-
      The scatter of the failure times differs between the test levels ({p_value:p=}), so they may not fail
      in the same way. Compare the slopes on the probability plot and the failed specimens; exclude, with a
      reason, a level at which another mechanism acts.
  lack_of_fit:
    stress_law: >-
      The lives at the test levels do not follow the stress law ({p_value:p=}). Check the conditions of each
      level; another mechanism may act at the harshest. A milder level would show which part of the line
      holds.
  outlier:
    lifetime: >-
      The time {time_h:hours} at {level} (row {rows:id}) is far from the {expected_h:hours} that the other
      specimens suggest. Nothing was dropped. Check the record; if it is faulty, correct it or exclude it
      with a reason.
  open_bound:
    lifetimes: >-
      At {confidence:pct} confidence these data set no lower limit on the life. Test more specimens, and
      look at them both before and after most have failed.
  few_failures: >-
    The life rests on only {failures} failures, too few to check the distribution or the stress law. Keep
    testing until more have failed.
  optimistic_bounds: >-
    The plan asks for "bounds: {bounds}". With {failures} failures such a lower bound can be too high more often
    than its confidence says. The default, "calibrated", corrects for that.
  poor_distribution: >-
    The plan's distribution ({named:@distribution}) fits far worse than another ({best:@distribution}),
    which gives {best_h:life}. Compare the probability plots, and consider "distribution: auto".
problem:
  stress_not_positive: >-
    The law "{law}" cannot take "{stress}" at {level}, in the data or in service. Correct that level or, for
    a stress that can be zero, use the law "exponential".
bounds:
  calibrated: likelihood ratio, calibrated for small samples
  likelihood_ratio: likelihood ratio
  wald: Wald (normal approximation)
test:
  equal_shape: Equal shape at all levels (likelihood ratio)
  equal_shape_wald: Equal shape at all levels (Wald, for comparison)
distribution:
  weibull: Weibull
  lognormal: Lognormal
  loglogistic: Log-logistic
  exponential: Exponential
  normal: Normal
lifetimes:
  law:
    arrhenius: Arrhenius
    eyring: Eyring
    inverse_power: inverse power
    coffin_manson: Coffin-Manson
    palmgren: Palmgren
    taylor: Taylor
    exponential: exponential
  stress_law: Stress law
  second_stress: Second stress
  held: Lives and acceleration factors by temperature alone are at the service level, {name} {level}.
  estimator:
    kaplan_meier: Kaplan-Meier
    turnbull: Turnbull
  specimens: Specimens
  failures: Failures
  level: Level
  life: Life
  mean_life: Mean life
  distribution: Distribution
  sigma: Scatter σ
  log_likelihood: Log-likelihood
  own_shape: Shape, alone
  own_sigma: σ, alone
  own_life: "{share:percentile}, alone"
  joint_life: "{share:percentile}, joint fit"
  in_service: "{share:percentile} in service"
  service_line: In service ({level})
  reliability_at: Reliability at {required_h:duration}
  still_sound:
    share: "{estimate:pct1} still sound; lower bound {lower:pct1}"
    nearly_all: over {estimate:pct1} still sound; lower bound {lower:pct1}
  source:
    recorded: "{specimens}, of which {failures} failed"
    repeated: >-
      {specimens}, of which {failures} failed. Each was measured repeatedly, and failed between its last
      sound reading and the next.
    destroyed: >-
      {specimens}, of which {failures} failed. Each reading counts as a specimen of its own, which had
      either failed by then or not.
  scatter:
    shape: shape {shape:s3}
    sigma: σ = {sigma:s3}
    fixed: shape fixed at 1
  chosen:
    named: "{name:@distribution}, {scatter}; named in the plan"
    best: "{name:@distribution}, {scatter}; the best by AIC"
    with_rivals: >-
      {name:@distribution}, {scatter}; the best by AIC. The bounds also cover those that fit nearly as well:
      {rivals:@distribution}.
  term:
    arrhenius: "+ {size:s5} / {stress}"
    eyring: "+ {size:s5} / {stress} − ln {stress}"
    inverse_power: "− {size:s4} ln({stress})"
    exponential: "− {size:s4} × {stress}"
  line:
    of_1: "{intercept:s5} {first}"
    of_2: "{intercept:s5} {first} {second}"
  units:
    kelvin: in h, T in K
    plain: in h
  equation:
    weibull: ln α = {line}  (α the B63.2 life {units})
    exponential: ln α = {line}  (α the mean life {units})
    lognormal: ln t = {line}  (t the median life {units})
    loglogistic: ln t = {line}  (t the median life {units})
    normal: t = {line}  (t the mean life {units})
  axis:
    failed: Failed (%)
    sound: Still sound (%)
    time: Time to failure
    time_in_service: Time in service
  mark:
    failure: Failure
    found: Found failed
    sound: Still sound
  caption:
    by_level: >-
      {name:@distribution} probability plot ({estimators:@lifetimes.estimator} points). The lines share one
      shape; points that follow them show that the stress only speeds up the same failure.
    by_level_some: >-
      {name:@distribution} probability plot of the {count} levels with the most failures
      ({estimators:@lifetimes.estimator} points). The lines share one shape.
    candidate: "{name:@distribution} (AIC {aic:f1}), all levels pooled."
    stress: Life against stress, with percentile lines carried to service.
    stress_of_two: >-
      Life against one stress. Points and lines are carried to the service level of the other.
    times: The times observed at each level.
    reliability: Reliability in service ({level}).
    percentiles: Lives in service ({level})
    counts: Specimens and failures
    levels: Each level alone, and in the joint fit
    coefficients: Parameters
    distributions: How well each distribution fits
  note:
    percentiles: >-
      B10 is the time by which 10 % have failed. Only the shown life on page 1 allows for the findings.
    levels: A dash marks a level whose failures cannot be fitted alone. The joint fit uses every level.
    distributions: >-
      A smaller AIC is a better fit; a difference under 4 decides nothing. The normal distribution is never
      chosen automatically, as it cannot scale time by stress.
