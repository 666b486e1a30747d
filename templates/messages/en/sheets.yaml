# The account of a file's cells, joined sheets, and what is found about columns that play no role.
origin:
  title: a title
  sheet: the sheet's name
  file: the file's name
  plan: the plan
use:
  reading: reading
  condition: condition of the ageing
  label: label
  unit: unit
  header: header
  title: title or detail of the test
  repeated_header: repeated header
  notes: note
  summary: statistic
  where: not selected by the plan
  missing: no reading
  zero_count: count of 0
  unaged_copy: copy of the unaged readings
  derived: follows from other cells
  numbering: row number
  date: date
  constant: the same in every row
  remark: remark
  ignored: ignored by the plan
  cover: sheet with no readings
  unread: readings that are not assessed
  unexplained: plays no role
unread:
  sheet: sheet "{name}"
  file: file "{name}"
  columns: "\"{name}\""
  rows: rows "{name}"
  withheld: "{name:@?property} (left out of the embedded excerpt)"
  withheld_other: other readings (left out of the embedded excerpt)
  in_file: "{what} in {file}"
marks:
  row: row {row}
  value: "{value} in row {row}"
  remark: "\"{text}\" (row {rows})"
hint:
  no_temperature: >-
    The oven may also stand in the headers, a title or the sheet's name, such as "70 °C", or be the only entry
    of test.temperatures.
  no_time: >-
    The time may also stand in the headers, such as "168 h", or in a column of conditions such as "70℃×168h".
    For codes with no units, name their column for both temperature and time.
  no_status: "If every row is a failure, add \"all_failed: true\"."
  maybe_status: >-
    The column "{header}" has two values. If they tell failures from survivors, name it, and say which is which
    with "status_codes:". Only if every row is a failure, add "all_failed: true".
  sheet_setting: "\"sheet: {value}\""
read:
  stated: The {role:@role} was taken from {origin:@origin} ({value}).
  coded: The conditions were read from the texts in column {header}.
  from_dates: Each time is that between the date in and the date out.
  joined: "{count} tables with different conditions were joined."
  unit_stated: "The {role:@?role} is in {unit}, as the file says: \"{text}\"."
  unaged_before: The readings from before the ageing are the unaged readings.
  unaged_repeated: Unaged readings that are repeated from row to row were counted once.
  unaged_line: Unaged readings were taken from row {row:id}.
  statistic_rows: "Rows with these words among the numbered specimens were skipped as statistics: {words}."
  specimens_found: The labels in {header} each follow one oven through time, so they are specimens.
  ignored: "The plan says that these do not matter: {names}."
  difference: Each value is the difference between the readings after and before.
  percent_of_before: Each value is the change from the reading before to that after, in % of the one before.
  share_of_before: Each value is the reading after, in % of the one before.
  displacement: Each volume is the mass in air less the mass in water.
  monthly: >-
    Each reading holds for its month. Monthly means leave out the heat of the day, so the real ageing is
    somewhat faster.
  year_first: Dates were read with the year first.
