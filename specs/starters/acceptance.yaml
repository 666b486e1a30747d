# Acceptance after one ageing, against the heat-resistance limits of ASTM D2000. It shows no life.
# Fill in readings.csv, one row a specimen. Change its oven and time to those of the contract.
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
  medium: air
properties:
  tensile_strength:
    method: acceptance
    criterion: astm-d2000
    measurements: readings.csv
  elongation:
    method: acceptance
    criterion: astm-d2000
    measurements: readings.csv
  hardness:
    method: acceptance
    criterion: astm-d2000
    measurements: readings.csv
