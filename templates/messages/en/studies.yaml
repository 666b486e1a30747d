export:
  simulated: "{label} (simulated)"
  summary: Summary
web:
  tab:
    schedule: Test plan
    add: Add data
    data: All data
    form: Limits and service
    plan: Plan as YAML
    result: Result
    history: History
  state:
    planned: Planned
    open: In progress
    submitted: Awaiting approval
    returned: Returned
    issued: Issued
    closed: Closed
  study:
    untitled: New study
    pages: Pages of this study
    saved: Revision {revision:id}, saved by {name} at {time}
    no_result: No result yet
    was_issued: This study was issued as {number}. To change it, revise the report.
    open_report: Open the report
    was_returned: "{name} returned this study: “{reason}”"
    is_submitted: "{name} has submitted this study for approval. Any change takes the request back."
    is_trial: >-
      Your account may only read, so this is a trial. It is not in the team's list, and it is deleted a week
      after its last change.
    open: Open its study
    close: Close the study
    reopen: Reopen the study
    close_hint: A closed study leaves the first page. Nothing is deleted.
  list:
    active: "Studies in progress: {count}"
    all: All studies
    empty: There are no studies yet.
    study: Study
    state: State
    verdict: Verdict and shown life
    next: Next withdrawal
    changed: Last change
    revision: Revision
    what: What was done
    who: When and by whom
  action:
    started: Started the study
    example: Opened an example
    edited: Changed the plan
    data: Added data
    excluded: Left out {place}
    included: Put back {place}
    corrected: Corrected {place}
    uncorrected: Took back the correction of {place}
    restored: Went back to revision {revision:id}
    revised: Began to revise report {number}
    submitted: Submitted for approval
    returned: Returned to the preparer
    closed: Closed the study
    reopened: Reopened the study
    issued: Approved and issued as {number}
  file:
    first: "{name} holds the first results of the planned test."
    same: "{name} takes the place of the earlier file of that name."
    replace: "{name} takes the place of {of}."
    append: "{name} adds rows to {of}."
    other: "{name} was taken to hold other properties."
  add:
    lead: >-
      Give the whole workbook again, under any name, or only the new rows. You will see what is new or changed,
      and how the verdict has moved. Every earlier file is kept.
    purpose: What the new data are
    found_out: Find that out from the cells
    replace: The next edition of {name}
    append: More rows for {name}
    other: Other properties
    drop_hint: Excel, CSV or ODS.
    go: Add the data
  revision:
    title: Revision {number:id}
    before: Before
    after: Now
    readings: Readings
    counts: "New: {new}. Changed: {changed}. No longer there: {removed}."
    unreadable: The data of this revision cannot be read as they stand.
    oven: Oven
    plan: Changes to the plan
    key: Setting
    see_why: See what is missing
    undo: Undo this change
    restore: Go back to this revision
    lapsed:
      exclude: The exclusion of {place} (“{reason}”) was dropped, because the new file has other cells there.
      corrections: The correction of {place} (“{reason}”) was dropped, because the new file has another cell there.
  clash:
    field: "{name} changed this to “{value}” while you were editing. Save again to put yours in its place."
    cleared: "{name} cleared this while you were editing. Save again to put yours in its place."
    gone: "{name} changed the sheets or the properties while you were editing. Check them and save again."
    files: "{name} changed this study while you were editing, so your file was not taken. Give it again."
  schedule:
    sheet: Download the blank sheet
    ics: Download the calendar (.ics)
    pdf: Download the test plan (PDF)
    calendar: Calendar of withdrawals
    readings: Readings
    done: Received
    overdue: Overdue
    as_planned: The test as it was planned
    then: Write the results in the blank sheet, and give it under "Add data" after each withdrawal.
  check:
    title: Before issuing
    look: Look
    fine: No flag
    name:
      units: Units
      unread: Sheets and columns that were not read
      outliers: Outliers
      edits: Exclusions and corrections
      limits: Limits
      rules: Design rules
      embedded: What goes inside the PDF
    unit: "{role} in {unit}"
    all_read: No sheet or column of readings was left unread.
    unread_files: "The plan reads nothing from: {files}"
    no_outliers: No reading was flagged.
    no_edits: All readings are used as they were received.
    excluded: "readings left out: {count}"
    other_standard: Not every limit comes from {standard}, the standard of the test. Check them against the contract.
    rules_met: The test meets the design rules attributed to {standard}.
    rules_unmet: "The test departs from these design rules attributed to {standard}:"
    no_rules: The plan names no standard that has design rules.
    with_sheets: "{file} (sheets {sheets})"
    embeds: >-
      Whoever gets the PDF can take out the whole of {files}, with every sheet and comment, unless you choose
      to embed only the rows in use.
    embeds_plan: The PDF carries the plan, which holds the data.
  revise:
    title: Revise
    hint: The report opens in the form. It stays valid until its revision is issued and supersedes it.
    go: Open it for revision
  settings:
    lead: Every new study starts with these. Studies that exist keep their own terms.
    address: Address
    logo: Logo
    logo_hint: PNG or JPEG. It is printed at the head of page 1.
    no_logo: Remove the logo
    terms: Usual terms
    save: Save the settings
    saved: The settings are saved.
    read_only: Only an account with the issuer role may change these.
  rule:
    assured: "Assured life: keeps a margin for scatter, oven errors, and ageing that slows less in the cool than the ovens suggest"
    lower_bound: "Lower confidence bound: allows for scatter, and trusts the ovens' line all the way to service"
    estimate: "Estimate: no margin, so the true life is as likely to be shorter as longer"
  data:
    times: "{text} × {count}"
problem:
  fewer_sheets: "\"{value}\" holds one table, and the study reads several sheets of {file}. Give the whole workbook, or say to which sheet these are more rows."
  export_is_input: The plan reads this file, so it was not overwritten. Give the report another name.
  needs_preparer: This account may read studies but not change them. Ask for the preparer role.
  no_such_study: There is no such study. The first page lists the team's; a trial is deleted after a week.
  no_such_revision: This study has no such revision. Its history lists them.
  study_changed: >-
    {name} has changed this study since you opened it, so nothing was done. Look at it as it is now, and try
    again.
  plan_changed: >-
    {name} has changed this study since you opened it, so nothing was saved. Your text is still here. Read the
    history in another window; if you save again, your text takes the place of theirs.
  settings_changed: >-
    {name} has changed the settings since you opened them, so nothing was saved. If you save again, yours take
    their place.
  study_issued: This study was issued as {number} and cannot be changed. Revise the report to reopen it.
  not_submitted: This study is not awaiting approval. Its preparer must submit it first.
  own_submission: You submitted this study, so someone else must approve it.
  being_revised: Report {value} is being revised already. Open its study.
  cannot_be_revised: Only a report that this laboratory issued, and that carries its data, can be revised.
  revision_of_issued: That revision belongs to a report that has been issued. Make the change in the form.
  which_file: "\"{value}\" could belong with any of these: {files}. Say what the new data are."
  not_a_data_file: "\"{value}\" is not a sheet of data. Give an Excel, CSV or ODS file."
  temperature_and_profile: Give one service temperature or a profile, not both.
  no_calendar: This study has no planned test, so it has no calendar.
  no_blank_sheet: There is no blank sheet, because the study has its data or no test could be proposed.
  unfit_logo: The logo must be a PNG or JPEG picture of at most {limit} MB.
  out_of_memory: >-
    The work needed more than {limit} MB of memory and was stopped. Give fewer properties or rows, or ask
    whoever runs the service to raise the limit.
