chance:
  about: about {chance:pct0}
  slight: under 5 %
schedule:
  kind: Test schedule
  footer: "Test schedule: it rests on guesses, and is no evidence of a life."
  end: End of schedule
  length: Length of the test
  per_property: Specimens for each property
  days: "{days} d"
  range: "{low} to {high}"
  after_test: Known after the test
  rules_note: >-
    The times are the guessed ones; the report checks the measured ones. This is not a statement of
    conformity to the standard.
  how_found: >-
    The test was simulated 10,000 times on a material that is just as guessed, and each result was judged as
    a report would judge it, with the curvature finding. The Arrhenius line is taken to be straight down to
    the service temperature, and the properties to vary independently. Chances are rounded down to 5 %. An
    approximate one rests on a linearised fit and a usual shape of ageing curve, and can be off by 10
    points.
  stops_short: >-
    {label}: at {ovens_c:temp} the limit is not expected within the time available. The report will warn of
    it; keep the specimens in for longer if you can.
  assumed: >-
    {label}: an assumed acceleration gives no confidence bound, so it cannot pass. Remove "assume" from the
    property.
  outlook:
    likely: Likely to pass
    unlikely: Not enough
    unknown: Proposed test
    no_test: No test fits
  headline:
    likely: >-
      Age at {ovens_c:temp} for up to {days} days. If the guesses hold, the chance of showing the required
      {required_h:duration} is {chance}.
    unlikely: >-
      No test within {available_h:duration} and {hottest_c:temp} can be counted on to show the required
      {required_h:duration}. The best one found is below; its chance is {chance}.
    cannot: >-
      No test within {available_h:duration} and {hottest_c:temp} is expected to show the required
      {required_h:duration}. The nearest one is below.
    falls_short: >-
      The life that you expect is no longer than the required {required_h:duration}, so no test can be
      counted on to show it. The test below would measure it.
    unknown: Age at {ovens_c:temp} for up to {days} days. No chance of a pass can be given for this plan.
    no_requirement: >-
      Age at {ovens_c:temp} for up to {days} days. If the guesses hold, four such tests in five show a life
      of at least {usual_h:floor}.
    no_test: >-
      No test within {available_h:duration} and {hottest_c:temp} can do it: too few ovens would bring the
      material to its limit in that time, slowly enough to follow day by day.
    other_ovens: >-
      The ovens and specimens that this plan allows cannot be counted on, but others within
      {available_h:duration} and {hottest_c:temp} would do.
  heading:
    remedies: What would do it
    test: The test
    chance: The chance of a pass
    bench: In the laboratory
  remedy:
    longer: Allow {available_h:duration} for the test.
    hotter: >-
      Allow ovens up to {hottest_c:temp}, but only if the material still ages there as it does in service.
    ovens: >-
      Use ovens at {ovens_c:temp}, with {count} specimens each time. Change "max_ovens", "specimens" or
      "test.temperatures" to allow it.
    less: Agree on a required life of {required_h:floor} or less, which this test is likely to show.
    none: >-
      Neither more time (up to 10 years), 40 K more heat nor more ovens would be enough alone. It takes a
      longer-lived compound or less scatter.
    check: >-
      Neither more time (up to 10 years) nor 40 K more heat would be enough alone. Check the expected life
      and the activation energy.
  no_chance:
    stability: >-
      {label}: a stability test passes if every reading stays inside the criterion, which no guess here can
      tell. This one covers {covered_h:floor} in service.
    pass_or_fail: >-
      {label}: no chance is given for a life distribution on readings, which keeps only whether each
      specimen has failed. The method "degradation_path" gets more from the same test.
    wlf: >-
      {label}: no chance is given for the WLF shift, whose constants are not guessed. The test is laid out
      as for an Arrhenius shift.
    repeated: >-
      {label}: no chance is given for specimens that are read again and again, as it depends on how much
      their rates differ.
  basis:
    exact: exact, given the guesses
    approximate: approximate
    none: not simulated
  scatter:
    fraction: "{amount:pct}"
    points: "{amount} points"
    point: "{amount} point"
  case:
    as_guessed: As guessed
    shorter: Its life is a quarter shorter
    longer: Its life is a quarter longer
    wider: Its scatter is half as large again
    flatter: Its activation energy is a tenth lower, with like times in the ovens
  caption:
    ovens: Ovens, withdrawals and specimens for each property
    timeline: The test against the time at which the limit is expected
    guesses: The guesses
    chances: What the test is likely to show
    wrong: The same test, if the guesses are wrong
    rules: The test against the rules attributed to {standard}
    checklist: Day by day
  column:
    oven: Oven
    withdrawals: Withdraw on days
    stop: Stop on day
    each_time: Specimens each time
    specimens: In the oven
    expected: Limit expected after
    property: Property
    method: Method
    energy: Activation energy (kJ/mol)
    life: Expected life
    scatter: Scatter
    chance: Chance of a pass
    curvature: Passes lost to a chance bend
    usual: Shown in 4 tests of 5, at least
    basis: Simulation
    case: The material
    true_life: True life
    day: Day
    hours: Hours
    date: Date
    task: Task
    done: Done by
  chart:
    withdrawal: Withdrawal
    stop: End of the run
    expected: "{label}: limit"
    available: Time available
  task:
    load: Load every oven
    withdraw: Withdraw from {ovens_c:temp}
    stop: Stop {ovens_c:temp}
  step:
    start_monday: >-
      Load the ovens on a Monday: no withdrawal then falls on a weekend. If a day has to move, write the
      true time in the sheet.
    start_given: >-
      No withdrawal falls on a weekend; holidays were not checked. If a day has to move, write the true time
      in the sheet.
    unaged: >-
      Measure {count} unaged specimens for each property. Their rows in the sheet are those at time 0.
    measurements: >-
      At each withdrawal take {count} specimens for each property, picked at random, and write each reading
      in a row of its own.
    threshold_times: >-
      From each oven's readings find the time at which the limit was reached, and write it in that oven's
      row.
    rates: From each oven's readings find the first-order rate, and write it in that oven's row.
    lifetimes: >-
      Write each specimen's time of failure with the status F. For one that is sound at the end, write the
      time at the end with C. The chance holds only if failures are timed closely.
    followed: Specimens that have a name in the sheet go back into their oven after each reading.
    keep_on: >-
      The hottest oven tests the guesses first. If it reaches the limit much sooner or later than expected,
      move the other ovens' remaining days in proportion.
    report: "The results go in {files}. Then run: elastolife report {plan}"
  sheet:
    name: Ageing
    temperature: temperature
    time: time
    rate: rate
    status: status
    specimen: specimen
    wrote: "Wrote the blank sheet {path}. Fill it in, then run: elastolife report {plan}"
    kept: >-
      {path} exists and was left as it is, so its rows may not match this schedule. For a new blank sheet,
      move it away and run this again.
  too_fast: >-
    {label}: at {ovens_c:temp} the limit is expected before the first withdrawal, so the chance leaves this
    out. Use a cooler oven.
