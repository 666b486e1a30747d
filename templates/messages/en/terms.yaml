terms:
  title:
    comparison: Comparison of bids on the buyer's terms
    check: "Check of a supplier's report: {name}"
  kind: Check on the buyer's terms
  label: Terms
  recomputed: Every figure was recomputed from the bidder's data under {file}, which this document embeds.
  figure: "{life} ({verdict:@verdict})"
  index: index {index_c:temp1}
  no_life: no shown life
  left_out: Left out
  sought: "Found in the embedded files: {source}"
  own_property: "Not in the terms. Under the bidder's plan: {figure}"
  all_exclusions: All {count} exclusions together
  all_corrections: All {count} corrections together
  answer:
    complete: "On the buyer's terms: {sentence}"
    incomplete: The supplier's data cannot answer the buyer's terms, so no life is shown.
    fails: The supplier's data answer only a part of the buyer's terms, and they fail that part.
    claims: "The supplier's own result is different: {claim}."
    agrees: The supplier's own result is the same.
  caution:
    claim: >-
      {name} claims {claim}, but the buyer's terms give {figure}. These keys of its plan make the difference:
      {keys}.
    reading: >-
      The figure of {name} depends on what its plan says about its data: {keys}. Check these against its
      files.
  effect:
    with: "As the bidder has it: {figure}"
    without: "Without it: {figure}"
    with_hidden: "As the bidder has it: {figure} for this property. Another one limits the life"
    without_hidden: "Without it: {figure} for this property. Another one limits the life"
    with_nothing: As the bidder has it, the terms cannot be applied
    without_nothing: Without it, the data cannot be assessed
    none: No change
    same_verdict: The verdict stays
    not_tried: Not worked out
  heading:
    requests: What to ask the bidders for
    requests_one: What to ask the supplier for
    departures: Differences from the terms
    test: The supplier's test and findings
    limits: What this check cannot show
  limits:
    data: That the data are true and complete. A reading that never entered a bidder's files cannot be missed.
    next_lot: That a delivered lot ages like the one tested. An acceptance test can be held against this study.
  departures_intro: >-
    Only the data, and how to read them, come from a bidder. The last column changes one key at a time, and
    gives the shown life and the verdict that would follow. Keys in bold change the figure or are needed for
    it.
  no_departures: The plan of {name} does not differ from the terms.
  caption: "{name}: {figure} on the terms; its own claim is {claim}"
  column:
    claim: Own claim
    key: Key of the plan
    bidder: Bidder
    terms: Terms
    effect: What it changes
  applied: Bidder's value used
  asked_of: "{name}: {text}"
  request:
    not_measured:
      whole: >-
        Readings of {label}, which the terms name. None were found in the bidder's files.
      excerpt: >-
        Readings of {label}, which the terms name, or the whole data file. The report embeds only the rows
        that its own plan used, and they hold none.
    ambiguous: >-
      A plan that says which readings are those of {label}. Its plan gives none, and its files hold several:
      {places}.
    other_limit:
      times: >-
        The readings of {label}, or the times to the limit in the terms. The bidder's times are to another
        limit ({limit}).
      levels: >-
        The readings of {label}, or the times to the limit in the terms. The bidder's times are to other
        levels only.
    other_data: >-
      Data on {label} that the method in the terms can take, as a rule the single readings. The bidder gave
      {kind:@terms.data}.
    other_ageing: "Results of {label} after the ageing in the terms ({wanted}). The bidder's: {given}."
    ageing_not_fixed: >-
      Confirmation that the ageing of {label} is the one that you require: {given}. The terms do not fix both the
      oven and the time ("test.temperatures" and "test.duration").
    other_unit: Readings of {label} in {wanted}, the unit of the limit. The bidder's are in {unit}.
    other_medium: "A test in the medium of the terms, {wanted}. The bidder's medium: {medium}."
    initial: The unaged value of {label}. The limit in the terms cannot be applied without it.
    unreadable: "Data on {label} that can be assessed as they stand, under the terms. {where}: {fault}"
    ovens: Results of {label} at {ovens_c:temp}, which the terms name and the data lack.
    readings: >-
      The readings of {label}. The bidder gave {kind:@terms.data}, which it worked out itself and which cannot
      be checked.
    finding: "Data on {label} that settle this finding: {finding}"
    whole_file: >-
      The whole of {files}. Only the rows and columns that the bidder's plan used are embedded, so what was
      left out cannot be seen. The bidder's report states the whole file's SHA-256.
  data:
    measurements: readings
    threshold_times: times to the limit
    rates: ageing rates
    lifetimes: failure times
comparison:
  drafts: "A draft, which lacks its number, laboratory or approver, is the source for: {names}."
  draft_number: "{number} (draft)"
  everyone: All vendors
  shared_concern: "{name} ({labels}), with the figures of {example}: {text}"
  severity:
    request: Ask for
  brief_reason:
    cannot_answer: "Not ranked: data are lacking"
  reason:
    cannot_answer: Its data cannot answer all of the terms. See what to ask it for.
problem:
  duration_without_data: >-
    The plan asks for an ageing of {planned_h:hours}, and "{name}" has no such readings. Its times are:
    {times_h:hours}. Correct the plan or the data.
  terms_without_criterion: >-
    The terms give no property a limit, so no life could be shown. Add one, such as "criterion: {{decrease:
    50 %}}". For failure times, write "method: life_distribution".
  sheets_need_terms: >-
    A bidder's sheet gives its result on the buyer's terms, so the terms are needed. Without terms, a bidder's
    own report says all that its sheet would.
  terms_hold_a_bid: >-
    Every bidder's sheet embeds the terms, and these name a vendor or a price, or hold readings. Take those out
    of the terms and of any plan that they extend.
