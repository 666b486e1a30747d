report:
  kind: Reliability assurance report
  logo: Logo
  no_number: not assigned
  draft: DRAFT
  draft_notice: "This is a draft: it lacks a report number, a laboratory or an approver."
  simulated: SIMULATED DATA
  simulated_notice: The data in this report are simulated. They describe no real material.
  supersedes: "This report replaces report {number}. Reason: {reason}"
  signature: Signature
  interpretation: >-
    The results apply only to the items tested. A life is an interpretation of the test results, not a
    measurement.
  figure: Figure {number}
  table: Table {number}
  end: End of report
label:
  number: Report no.
  issued: Issued
  prepared_by: Prepared by
  approved_by: Approved by
  material: Material
  vendor: Vendor
  lot: Lot
  customer: Customer
  contract: Contract
  service: Service
  laboratory: Laboratory
  location: Place of test
  condition: Condition on receipt
  received: Received
  period: Test period
  standard: Test standard
  ovens: Temperatures
  tested: Aged at
  medium: Medium
  specimen: Specimen
  sampling: Sampling
  data_from: Data supplied by
  storage: Storage, for context
  remarks: Remarks
  translated: Translated keys
conditions:
  period: "{start} to {end}"
  storage: >-
    ISO 2230 allows this polymer {years} years in store, and {extension} more after inspection
    (second-hand).
service:
  stress: "{name:@?stress} {level}"
  profile: varying temperatures (mean {mean_c:temp})
headline:
  pass: >-
    The required life of {required_h:duration} at {service} is shown: the data support
    {shown_h:at_least}.
  pass_by_estimate: >-
    By the estimate, the required life of {required_h:duration} at {service} is met: {shown_h:floor}. The
    risk of a false pass is up to 50 %.
  fail: >-
    The required life of {required_h:duration} at {service} is not met. Reaching the limit too soon:
    {failed}.
  inconclusive_bound: >-
    The required life of {required_h:duration} at {service} is neither shown nor ruled out: the data support
    {shown_h:at_least} ({limiting}).
  inconclusive_estimate: >-
    The required life of {required_h:duration} at {service} is neither shown nor ruled out: only
    {shown_h:floor} can be counted ({limiting}).
  inconclusive_nothing: >-
    The required life of {required_h:duration} at {service} is neither shown nor ruled out: the data show no
    life that can be relied on ({limiting}).
  predicted_bound: >-
    At {service} the data support a life of {shown_h:at_least} ({limiting}). The estimate is
    {estimate_h:life}.
  predicted_estimate: At {service} a life of {shown_h:floor} is counted, by the estimate ({limiting}).
  predicted_nothing: >-
    At {service} the shortest estimated life is {estimate_h:life} ({governing}), but the data show no life
    that can be relied on.
  covered: The readings stay inside the criterion for {shown_h:at_least} at {service}.
  no_life: The data support no life at {service}. The findings say why.
  monitored: No property has a criterion, so the readings are shown without a life or a verdict.
rule:
  lower_bound: >-
    Decision rule: the shown life is the one-sided {confidence:pct} lower confidence bound, or less where a
    finding cuts it down.
  estimate: >-
    Decision rule: the plan counts the estimate itself as shown, so the true life is as likely to be shorter
    as longer. Bounds are one-sided at {confidence:pct}.
  median: "The life is the median (B50): half the parts are expected to be past the limit by then."
  percentile: >-
    The life is {percentile:percentile}: {percentile:pct} of the parts are expected to be past the limit by
    then.
  stability: >-
    A stability property has no life: it passes when every reading is inside its criterion and the exposure
    covers the required life.