further:
  joined: "{first} {second}"
  run: "{oven_c:temp} for {days} days"
  add:
    one: "Add an oven: {runs}, {how}. The chance that this settles it is {chance}."
    many: "Add ovens: {runs}, {how}. The chance that this settles it is {chance}."
  how:
    as_before: measured as before
    to_limit: measured as before until past the limit
    lifetimes: with {count} specimens an oven, run to failure
  ending:
    pass: A pass is the likelier end.
    fail: "A fail is the likelier end: consider a better compound instead."
    either: It could end in a pass or in a fail.
    bend: "The cooler ovens point to only {cool_h:life}: if that bend is real, expect no pass."
  assume: Remove "assume" from the plan then, so that the slope is fitted.
  scatter: The data show no scatter yet, so {scatter:pct} between ovens is assumed.
  hopeless: >-
    No further test of up to {longest_h:duration} is likely to settle it. The best found ({runs}) has a
    chance of {chance}. {otherwise}
  too_slow: >-
    No added oven is likely to settle it: too few free temperatures, up to the hottest tested, take the
    material past its limit within {longest_h:duration}. {otherwise}
  rely: Replace the part at the shown life, or choose a compound with more margin.
  start_again: Plan a new test with "elastolife schedule".
  stability: >-
    Store samples at the service temperature for {required_h:duration}, or state an acceleration that can be
    justified, and measure again.
  unlikely: >-
    The estimate itself is short of the requirement, so further testing is more likely to end in a fail than
    in a pass. Consider a better compound.
  more_specimens: >-
    The estimate meets the requirement, but the data do not yet show it. Test more specimens, most of them
    at the mildest stress that still gives failures.
  more_withdrawals: >-
    The estimate meets the requirement, but the data do not yet show it. Add withdrawals in every oven until
    the readings are past the limit, which at {oven_c:temp} is expected after about {time_h:life}.
problem:
  no_schedule: >-
    This plan has no "schedule" section. Add this line, with your own guesses and limits: {lines}
  nothing_to_schedule: >-
    No property has a criterion, so there is nothing to plan a test for. Give one a criterion.
  count_out_of_range: "{value} is out of range. Give a whole number from {least} to {most}."
  time_available_out_of_range: Give a time between 1 day and 50 years.
  oven_below_service: >-
    The hottest oven is below the service temperature of {service_c:temp}. Give a hotter one.
  oven_above_hottest: >-
    The oven at {oven_c:temp} is above "hottest_oven" ({hottest_c:temp}). Change one of them, or remove
    "temperatures" to have the ovens chosen.
  schedule_other_stress: >-
    A test can be planned only where temperature is the one stress. Remove "stresses", or lay this test out
    yourself.
  schedule_energy_unusable: >-
    This activation energy gives no equivalent temperature for the service profile. Rubbers mostly have 40
    to 160 kJ/mol.
  scatter_needs_share: >-
    For "{name}" give the scatter in %, such as 5 %. One property can have its own under
    schedule.properties.{name}.scatter.
  scatter_needs_points: >-
    For "{name}" give the scatter in points of its own unit, such as 2 points. One property can have its own
    under schedule.properties.{name}.scatter.
  scatter_needs_initial: >-
    The criterion of "{name}" is a level, so the scatter cannot be weighed without the unaged value. Add
    "initial" to the property; a guess will do, as measured unaged readings replace it.
  scatter_too_wide: >-
    With this scatter many specimens of "{name}" would be past the limit when new. Check the scatter and the
    criterion.
  sheet_format: A blank sheet cannot be written as "{value}". Name a .csv or .xlsx file.
  sheet_encoding: The blank sheet cannot be written in this encoding. Remove "encoding".
  sheet_layout: >-
    No blank sheet could be laid out that "{name}" would read back. Give it an .xlsx file of its own, with
    no other keys.
