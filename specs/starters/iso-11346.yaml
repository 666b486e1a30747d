# ISO 11346: the time to a 50 % change, in three ovens.
# Fill in readings.csv, one row a specimen. Its ovens and times are a suggestion: change them to suit.
format: 2
title:                        # the material's name if left blank
language: en                  # en or ko
report:                       # a draft until number, laboratory and approved_by are given
  laboratory:
  number:
  customer:
  prepared_by:
  approved_by:
material:
  name: My compound
  polymer:                    # such as NBR or EPDM
  vendor:
  lot:
test:
  standard: iso-11346
  medium: air
service:
  temperature: 23 °C          # where the part will be used or stored
requirement:
  life: 10 years              # remove this line for a prediction with no verdict
properties:
  tensile_strength:
    criterion: iso-11346
    measurements: readings.csv
  elongation:
    criterion: iso-11346
    measurements: readings.csv
