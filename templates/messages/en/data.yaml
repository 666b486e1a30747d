role:
  temperature: temperature
  time: time
  value: value
  specimen: specimen
  rate: rate
  level: level
  status: status
  start: start
  end: end
  count: count
  share: share
  timestamp: timestamp
  thickness_before: thickness before
  thickness_after: thickness after
  spacer: spacer
  lot: lot
  medium: medium
  humidity: humidity
  before: before
  before_in_water: before, in water
  after_in_water: after, in water
  date_in: date in
  date_out: date out
  clock_in: time of day in
  clock_out: time of day out
  year: year
  month: month
  day: day
  hour: hour
  minute: minute
skipped:
  title: titles above the header
  repeated_header: repeated header
  other_table: another table
  notes: notes and headings
  summary: means and totals
  where: not selected by the plan
  missing: no reading
  zero_count: count of 0
  unaged_copy: copy of the unaged readings
separator:
  tab: tabs
  semicolon: semicolons
  bar: vertical bars
read:
  separator: Cells are separated by {name:@separator}.
  decimal_comma: The decimal mark is a comma.
  sheet_ignored: The plan names the sheet "{name}", but the data are a single table.
  filled_down: Blank cells were read as "the same as above".
  temperature_from_headers: The ovens were read from the headers or headings.
  time_from_headers: The ageing times were read from the headers or headings.
  means: The values are means, so the scatter between specimens is not in the data.
  unaged_once: The same unaged readings stand under several ovens, and were counted once.
  unused_columns: "Columns not used for this property: {headers}."
  where: Only rows whose {header} is "{value}" were read.
  retained: The values are % of the unaged value.
  retained_ratio: The values are ratios to the unaged value, and were multiplied by 100.
  percent_change: The values are % change from the unaged value, and were turned into % retained.
  change_added: The values are changes, and were added to the unaged value of {initial}.
  change_kept: The values are changes from the unaged value, in the property's own unit.
  compression_set: >-
    Compression set was computed as 100 × (thickness before − thickness after) / (thickness before −
    spacer).
  all_failed: There is no status column, so every time without ">" is a failure.
  shares_scaled: The shares add up to {total} %, and were scaled to 100 %.
  logger: Each reading holds until the next; the last one marks the end.
  clock_change: >-
    The clock goes back by up to an hour, as at the end of summer time. The readings were put in order.
  day_first: Dates were read with the day first.
  month_first: Dates were read with the month first.
