corrected:
  one: "{cell} from {was} to {value} (“{reason}”)"
  few: "{cells}."
  many: "{count} cells. The section “Corrected cells” gives each with its reason."
  blank: blank
  unreadable: Without that, the data give no result.
  heading: Corrected cells
  caption: The cells that the plan corrects. The embedded files hold what was received.
  column: {file: File, cell: Cell, was: Received, value: Read as, reason: Reason}
grounds:
  cell: cell {cell}
  label:
    corrected: Corrected
  restored:
    received: "With the cells as received: {result}."
finding:
  unit_doubted:
    overruled: The header gives the {role:@?role} in {own}. The plan overrules that, and it was read in {given}.
web:
  form:
    overrule_units: The unit in the sheet is wrong. Use the one chosen here.
  data:
    before: "Before this change:"
    place: Cell or row
    reason: Reason (printed in the report)
    scope: What to leave out
    scopes:
      reading: This reading, or this row
      withdrawal: Its whole withdrawal
      oven: Its oven, for every property
    exclude: Leave out
    value: Or the right value of the cell
    correct: Correct
    none: This study has no data file. Rows that are written in the plan are changed in its YAML.
    where: Where
    changed: "{was} → {value}"
    undo: Undo
    unreadable: "The data cannot be read yet. Correct these cells here, or give a new file:"
    skipped: Understood and skipped
    unexplained: Not explained
    corrected: Corrected
    thinned: There are too many readings to draw them all.
problem:
  not_a_cell: "\"{value}\" is not the address of a cell. Write one such as C12."
  not_a_column: "\"{value}\" is not the letter of a column. Write one such as C."
  not_a_place: Click a point, a cell or a row number, or write a cell such as C12 or a row such as 12.
  no_reading_there: No reading that the plan uses stands at {value}. Pick one that is plotted.
  nothing_to_exclude: Nothing more can be left out at {value} in this way. It may be left out already.
  same_as_received: The file holds that already. To take a correction back, use "Undo".
  which_sheet: Say which file and sheet are meant. {hint}
  correction_of_unread_file: No data are read from "{value}", so this correction would change nothing. {hint}
  correction_needs_sheet: Name the sheet of this correction with "sheet". {hint}
  correction_of_merged_cell: "{cell} is part of a merged cell. Correct its top left cell."
  correction_mismatch: >-
    The file holds "{held}" in {cell}, and this correction expects "{was}". The file may have changed: check the
    address, or remove the correction.
  exclusion_in_several_sheets: >-
    Row {row:id} holds readings in several of the sheets or files that are read together. Say which is meant,
    with "sheet" or "file".
  form:
    units_disagree: The header gives the unit {own}. If that is wrong, tick the box under "Change how the cells are read".
