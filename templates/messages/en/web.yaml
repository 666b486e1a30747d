web:
  skip: Skip to the content
  api: API description (OpenAPI)
  working: Working…
  choose_file: Choose a file
  nav:
    studies: Studies
    settings: Settings
    label: Main
    archive: Archive
    verify: Verify
  start:
    no_data: No data yet?
    plan_hint: Get the ovens, a calendar of withdrawals and a blank sheet.
    plan: Plan a test
    title: How long will it last?
    lead: Give your oven-ageing results. You get the life, how sure it is, and a PDF report.
    drop: Drop a sheet here
    drop_hint: Excel, CSV or ODS. Or a YAML plan together with its files, or report PDFs to verify or compare.
    paste: Or paste cells from Excel, with their headers
    sample: "Temperature (°C)\tTime (h)\tElongation (%)\n23\t0\t452\n70\t168\t418\n70\t336\t391\n85\t168\t357\n…"
    layouts: >-
      Readings, times to a limit, ageing rates and failure times all work, as your laboratory laid them out.
    go: Read the data
    examples: Or open an example
    simulated: Simulated data
    published: Published data
  form:
    own_guesses: Other guesses for this property
    refused: Please correct what is marked.
    remove: Remove
    remove_file: Remove the file
    give: Give the file
    awaited: The plan names this file, and the study does not have it yet.
    inline: Rows written in the plan
    to_measure: What will be measured
    no_table: "{name}: no table of results was found here"
    reading: Change how the cells are read
    another: Another property
    unit_for: "Unit: {label}"
    limit_follows: "{limit}, follows the test standard"
    limit_usual: "{limit}, the usual limit"
    second_amount: Second amount
    rule: Decision rule
    rule_hint: Which life is held against the required one. Follow the contract; if it is silent, keep the assured life.
    statistics: Percentile, confidence, margins and other temperatures
    oven_error: Oven error
    oven_error_hint: The standard deviation of an oven's true temperature about its set point.
    credited_energy: Credited activation energy
    credited_energy_hint: How much of the fitted energy the assured life counts below the ovens. Or give a value, such as 60 kJ/mol.
    profile: The temperature in service varies
    profile_hint: Leave the service temperature blank. Give the share of the time at each temperature, or a logger's file.
    profile_temperature: Temperature in service
    profile_share: Share of the time
    profile_upload: Give a file of temperatures
    profile_file: The temperatures are read from {name}.
    assume: Assumptions
    assume_hint: For too few ovens, or too few failures, to fit. Give the energy or Q10, not both; the report says what was assumed. Not every method takes it.
    assumed_energy: Assumed activation energy
    assumed_q10: Assumed Q10
    assumed_q10_hint: How many times faster for 10 K more.
    field: Results from service
    field_hint: Each is held against the prediction. For a part that is still sound, write > before the time, such as >6.
    field_temperature: Used at
    field_time: Reached the limit after
    field_level: Level reached, if another
    guesses: Guesses, and what the laboratory can do
    guessed_energy: Activation energy
    guessed_energy_hint: A guess, from a like compound.
    expected_life: Expected life
    expected_life_hint: A guess of the true life in service.
    scatter: Scatter
    scatter_hint: Standard deviation between specimens, in % of the unaged value, or such as 2 points.
    hottest_oven: Hottest oven
    hottest_oven_hint: At which the material still ages as it does in service.
    time_available: Time available
    start: Ovens are loaded on
    ovens: Ovens, if they are fixed
    ovens_hint: Such as 70, 85, 100. Leave blank to have them chosen.
    specimens: Specimens at each withdrawal
    specimens_hint: Leave blank to have it chosen.
    write_hint: For the keys of a plan that have no field here. The form keeps them as they are written.
    propose: Propose the test
    pasted: Pasted cells
    row_count: "Rows: {count}"
    more_rows: "{count} more"
    replace: Replace the file
    add_sheet: Add a file with other properties
    sheet: Sheet
    kind: The table holds
    choose: Choose…
    unit_of: Unit of {role:@role}
    as_written: As written in the sheet
    detected: Automatic
    where: "Use the rows of: {header}"
    law: Law for {header}
    level: "{header} in service"
    roles_hint: Above each column is what it was taken for. Change any that is wrong.
    table: The sheet, as it was read
    role_of: What the column {header} holds
    unused_stress: >-
      Not used: {headers}. If one is a stress that differs between the rows, such as a load or a voltage, mark
      it as "Other stress", or unlike tests are pooled.
    edit_cells: Edit the pasted cells
    failed_mark: Mark for a failure
    sound_mark: Mark for a part still sound
    decimal: Numbers are written as
    encoding: Text encoding
    limits:
      measurements: When has the material failed?
      rates: When has the material failed?
      threshold_times: Which limit do these times refer to?
      lifetimes: What failed? Name the property or the failure.
    use: Include in the report
    own_limit: Your own limit
    from_standard: From a standard (check its own text)
    standard_limit: "{limit} ({standard})"
    amount: Amount
    initial: Unaged value
    optional: Optional
    requirement: Service and requirement
    temperature: Service temperature
    temperature_hint: Where the part is used or stored.
    life_hint: Leave blank for a life with no verdict.
    standard_hint: The test is checked against its rules.
    no_standard: None
    percentile: Percentile
    percentile_hint: B10 is when 10 % of parts have failed.
    confidence: Confidence
    confidence_hint: One-sided.
    also_at: Also give the life at
    also_at_hint: With commas between, such as 25, 30.
    details: "Details for the report: vendor, laboratory, dates"
    language: Language of the PDF
    same_language: As this page
    write: Go on as a YAML plan
    reread: Apply the changes
    assess: Show the result
  kind:
    measurements: Readings over time
    threshold_times: Times to a limit
    rates: Rates of ageing
    lifetimes: Failure times
  role:
    temperature: Oven temperature
    time: Time
    value: Reading
    specimen: Specimen number
    rate: Rate
    level: Level of change
    status: Failed or sound
    start: Last seen sound
    end: First seen failed
    count: Number of parts
    stress: Other stress
    thickness_before: Thickness before
    thickness_after: Thickness after
    spacer: Spacer
    share: Share of the time
    timestamp: Date and time
    property: Property's name
    where: Vendor or material
    unused: Not used
  unit:
    min: minutes
    h: hours
    d: days
    weeks: weeks
    months: months
    years: years
    change %: Change in %
    change points: Change in its own unit
  limit:
    outside: Falls below … or rises above …
    either_share: Falls by … % or rises by … %
    either_points: Falls by … points or rises by … points
    as_written: As it is written in the plan
    decrease_share: Falls by … % of its unaged value
    increase_share: Rises by … % of its unaged value
    change_share: Changes either way by … %
    decrease_points: Falls by … points of its unit
    increase_points: Rises by … points of its unit
    change_points: Changes either way by … points
    below: Falls below …
    above: Rises above …
    monitor: "No limit: only show the readings"
  label:
    title: Title
    polymer: Polymer
    received: Samples received
    test_start: Test started
    test_end: Test ended
    reason: Reason
  plan:
    to_form: Go on in the form
    title: Edit the plan
    refused: "There is no result yet. Please correct these:"
    which: Several plans were given. Which is meant?
    files: "Files: {names}"
    add: Add or replace files
  result:
    tables: Download the tables (xlsx)
    figures: Download the figures (PNG, SVG)
    departures: "The test departs from {unmet} of the {rules} design rules attributed to {standard}: see “Before issuing”."
    pdf: Download the PDF
    plan: Download the plan and data
    change: Change the inputs
    how_read: How the data were read
  issue:
    hint: It takes a report number and stays in the archive for good.
    to_issue: Check and issue
    to_submit: Submit for approval
    to_approval: Approval
    embed: Embed in the PDF
    whole: The whole files, as received
    rows: Only the rows in use
    note: Note for the approver
    submit: Submit
    submit_hint: The report will name {name} as its preparer. Someone else must approve it.
    approve: Approve and issue
    approve_hint: The report will name {name} as its approver. It takes a number and stays in the archive for good.
    return: Return
    return_reason: Why it is returned
    waiting: It awaits approval by another account with the issuer role. Send them the address of this page.
    title: Issue to the archive
    corrects: It corrects an earlier report
    supersedes: Number of that report
    go: Issue
  archive:
    add: Add a supplier's PDF
    add_go: Add
    search: Search
    search_hint: Number, title, vendor, material, lot…
    filters: More filters
    any: Any
    since: Issued from
    until: Issued until
    due_before: Replacement due before
    compare: Compare the ticked reports
    newer: Newer
    older: Older
    empty: The archive is empty. Reports appear here once they are issued.
    nothing_found: No report matches.
    show_all: Show all reports
    open: Open {number}
    done:
      issued: Issued as {number}.
      added: It verified, and is now in the archive.
    supersede: Supersede
    supersede_hint: >-
      Name the report that corrects this one. It must be in the archive already. This cannot be undone.
    by: Number of the correction
    withdraw: Withdraw
    withdraw_hint: The report stays in the archive, marked as withdrawn. This cannot be undone.
  verify:
    title: Verify a report
    lead: >-
      A report carries its own plan and data. The result is computed again from them and held against the
      pages.
    drop: Drop the PDF here
    drop_hint: The original file, not a scan or a print to PDF. It is not stored.
    trust: Check the signature against a certificate
    certificate: The signer's certificate
    certificate_hint: >-
      A .pem, .crt or .cer file that you had from the signer directly. Choose it before the PDF.
    another: Verify another
    spent: The file is intact, but this archive has superseded or withdrawn the report.
    word:
      spent: No longer stands
      verified: Verified
      recomputed: Recomputed
      outdated: Outdated
      altered: Altered
      unchecked: Not checked
      lacks_signature: Signer not confirmed
    lacks_signature: >-
      The result follows from the data, but the certificate that you gave did not sign it.
    recomputed: The report, as computed again
    files_give: What the data inside give, whatever the pages say
    archived: "This very file is in the archive: {status:@archive.status}"
    not_archived: This file is not in this archive.
  refused:
    title: That did not work
    retry: Try again
    back: Go back
    home: First page
  login:
    title: Sign in
    name: Name
    password: Password
    hint: For an account or a new password, ask whoever runs this service.
    out: Sign out
  serve:
    archive: Studies and issued reports are kept in {path}
    open: Open {address} in a browser. Ctrl+C stops the service.
    alone: "There are no accounts: anyone on this machine may use it, and nobody else."
    with_accounts: Users must sign in. Put TLS in front, or passwords cross the network as they are typed.
  account:
    ask: "New password:"
    again: "The same again:"
    added: Added {name}.
    changed: Changed the password of {name}.
    token: "That is a token of {name}. Keep it now: it cannot be shown again."
    revoked: Ended every token and session of {name}.
    removed: Removed {name}.
    name: Name
    role: Role
    tokens: API tokens
