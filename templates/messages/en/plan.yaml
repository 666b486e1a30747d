place:
  sheet: sheet {value}
  line: line {value}
  row: row {value}
  column: column {value}
hint:
  did_you_mean: Did you mean "{word}"?
  choices: "Use one of: {choices}."
problem:
  cannot_write: The file cannot be written ({reason}). Close it if it is open, or choose another place.
  cannot_read: "\"{value}\" cannot be read ({reason}). Close it if it is open, and check its permissions."
  no_such_file: >-
    There is no file "{value}". Check the name; paths in a plan start from the plan's folder. {hint}
  file_too_large: "\"{value}\" is larger than {limit} MB. Keep only the sheet and rows that the plan needs."
  plan_too_large: A plan may be at most {limit} MB. Move its rows into a data file.
  plan_too_deep: The plan is nested more than {limit} levels deep. Check its brackets and indentation.
  plan_too_many_values: >-
    The plan holds more than {limit} values once its aliases are expanded. Move its rows into a data file.
  not_a_plan: >-
    This is not a plan: a plan is one YAML document of "key: value" lines. "elastolife new" writes one to
    start from.
  yaml_syntax: >-
    The YAML cannot be read here ({detail}). Indent with spaces, close every bracket, and put quotes round
    text that holds a colon or starts with a sign such as > or %.
  unknown_alias: "\"*{value}\" refers to nothing above it. If it is text, put quotes round it."
  key_not_text: "A key here is empty or is not plain text. Write \"key: value\"."
  key_without_colon: >-
    "{value}" stands between braces with no colon and space after it. Between braces a comma starts a new key:
    write numbers without commas, and put quotes round text that holds one.
  repeated_key: The key "{key}" already stands on line {first:id}. Keep one of the two.
  unknown_key: Unknown key "{key}". {hint}
  missing_key: The key "{key}" is missing or has no value. Add it.
  unknown_choice: "\"{value}\" is not known here. {hint}"
  unknown_format: >-
    The plan is of format "{value}", and this version reads formats up to {known}. Write "format: {known}", or
    install a newer version.
  wanted_one_value: One value is wanted here, not a list, a mapping or a blank.
  wanted_mapping: "Keys with values are wanted here, such as {{key: value}}, with a space after each colon."
  wanted_list: A list is wanted here. Put square brackets round it, such as [a, b].
  empty: This is empty. Give at least one entry.
  too_many: There are too many entries. Give at most {limit}.
  exactly_one: "Give exactly one of these keys: {keys}."
  text_too_long: The text is too long. Shorten it to {limit} characters.
  control_character: >-
    "{value}" holds a control character. Type the text again; in double quotes, write a backslash as \\.
  not_a_number: "\"{value}\" is not a number. Write one such as 12.5."
  comma_in_number: >-
    "{value}" holds a comma that does not group thousands. Write the decimal mark as a point.
  not_positive: "\"{value}\" must be greater than zero."
  not_whole: "\"{value}\" must be a whole number."
  not_a_date: "\"{value}\" is not a date. Write the year first, such as 2026-03-31."
  not_a_price: "\"{value}\" is not a price. Write one such as 12000 KRW."
  not_kelvin: "\"{value}\" must be in kelvin, such as 7830 K."
  time_without_unit: The time "{value}" has no unit. Write one, such as "{value} h" or "{value} years".
  unknown_time_unit: "\"{value}\" has no known unit of time. Use s, min, h, d, weeks, months or years."
  negative_time: The time "{value}" is negative. Count it from the start of ageing.
  unknown_temperature_unit: "\"{value}\" has no known unit of temperature. Use °C, °F or K."
  impossible_temperature: "\"{value}\" is not a possible temperature. Check the number and its unit."
  maybe_kelvin: >-
    The temperature "{value}" has no unit and is very high for °C. Was kelvin meant? Write "{value} K" or
    "{value} °C".
  unknown_energy_unit: "\"{value}\" needs a unit of energy: kJ/mol, J/mol, kcal/mol, cal/mol or eV."
  change_without_unit: >-
    "{value}" could be read in two ways. Write "{amount} %" for a share of the initial value, or "{amount}
    points" for the property's own unit.
  bad_confidence: >-
    "{value}" is not a usable confidence. Give one above 50 % and up to 99.99 %, such as 95 %.
  bad_percentile: "\"{value}\" is not a percentile. Write one such as B10 or B50."
  bad_q10: Q10 is "{value}", and must be above 1 and at most 100. The usual value is 2.
  bad_oven_error: >-
    The oven error is "{value}". Give the standard deviation of an oven's temperature, from 0 K to 10 K. The
    usual value is 1 K.
  bad_credited_energy: >-
    The credited energy is "{value}". Give a share of the fitted activation energy above 0 % and up to 100 %,
    such as 80 %, or an energy, such as 60 kJ/mol.
  exclusion_of_nothing: Say which rows to leave out, by temperature, time, specimen or row.
  extends_loop: "These plans extend each other in a loop: {chain}. Remove one \"extends\"."
  extends_too_long: More than {limit} plans extend one another. Merge some of them.
  unknown_standard: There is no standard "{value}". {hint}
  no_limit_in_standard: >-
    {standard} has no criterion for "{name}" (it has: {known}). Write the criterion out, such as {{decrease:
    50 %}}.
  needs_criterion: >-
    A criterion is needed here. Add one, such as "criterion: {{decrease: 50 %}}" or "criterion: iso-11346".
  needs_criterion_for_key: >-
    "{key}" has no effect on a property with no criterion, which is only monitored. Add a criterion, or
    remove "{key}".
  needs_initial: >-
    This criterion and method need the unaged value. Add "initial:" to the property, or add readings at time
    0.
  fraction_of_zero: >-
    This property starts at 0, so a share of its initial value means nothing. Give a level, such as {{above:
    {amount}}}.
  decrease_to_nothing: A property cannot fall by 100 % or more. Give the share that is lost, such as 50 %.
  failed_when_new: >-
    The unaged value {initial} is already at or past the limit {level}. Check "above" against "below", and
    the unit.
  method_for_other_data: "The method {method} does not take {kind}. Use one of: {methods}."
  option_of_other_method: >-
    "{key}" has no effect on the method {method}. Remove it, or set "method" to one of: {methods}.
  option_for_other_data: "\"{key}\" applies only to {kind}. Remove it."
  field_without_life: >-
    The method {method} gives no life to hold a field result against. Remove "field", or add the result as a
    reading.
  percentile_needs_scatter: >-
    {percentile:percentile} needs a method that models the scatter between specimens ({methods}), and
    "{name}" uses {method}. Use one of those, or set "percentile: B50" for this property.
  stress_without_level: >-
    The stress "{stress}" has no level in service. Add it, such as "service: {{stresses: {{{stress}:
    35}}}}".
  unused_stress: >-
    No property takes a level for the stress "{stress}" from here. Name it under a property's "stresses", or
    remove it; the temperature goes in "service.temperature".
  qfd_row_length: This row has {given} weights for {wanted} columns. Give one for each column.
  dates_out_of_order: The date "{later}" is before "{earlier}". Correct one of them.
  bad_logo: "\"{value}\" is not a readable PNG or JPEG picture. Save the logo in one of those formats."
  no_templates: >-
    The folder "{value}" holds no .html or .css file. Copy the templates you want to change into it.
starter:
  name: My compound
  medium: air
