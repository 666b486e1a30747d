web:
  nav:
    compare: Compare
  form:
    delivery: Hold a delivered lot against the report that qualified its material
    qualified: Qualifying report
    qualified_hint: >-
      Its number in the archive. Add a supplier's PDF there first. The method of each property must be "Acceptance
      after ageing".
tender:
  title: Compare suppliers' reports
  lead: >-
    Every report carries its data, so you need not take a supplier's analysis. Give the reports and your terms, and
    each life is worked out again. With one report, this is the check of that supplier.
  drop: Drop the reports here
  drop_hint: PDFs that elastolife wrote, one for each supplier.
  not_stored: Nothing enters the archive unless you issue the comparison.
  from_archive: Reports in the archive can be ticked there.
  on_terms: Compare on your own terms
  reports: Reports
  add: Add reports
  add_go: Add
  remove: Remove
  remove_one: Remove {name}
  has_fault: A report cannot be used, so nothing is compared. Remove it from the list of reports.
  needs_more: Set your terms to check this report, or add another report to compare it with.
  needs_one: Add a report.
  signature:
    none: Follows from its data. Not signed.
    untrusted: Follows from its data. Its signer is not one that this service trusts.
    valid: Follows from its data. Signed by {signer}.
  holds_all: It embeds every supplier's data and price. Do not pass it to one of them.
  sheets: A sheet for each bidder
  save_terms: Save the terms
  terms:
    none: Not set. Each report counts on its own terms.
    typed: As typed. Open to change them.
    file: From {name}. Open to read or change them.
  pick:
    label: Take the terms from
    none: "No terms: each report on its own"
    bidder: The report of {name}
    earlier: Comparison {number}, {title}
    go: Take
    file: Or from a file
  type_instead: Or type other terms
  life_hint: In years, or with a unit.
  ovens_hint: Those that you ask for, with commas between.
  duration: Time of ageing
  duration_hint: Only for an acceptance test.
  rule: What counts as shown
  rules:
    assured: The assured life
    lower_bound: The lower bound
    estimate: The estimate
  property_number: Property {number}
  another: Another property
  failure: The specimen fails (failure times)
  amount: Amount
  second_amount: Second amount
  usual_method: The usual one
  terms_hint: What all the reports agree on is filled in. To drop a property, clear its name.
  apply: Apply the terms
  choose:
    title: What do you want to do with this report?
    verify: See whether it has been changed since it was written, and who signed it.
    verify_go: Verify it
    compare: Work its life out again on your own terms, or set it beside other suppliers' reports.
    compare_go: Compare it, or check it on your terms
    no_data: To start a new report, give a spreadsheet. Tables are not read from a PDF.
problem:
  form:
    qualified_not_found: >-
      The archive holds no single report "{value}" that stands. Check the number, or add the supplier's PDF to the
      archive.
    qualified_without_acceptance: >-
      Only an acceptance test is held against a qualifying report. Choose the method "Acceptance after ageing", or
      clear this field.
    qualified_property_missing: The qualified life depends most on {label}, so a lot must be tested for it.
  no_reports: Choose at least one report PDF.
  no_such_tender: >-
    This comparison is no longer held. The reports on the Compare page are kept for a few hours, for the account
    that sent them, and never stored. Drop them again.
  terms_file_needed: >-
    No terms were found in this. Give a plan in YAML with the files that it names, or the PDF of a comparison that
    was made on terms.
archive:
  status:
    foreign: Not a readable elastolife report
