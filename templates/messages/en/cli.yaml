cli:
  unexpected: "elastolife could not finish: {detail} (set ELASTOLIFE_DEBUG=1 for a traceback)."
  labelled: "{label}: {text}"
  wrote: Wrote {path}
  writing: Writing reports
  plan: Plan
  report: Report
  error: Error
  started: "Fill in {sheet}, edit {plan}, then run: elastolife report {plan}"
  any_property: Any property
  with_basis: "- {text} ({basis:@basis})"
  standards_note: >-
    These figures were not taken from the standards' own texts. A plan can name a YAML file of your own in
    place of an id.
problem:
  one_file_for_many: Several plans cannot share one PDF. Give a folder after -o.
  already_exists: This file exists already, and nothing was written. Choose another folder.
  unused_table: The plan names no file "{value}" for this table to stand in for. {hint}
  folder_for_file: This is a folder. Name the file in it.
  document_for_plan: >-
    This is a PDF or a workbook, not a plan. A plan is a YAML file that names the sheets: "elastolife new"
    writes one, and "elastolife verify --extract" takes one out of a report.
  output_not_pdf: This file is not a PDF, and was left alone. After -o give a name that ends in .pdf, or a folder.
  output_is_signed: >-
    This PDF is signed, and an unsigned one was not written over it. Move it, or give another name after -o.