problem:
  missing_value_code: >-
    "{value}" is what a logger writes for a missing reading, and no temperature. Empty the cell, or delete the row.
  plan_encoding: >-
    The text is not in UTF-8, UTF-16, CP949 or Windows-1252, or mixes them. In Notepad, choose Save As with
    the encoding UTF-8.
  tab_indent: This line is indented with a tab and others with spaces. Replace the tab with spaces.
  unknown_encoding: >-
    The text encoding cannot be told, or is not the one that the plan names. Save the file as "CSV UTF-8",
    or name its encoding, such as "encoding: cp932".
  no_such_encoding: "\"{value}\" is not a text encoding. Write one such as utf-8, cp949 or cp1252."
  not_text: >-
    The file holds bytes that are not text. If document security (DRM) has locked it, release it first;
    otherwise save it again.
  not_a_sheet: >-
    This is not a CSV, xlsx, xls or ods file, whatever its name says. Open it in a spreadsheet program and
    save it as xlsx.
  damaged_workbook: >-
    The workbook is damaged or incomplete. Open it in a spreadsheet program and save it again.
  locked_workbook: The workbook is locked with a password. Save a copy without one.
  workbook_too_large: >-
    The workbook unpacks to more than {limit} MB. Keep only the sheet that the plan needs, or save it as
    CSV.
  too_many_rows: >-
    There are more than {limit} rows. Keep only the rows that the plan needs, or average the readings.
  too_many_columns: There are more than {limit} columns. Delete those that the plan does not need.
  too_many_cells: There are more than {limit} cells. Keep only the rows and columns that the plan needs.
  too_many_sheets: There are more than {limit} sheets. Keep only those that the plan needs.
  too_many_tables: The sheet holds more than {limit} headers. Put the readings under one header.
  open_quote: >-
    A quotation mark (") opens in this row and takes in the rows below it. Remove it or close it.
  empty_file: It is empty. Save or export the data again.
  no_such_sheet: There is no sheet "{value}". {hint}
  several_sheets: >-
    Several sheets hold a table ({sheets}), and it is not clear that they belong together. Beside "file:" in
    the plan, list all those that hold this property's ovens, as "sheet: [A, B]", or name the one that has them
    all.
  several_tables: >-
    Several tables start at rows {rows:id}, and nothing says which is meant. Give each a sheet of its own,
    or join them with a column that "where:" can pick from.
  no_header: >-
    No header was found; the first row is "{value}". Put a row that names the columns ({roles}) above the
    data, with commas, semicolons or tabs between the cells, or name yours with "columns:".
  stray_figures: >-
    This row holds figures but is not under the header in row {header:id}. Move it into that table, correct
    the header above it, or put it on another sheet.
  words_amid_rows: >-
    "{value}" stands between rows of data, and may start other data. If it is a remark, begin it with
    "Note:"; if not, put it in a column and pick the rows with "where:".
  no_column: >-
    No column was found for "{role}". The headers are: {headers}. Add one, or name yours with "columns:
    {{{role}: ...}}". {more}
  no_such_column: No single column has the header "{value}" that the plan names. {hint}
  several_columns: >-
    Several columns could be "{role}": {found}. Name one with "columns: {{{role}: ...}}", by its header or
    by its letter written as D:D (C:G for specimens side by side).
  column_named_twice: One column is named for two roles. Give each role its own.
  other_property: >-
    No column holds "{name}": the readings here are of {found}. Check the file, or say what is meant with
    "columns: {{value: ...}}" or "where:".
  too_many_fields: >-
    The row "{value}" has more cells than the header. If a number in it holds a comma, put quotes round it
    or take the comma out; otherwise give the column a header.
  figure_without_header: >-
    "{value}" stands right beside the table, in column {letter}, which has no header. Give it one, such as
    #2 for a second specimen.
  where_matches_nothing: No row holds "{value}", which "where:" asks for. {hint}
  mixed_rows: >-
    The rows are of several kinds ({found}), which must not be pooled. Pick one, such as "where: {{{header}:
    {first}}}". If they do belong together, add "ignore: [{header}]".
  no_readings: The table has a header but no readings yet. Fill them in and save the file.
  more_problems: There are {count} more problems like these.
  cell_empty: This cell is empty, and the row cannot be used without it. Fill it in, or delete the row.
  cell_not_a_number: >-
    "{value}" is not a number. Correct it; for a missing reading, leave the cell empty or write n/a.
  cell_error: The cell holds the error {value}. Correct its formula, or write n/a if there is no reading.
  cell_formula: >-
    The formula "{value}" has no stored value. Open the workbook in Excel or LibreOffice and save it as
    xlsx, or type the number.
  cell_is_limit: >-
    "{value}" is a limit, not a reading. Write the measured number, or n/a to count it as missing.
  cell_is_date: >-
    "{value}" is a date or a time of day, where a number is wanted. Format the cell as a number and type it
    again.
  ambiguous_number: >-
    "{value}" could be {point:id} or {comma:id}. Say which with "decimal: point" or "decimal: comma" beside
    "file:" in the plan.
  not_decimal_point: >-
    "{value}" has a decimal comma, and the table's decimal mark is a point. Correct it, or set "decimal:
    comma".
  not_decimal_comma: >-
    "{value}" has a decimal point, and the table's decimal mark is a comma. Correct it, or set "decimal:
    point".
  no_time_unit: >-
    The time "{value}" has no unit. Put one in the header, such as "{role} (h)", or add "units: {{{role}:
    h}}" beside "file:" in the plan.
  no_temperature_unit: >-
    The temperature "{value}" has no unit, and others in its column are not in °C. Give each its unit, or
    put one in the header.
  column_maybe_kelvin: >-
    The temperature "{value}" has no unit and is very high for °C. Was kelvin meant? Put (K) or (°C) in the
    header, or add "units: {{temperature: K}}".
  room_temperature: >-
    "{value}" stands for the temperature of unaged rows only, at time 0. Write this row's temperature as a
    number, such as 23.
  no_rate_unit: >-
    The rate "{value}" has no unit. Write the header as "rate (1/day)", or add "units: {{rate: 1/day}}".
  unknown_rate_unit: "\"{value}\" has no known unit of rate. Use one such as 1/h or 1/day."
  units_disagree: >-
    The header gives the unit {own} and the plan's "units" gives {given}. Correct one of them.
  other_unit: "\"{value}\" is not in the unit of its column ({unit}). Convert it."
  other_unit_than_plan: >-
    The readings are in {own} and the plan says {given}. Correct the plan's unit and limits, or convert the
    readings.
  unit_in_some_cells: >-
    "{value}" shows a unit and other cells of the column do not. Write and format them all alike.
  negative_loss: >-
    The header speaks of a loss, but the values are negative, which would be a gain. If they are signed
    changes, add "units: {{value: change %}}".
  change_of_unknown_kind: >-
    The values are changes, but in % or in the property's own unit? Put the unit in the header, or add
    "units: {{value: change %}}" or "units: {{value: change points}}".
  change_needs_initial: >-
    The values are changes, and this criterion needs the unaged value as well. Add "initial:" to the
    property.
  spacer_too_thick: >-
    The spacer ({value}) is no thinner than the specimen was ({before}), so nothing was compressed. Check
    the two columns.
  thickness_units: The thicknesses are in different units ({units}). Give all three in one.
  maybe_count: >-
    This column may say how many units each row stands for. If so, add "columns: {{count: {header}}}" beside
    "file:" in the plan; if not, add "ignore: [{header}]".
  bad_count: The count "{value}" must be a whole number, 0 or more. Correct it.
  needs_status_codes: >-
    The status "{value}" could mean failed or still sound: programs disagree. Say which, such as
    "status_codes: {{failed: 1, censored: 0}}" beside "file:" in the plan.
  unknown_status: >-
    "{value}" is not a known status. Use one of {known}, or give its meaning in "status_codes".
  no_start_or_end: The row has no end and no start after 0. Give one of them, or delete the row.
  end_before_start: >-
    The end "{value}" is before the start "{start}". Correct one of them; for a survivor, leave the end
    empty.
  oven_not_planned: >-
    The oven at {oven_c:temp} is not among the plan's test.temperatures ({planned_c:temp}). Correct the data
    or the plan, or leave it out with "exclude".
  shares_do_not_add_up: >-
    The shares add up to {total} %, not 100 %. Correct them, or add the temperature at which the rest of the
    time is spent.
  elapsed_or_duration: >-
    These times rise row after row. If each is the moment of a reading, add "columns: {{timestamp:
    {header}}}"; if each is the time spent at its temperature, add "columns: {{time: {header}}}".
  not_a_timestamp: >-
    "{value}" is not a date and time, or its day and month are in another order than the rest. Write one
    such as 2026-03-31 14:00.
  ambiguous_date: >-
    In "{value}" the order of day, month and year is not clear. Add "dates: day_first", "dates: month_first" or
    "dates: year_first" beside "file:" in the plan.
  stamp_out_of_order: >-
    The timestamp "{value}" is out of order. Correct it or the one above it, check "dates:", or sort the
    rows by time.
  one_timestamp: >-
    A logger's file needs at least two different timestamps. Add more readings, or give
    "service.temperature".
  cannot_excerpt: >-
    The rows in use would be read differently without the rest of this file. Embed the whole file, or copy
    those rows to a file of their own.
  sideways: >-
    The table lies on its side, with its headers down the first column. Transpose it (Paste Special in
    Excel), so that they stand in one row.
