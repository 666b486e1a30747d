real_time:
  label: Real time
  covered: The readings cover {covered_h:duration} at {oven_c:temp}, and nothing is carried from another temperature. {cap}
  cap: "At most twice that time is counted, and at most 12 months more: {cap_h:duration}."
  speeding_up: The ageing is speeding up, so no later time is counted.
  hotter_excluded: >-
    Hotter ovens were run and left out, so the oven's error is allowed for, and no time past the readings is counted.
  most: Most that is counted
  equation: "{shape};  τ = t / η;  ln η = {intercept:f3}  (t in h)"
rule:
  assured_without_slope: >-
    Decision rule: the shown life is the assured life. It starts from the one-sided {confidence:pct} lower bound. A
    demonstration test then allows for the oven's error, and a real-time study counts only so far past its last reading.
headline:
  bound_alone: At {service} the data support a life of at least {shown_h:floor} ({limiting}). They give no estimate.
finding:
  real_time_method: >-
    All the readings are at the service temperature, and this method needs several ovens. Remove "method" to assess
    them as a real-time study.
  beyond_last_reading: >-
    The shown life, {shown_h:floor}, goes past the last reading at {covered_h:duration}. A sudden collapse could come
    in between. Keep the study running to confirm it.
  fit_not_checked:
    real_time: There are too few withdrawals to test whether the curve fits. Eight would allow the test.
  not_assured:
    oven: >-
      This pass does not allow for the oven's own error. With that, the assured life is {assured_h:floor}, short of the
      required life. A longer test would show more.
  speeding_up: >-
    The last withdrawal, at {covered_h:duration}, lies well ahead of the trend of the earlier ones, as at the start of
    a collapse. Check its record, and take the next reading soon.
  little_change: >-
    The readings have moved too little toward the limit, beside their scatter, so they fix no curve and no estimate. The lower bound is that of
    a straight line through them.
  not_estimable:
    too_few_in_real_time: There are too few withdrawals to fit a curve. Take readings at four or more times.
    one_temperature_in_format_1: >-
      All the readings are at the service temperature. A plan of format 1 takes no life from one temperature: write
      "format: 2" to assess them as a real-time study.
method:
  real_time: Degradation path in real time
further:
  real_time:
    capped: >-
      Keep the study running. If the trend holds, readings at {soonest_h:duration} are the first that can show
      {required_h:duration}.
    loose: >-
      Keep the study running, with more withdrawals. Each narrows the bounds, and readings inside the limit at
      {required_h:duration} would show that life directly.