problem:
  foreign_host: The service does not answer to the name "{value}". Use 127.0.0.1 or localhost. Other names need a service that was started with accounts.
  proxy_needs_accounts: The request came through a proxy, and the service has no accounts. Whoever runs it must start it with accounts.
  needs_issuer: This account may not do that. Ask someone with the issuer role.
  out_of_time: The work took more than {limit} s and was stopped. Give fewer properties or rows, or ask whoever runs the service to raise the limit. If you were issuing, look in the archive first.
  needs_accounts: >-
    Other machines could reach the service at "{value}", so it needs accounts. Make one with "elastolife
    account add NAME --role issuer --accounts FILE", and give --accounts FILE here too.
  cannot_listen: The service cannot listen here ({reason}). Choose another --port or --host.
  no_accounts: There is no such file of accounts. "elastolife account add" makes one.
  not_accounts: >-
    This is not a file of accounts that this version reads, and it was left alone. Check the name.
  accounts_unusable: The file of accounts cannot be used ({reason}). Check its name and permissions.
  bad_account_name: "\"{value}\" will not do as a name. Use 1 to 100 ordinary characters."
  account_exists: There is an account "{value}" already. To change its role, remove it and add it again.
  no_such_account: There is no account "{value}". "elastolife account list" shows them all.
  short_password: A password needs at least {limit} characters. A few words will do.
  passwords_differ: The two passwords differ. Try again.
  wrong_password: The name or the password is wrong.
  too_many_attempts: There have been too many attempts. Wait a minute and try again.
  not_signed_in: "Sign in, or send a token as \"Authorization: Bearer TOKEN\"."
  cross_site: The request came from another site, and nothing was done. Use the service's own pages.
  bad_request: The request cannot be read ({detail}).
  missing_parameter: This part of the request is missing. /openapi.json describes it.
  bad_parameter: This part of the request has a value that it does not take. /openapi.json describes it.
  no_such_page: There is nothing at this address.
  wrong_method: This address does not take that kind of request.
  upload_too_large: >-
    That is more than the limit of {limit} MB. Keep only the sheets and rows that are needed.
  service_busy: The service is busy, and nothing was done. Try again in a few seconds.
  worker_died: >-
    The process that did this work ended unexpectedly. Try again. If you were issuing, look in the archive
    first.
  unexpected: The service met a fault of its own. Its log has the details.
  bad_file_name: >-
    "{value}" will not do as a file's name. Use a short name with no colon, no ".." and no slash at the
    start.
  repeated_file_name: Two different files are named "{value}". Rename one.
  too_many_files: Give at most {limit} files.
  bad_zip: The zip file is damaged, locked or of an unusual kind. Unpack it and give its files.
  uploaded_templates: >-
    An uploaded plan cannot bring templates of its own. Remove this key, or use the command line.
  nothing_sent: Choose a file, or paste some cells.
  one_pdf: Choose one PDF.
  fill_in: Fill this in.
  choose_one: Choose one.
  name_twice: Two properties have this name. Rename or untick one.
  no_property: Tick at least one property, or mark a column as a reading.
  form:
    idempotency_key_reused: This has been issued already, with other details. See the archive.
    missing_key: Fill this in.
    exactly_one: Fill this in.
    stress_without_level: Fill this in.
    dates_out_of_order: This date is before an earlier step of the test. Correct one of them.
    needs_criterion: Choose a limit.
    needs_initial: This limit and method need the unaged value. Fill it in, or add readings at time 0.
    retained_needs_initial: The readings are % retained, so this limit needs the unaged value.
    change_needs_initial: The readings are changes, so this limit needs the unaged value.
    fraction_of_zero: This property starts at 0, so a share of it means nothing. Choose "Rises above".
    percentile_needs_scatter: >-
      {percentile:percentile} needs readings or failure times of single specimens, and one of these methods:
      {methods:@method}.
    no_column: >-
      No column was taken for "{role:@?role}". Choose it above the column that holds it, or add it to the
      sheet.
    several_columns: "Several columns could be \"{role:@?role}\": {found}. Choose it above the right one."
    no_header: >-
      No header was found; the first row is "{value}". Put a row above the data that names the columns, such
      as Temperature (°C), Time (h) and Elongation (%).
    mixed_rows: >-
      The rows are of several kinds ({found}), which must not be pooled. Mark the column {header} as "Vendor
      or material" and pick one.
    no_time_unit: The times have no unit. Choose it.
    no_rate_unit: The rates have no unit. Choose it.
    column_maybe_kelvin: "\"{value}\" is very high for °C. Choose the unit."
    negative_loss: >-
      The header speaks of a loss, but the values are negative. If they are signed changes, say so here.
    change_of_unknown_kind: The values are changes. Are they in %, or in the property's own unit?
    needs_status_codes: "\"{value}\" could mean failed or still sound. Give both marks, such as 1 and 0."
    unknown_status: "\"{value}\" is not a known status. Give the marks that your sheet uses."
    ambiguous_number: "\"{value}\" could be {point:id} or {comma:id}. Choose how numbers are written."
    unknown_encoding: The text encoding cannot be told. Choose it, or save the file as xlsx.
    vendor_count: Tick from 2 to {most} reports to compare.