finding:
  unexplained_column:
    status: >-
      The column "{name}" ({groups}) may tell failures from survivors, but it was not read. If it does, add
      "columns: {{status: {header}}}", and say which value is which with "status_codes:". If not, add "ignore:
      [{header}]".
    codes: >-
      The labels in the column "{name}" name groups that differ ({groups}; {p_value:p=}), so the readings cannot
      be assessed as one. Give the groups a column of their own, and pick one with "where:".
    groups: >-
      The column "{name}" splits the readings into groups that differ ({groups}; {p_value:p=}), so they cannot
      be assessed as one. Pick a group with "where: {{{header}: {first}}}", give the column its role with
      "columns:", or add "ignore: [{header}]" if the groups belong together.
    measured: >-
      The readings follow the column "{name}" ({p_value:p=}), which the model leaves out. If it is a stress,
      add it to "stresses:" and "columns:". Otherwise pick one level with "where:", or add "ignore:
      [{header}]" if its scatter is part of the product's.
    names: >-
      The readings fall into groups that differ, named in their codes, sheets or files ({groups};
      {p_value:p=}), so they cannot be assessed as one. Name one group's sheets with "sheet:", or give the
      groups a column and pick one with "where:".
    censoring: >-
      The column "{name}" marks some readings as limits and not measured values ({groups}). No method here can
      use such readings, and leaving them out biases the life. Give the times to the limit as lifetimes, or
      add "ignore: [{header}]" if every reading is exact.
  ignored_column: >-
    The plan ignores the column "{name}", but the readings differ with it ({groups}; {p_value:p=}). The result
    is for their mixture, and the worst group may last less long.
  follows_the_oven:
    column: >-
      The column "{name}" changes with the oven ({groups}), so its effect cannot be told from that of
      temperature. If it matters, the life is wrong; if not, add "ignore: [{header}]".
    names: >-
      The ovens' sheets or codes have different names ({groups}), and were assessed as one material under one
      kind of ageing. Check that they are.
  step_test: >-
    This is a step test: the times and readings of the specimens run on from one oven into the next
    ({ovens_c:temp}). The methods here need each specimen to stay at one temperature, so there is no life. Age
    separate specimens in each oven.
  unread_readings: >-
    The data hold readings that this report does not assess: {names}. The verdict says nothing about them. Add
    a property for each, or list it under "ignore:".
  struck_through: >-
    Readings that are struck through in the sheet were used ({count} in all): {rows}. If they are void, leave
    them out with "exclude" and a reason.
  remark: >-
    Readings with a remark beside them were used: {remarks}. If one is void, leave it out with "exclude" and a
    reason.
  unit_doubted:
    log: >-
      The temperatures in {file} have no unit and were read as °C, but their mean of {mean_c:temp} is too high
      for weather. In °F it would be {converted_c:temp}. Say which with "units: {{temperature: °F}}" or
      "units: {{temperature: °C}}".
    title: >-
      The {role:@?role} was read in {unit}, but the sheet also says "{text}". Check the unit, and put it in the
      column's header.
  unaged_assumed: >-
    The column "{name}" was read as the unaged readings, because it stands before the withdrawals and its
    figures are close to theirs. If that is right, head it "Unaged". If not, list it under "ignore:".
  unaged_unclear: >-
    Row {row:id} ("{text}") may give unaged values, but it is not clear that they are this property's, and they
    were not used. Name the property in that row, or move them into the table with the time 0.
  row_not_numbered: >-
    Rows with a word in place of a specimen's number were skipped as statistics: {words} (row {rows:id}). If
    one is a specimen, give it a number.
problem:
  same_conditions: >-
    The sheets {sheets} hold the same conditions, as raw readings and their summary or two vendors would, so
    they are not pooled. Say which are meant, beside "file:" in the plan, with one of {offers}.
  same_conditions_in_files: >-
    This file and {other} hold the same conditions, so they are not pooled. List only files that hold different
    ovens or withdrawals.
  parts_differ: >-
    The tables to be joined ({names}) do not give their readings in the same unit and form. Make them alike,
    or list one that holds other data under "ignore:".
  logs_overlap: >-
    The temperature logs overlap in time, or are not of one kind. Keep those of one sensor, with "sheet:" or in
    the list of files.
  title_against_sheet: >-
    This title gives "{value}" and the sheet's name gives "{named}". Correct the one that is wrong.
  units_in_titles: >-
    The header gives no unit for the {role:@?role}, and the file names several ({units}). Put the right one in
    the header.
  several_units: The readings are in several units ({units}). Convert them to one.
  no_condition: >-
    "{value}" does not give the oven and the time as the other rows do. Write it like "70℃×168h", or "unaged".
  out_before_in: The date out "{out}" is before the date in "{start}". Correct one of them.
  volume_from_mass: >-
    "{name}" is a change of volume, but the columns before and after hold masses. Add the masses in water, or
    name the property mass_change.
  before_after_units: The readings before and after are in different units ({units}). Give them in one.
  unaged_on_other_scale: >-
    The aged readings are a change or a retention, but the unaged ones are not. Give the readings themselves,
    or list the unaged column under "ignore:" and give its value as "initial:".
  status_against_interval: >-
    The status "{value}" does not settle what this row's start and end mean. Give a failure its end, and leave
    the end of a survivor empty.
  not_separated: >-
    The cells under "{value}" are set apart by spaces, which cannot show a blank cell. Put commas, semicolons
    or tabs between them.
grounds:
  label:
    ignored: Ignored
  ignored: "The plan says that these columns or sheets do not matter: {names}."
web:
  role:
    condition: Oven and time
    date: Date in or out
    unit: Unit
    unaged: Unaged reading
  form:
    ignore: Columns or sheets that do not matter
    ignore_hint: Separate them with commas. The report names them.
    all_failed: Every row is a failure
    dates: Order of dates
