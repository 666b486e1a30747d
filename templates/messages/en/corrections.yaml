# One sentence for each entry of CORRECTIONS in evidence/revisions.py: what was wrong, and what is done now.
correction:
  stated_unit: A unit that the file states in a title, a note or a column of units was passed over. It now counts.
  unaged_readings: >-
    Unaged readings in a column "before", or on a line outside the table, were passed over, or copies of them
    counted again. Each now counts once.
  statistic_rows: Rows of statistics, such as a retention, were taken for specimens. They are now skipped.
  oven_in_title: A temperature in a title, such as the room's, was taken for that of every oven.
  property_rows: The rows of several properties were pooled where their column had an unknown header.
  specimens: >-
    Repeated readings of the same specimens were taken for independent ones, which made the bounds too tight.
    Specimens are now recognised under any header.
  status: A status column beside a start and an end was passed over, so survivors counted as failures.
  number_formats: The number formats of a workbook from Hancom Cell were applied to the wrong cells.
  monthly: The last month of a year of monthly temperatures was left out. It now counts.
  joined: >-
    A sheet's name was passed over, or a sheet with more of the property's readings. Both now count.
  pooled_readings: >-
    Readings of different groups, censored readings or a step test were assessed as one ordinary test. They
    now get no verdict.
  missing_value_code: A code for a missing reading in a temperature log, such as -99.9, counted as a temperature.
