comparison:
  kind: Comparative reliability report
  title: Comparison of vendors
  several: "{count} vendors"
  nothing_assumed: nothing assumed
  not_stated: not stated
  profile: "{service}, {low_c:s} to {high_c:temp}"
  held_by: "{value} ({names})"
  and_next: "{first}; {second}"
  money: "{amount} {currency}"
  limit: "{label} {limit}"
  interval: "{lower} to {upper}"
  under: under {value}
  over: over {value}
  required: Required
  rule:
    assured: the assured life
    lower_bound: the lower bound
    estimate: the estimate
  data:
    simulated: simulated
    real: measured
  answer:
    both: "{first} {second}"
    unlike: "The tests are not alike, so the vendors are not ranked. They differ in: {aspects}."
    left_out: "Not ranked: {names}."
  meets:
    all: Every vendor shows the required {required_h:duration} at {service}.
    some: "{names} show the required {required_h:duration} at {service}."
    one: "{names} shows the required {required_h:duration} at {service}."
    none: No vendor shows the required {required_h:duration} at {service}.
    none_alike: Of the vendors tested alike, none shows the required {required_h:duration} at {service}.
    own: "The plans require different lives at {service}. Meeting their own: {names}."
    own_none: The plans require different lives at {service}, and no vendor shows its own.
    no_requirement: No life is required at {service}, so there is no verdict.
  leads:
    nobody: None has a shown life to rank.
    alone: Only {name} has a shown life to rank ({shown_h:floor}), so no lead can be claimed.
    clear: >-
      {name} is ahead with a shown life of {shown_h:floor}, and its lead over {names} is more than noise.
    close: >-
      {name} is ahead with a shown life of {shown_h:floor}, but is not distinguishable from {names}: that
      lead may be noise.
    untested: >-
      {name} is ahead with a shown life of {shown_h:floor}. For lack of bounds, its lead over {names} cannot
      be told from noise.
    tied: "{names} share the longest shown life, {shown_h:floor}, so none of them is ahead."
    overtaken: >-
      {name} has the longest shown life, {shown_h:floor}, but its estimated life is shorter than that of
      {names} by more than noise.
  ranked_by: Vendors are ranked by shown life. A vendor that is not ranked is not in last place.
  longest_estimate: >-
    {name} has the longest estimated life, {estimate_h:life}, but its data show less of it. More testing
    could change the order.
  flip: >-
    The order of the first two flips at about {at_c:temp}: by the estimates, {below} lasts longer when it is
    cooler and {above} when it is hotter.
  cheapest: "Of those that meet the requirement, {name} costs least for a year of shown life: {cost}."
  cheapest_of_all: "{name} costs least for a year of shown life: {cost}."
  concern: "{name} ({labels}): {text}"
  more: "Further remarks, given on the following pages: {count}."
  severity:
    difference: Not alike
    warning: Warning
    note: Note
  not_ranked: Not ranked
  brief_reason:
    different_test: "Not ranked: a different test"
    no_trend: "Not ranked: no ageing trend found"
    no_life: "Not ranked: no life can be given"
    blocked: "Not ranked: a blocking finding"
    no_bounds: "Not ranked: no confidence bounds"
    open_bound: "Not ranked: the lower bound is zero"
    stability: "Not ranked: a stability test only"
    not_stable: "Not ranked: stability not shown"
    monitored: "Not ranked: no criterion"
  reason:
    different_test: "Its test differs from the others in: {aspects}."
    no_trend: >-
      {label}: no ageing trend was found, so no life can be given. The material may be better or worse than
      the others.
    no_life: "{label}: no life can be worked out from the data. Its findings say why."
    blocked: "{label}: a blocking finding keeps the estimated life from being relied on."
    no_bounds: "{label}: the estimate has no confidence bounds, so no life is shown."
    open_bound: "{label}: the data are too few or too scattered to rule out a very short life."
    stability: A stability test shows how long the readings were watched, not how long the material lasts.
    not_stable: "{label}: the readings do not show that it stays inside its criterion."
    monitored: No property has a criterion, so there is no life.
  aspect:
    property: properties
    service: service condition
    medium: medium
    confidence: confidence
    rule: decision rule
    criterion: criterion
    unit: unit of the criterion
    percentile: percentile
  remark:
    property: "The properties judged differ: {values}."
    service: "The service conditions differ: {values}."
    medium: "The media differ: {values}."
    confidence: "The confidence levels differ: {values}."
    rule: "The figures counted as shown differ: {values}."
    criterion: "{label} has different criteria: {values}."
    unit: "{label} has its criterion in different units: {values}."
    percentile: "{label} is taken at different percentiles: {values}."
    required_life: >-
      The required lives differ: {values}. The lives can be compared, but the verdicts cannot.
    specimen: "The specimens differ: {values}. Size and shape affect ageing."
    medium_not_stated: "Not every plan states its medium: {values}. Air was assumed."
    currency: >-
      The prices are in different currencies: {values}. They were not converted, so the costs are not
      compared.
    simulated: "Simulated and measured data are mixed: {values}."
    method: >-
      {label} was analysed by different methods: {values}. Part of a difference in life may come from the
      method.
    bounds: >-
      {label} has bounds of different kinds: {values}. The kind affects the shown life, and so the rank.
    same_data: >-
      {label} has the very same data for {names}. Check that each plan names its own file, sheet or column.
  differences_remedy: >-
    Only vendors tested alike are ranked. To compare them all, write one contract plan and let each vendor's
    plan extend it.
  heading:
    overview: Lives against the requirement
    pairs: Vendor against vendor
    differences: How the tests differ
    vendors: Each vendor's test and findings
    limits: What this comparison cannot show
  pairs_intro: >-
    A ratio of 2 means that the first vendor's part is estimated to last twice as long as the second's. The
    intervals are widened for the number of pairs, so that all of them hold together at {confidence:pct}
    confidence. Where an interval includes 1, the two are not distinguishable.
  pairs_shortest: >-
    A part's life is that of its first property to reach a limit, which may differ between vendors.
  column:
    rank: Rank
    a: First
    b: Second
    ratio: Life ratio
    interval: "{confidence:pct} interval"
    outcome: Result
    flip: First lasts longer
    price: Price
    cost: Cost per year
  outcome:
    distinguishable: Distinguishable
    not_distinguishable: Not distinguishable
    untested: No bounds to test
  flips:
    first: above {at_c:temp}
    second: below {at_c:temp}
  flip_note: >-
    Where activation energies differ, the order of the estimated lives flips at the temperature in the last
    column. It has no bounds, and outside the ovens it is an extrapolation. A dash means no flip from
    {low_c:temp} to {high_c:temp}.
  cost_note: The price of one part over its shown life. The cost of fitting it is not included.
  unlike_note: "† A different test: its figures cannot be set against the others."
  caption:
    overview: Each vendor's estimated life and bounds against the requirement.
    pairs: Ratios of estimated life
    costs: Cost per year of shown life
    property: Life by vendor
    property_marked: Life by vendor, in bold where this property limits the vendor's shown life
    arrhenius: >-
      Arrhenius lines, dashed where extrapolated. Filled marks are in service; hollow ones are single ovens.
    arrhenius_profile: >-
      Arrhenius lines, dashed where extrapolated. A filled mark is the estimate at the vendor's equivalent
      temperature; any hollow mark is one oven's own time.
    one_oven: >-
      Ageing as measured at {oven_c:temp}: the mean of each withdrawal. The order in an oven need not be the
      order in service.
    in_service: >-
      Ageing as expected in service: the withdrawal means of all ovens, moved by each vendor's own
      acceleration factors.
  chart:
    different_test: a different test
    change: "{label}, change"
    service_time: Time in service
  own_result: On its own test
  excluded: Excluded
  rows: "Rows: {count}. {reasons}"
  files: Plan
  no_findings: No findings.
  limits:
    equal: >-
      That two vendors are equally good. "Not distinguishable" means only that these tests are too small to
      tell them apart.
    one_lot: >-
      Differences between lots, ovens or laboratories. The intervals cover the scatter within each vendor's
      test, so a lead belongs to the lots that were tested.
  and_last: "{others} and {last}"
  verified:
    none: Recomputed and found intact. It is not signed, so nothing shows who wrote it.
    untrusted: >-
      Recomputed and found intact. Its signer was not checked: give the laboratory's certificate with
      --trust.
    valid: Recomputed and found intact. Signed by {signer}.
  no_pdf: "For the PDF, add: -o comparison.pdf"
problem:
  vendor_count: >-
    A comparison takes from 2 to {most} plans or reports. With the buyer's terms, one is enough. Given: {count}.
  issue_needs_archive: Name the archive with --archive FILE.
  comparison_needs_output: "Only a PDF can be signed or issued. Add: -o comparison.pdf"
  output_is_source: This is one of the inputs, and would be overwritten. Give another name after -o.
  source_not_verified: >-
    This report does not pass verification, so nothing was compared. {why} Run "elastolife verify" on it for
    details.
  source_is_comparison: This is itself a comparison. Give the vendors' own reports or plans.
  source_withdrawn: >-
    This report has been withdrawn, so it cannot be compared. "elastolife archive show" says why.
  source_superseded: >-
    This report has been replaced. Give the number of the new one, which "elastolife archive show" names.
  source_not_trusted: >-
    This report is not signed with a certificate given after --trust, so nothing was compared.
  comparison_is_draft: >-
    A draft cannot be issued to the archive. Say who issues the comparison with --laboratory and
    --approved-by.