front:
  not_found: none
  word:
    pass: Pass
    inconclusive: Inconclusive
    fail: Fail
    none: No verdict
  required: Required life
  shown: Shown life
  estimate: Estimated life
  interval: Replacement interval
  none: none
  no_life: no life can be given
  at_percentile: "{life} ({percentile:percentile})"
  property: Property
  limit: Limit
  verdict: Verdict
  advice: What would settle it
  concerns: Findings that matter
  departures: >-
    The test departs from {unmet} of the {rules} design rules attributed to {standard}: see "Departures from the
    standard".
  also: "Likewise: {labels}."
  also_many: Likewise for {count} other properties.
  more: "Further kinds of warning, given with each property: {count}."
heading:
  contents: Contents
  conditions: Test conditions
  analysis: Failure analysis
  rules: Departures from the standard
  limits: What this test cannot show
  data: Data
  record: Inputs and software
qfd:
  stresses:
    caption: Stresses against failure modes
    rows: Stress
    highest: "The failure modes that matter most: {highest}."
  tests:
    caption: Failure modes against test methods
    rows: Failure mode
    highest: "The tests that best bring them out: {highest}."
  total: Total
  score: "{name} ({total})"
  weights: "Weights: 9 most important, 3 important, 1 ordinary."
rules:
  intro: >-
    The design of the test was checked against these rules, which are attributed to {standard}. This is not
    a statement of conformity to the standard.
  note: >-
    Where the method finds no time for a single oven, the fitted time stands in. A rule is not checked if the test
    has no such figure.
  column:
    header: Rule
    basis: Basis
    this_test: This test
    status: Result
  found: "{label}: {value}"
  status:
    met: Met
    not_met: Not met
    not_applicable: Not checked
  rule:
    min_temperatures: At least {value} temperatures
    min_time_coolest: At least {value:hours} to the limit in the coolest oven
    min_time_hottest: At least {value:hours} to the limit in the hottest oven
    max_extrapolation: Extrapolate by at most {value:kelvin}
    min_r_squared: R² of at least {value}
    index_time: Thermal index taken at {value:hours}
    default_q10: An assumed Q10 of at most {value}
    min_field_results: "Real-time results alongside: at least {value}"
limits:
  mechanism: >-
    A change of mechanism below the coolest oven. The bounds cover the scatter of the data, given the model.
    If another reaction takes over at lower temperatures, the real life can be shorter than the lower bound.
  collapse: >-
    A sudden change after the last reading. A property can hold for a long time and then fall quickly, as when
    an antioxidant is used up, and no curve through the earlier readings foretells that.
  other_stresses: Fatigue, abrasion, ozone, light, and any fluid or load that was not part of the test.
  thick_parts: >-
    Thick parts. Oxygen reaches all of a thin specimen but only the skin of a thick part, so the two age
    differently.
  items: Other lots, compounds or cures than the one tested.
read:
  source: Source
  columns: Columns
  rows: Rows
  inline: rows written in the plan
  column: "\"{header}\" → {role}"
  column_in_unit: "\"{header}\" → {role} in {unit}"
  used: "{count} used"
  skipped: skipped row {rows} ({reason:@skipped})
  missing: "missing readings: {count}"
data:
  caption: "{label}, as read"
  row: Row
  time: Time (h)
  count: Count
  readings: Readings
  values: "{values}"
  of_specimen: "{value} [{specimen}]"
  marked: "{text}†"
  excluded: "† Excluded from the fit, row {rows}: {reason}"
  summarised: The {count} rows are summarised here. The data file is embedded in this PDF.
  first: First time (h)
  last: Last time (h)
  failure:
    header: Failure (h)
    exact: "{start}"
    sound: sound at {start}
    between: "{start} to {end}"
    before: before {end}
record:
  intro: >-
    Computed by elastolife {version} from the files below, which are embedded in this PDF. The command
    "elastolife verify" recomputes the result from them and compares it with these pages.
  file: File
problem:
  missing_glyph: >-
    The report's fonts cannot draw the character {char} ({code}) in "{value}". Write it another way in the
    plan or the sheet.
  bad_template: >-
    The laboratory's templates cannot be used: {detail}. Mend them, or remove "templates" to use the
    built-in ones.
page: {before: "Page ", between: " of ", after: ""}
