# A test that has not been run. "elastolife schedule plan.yaml" writes its schedule and a blank readings.csv.
# Once that is filled in, "elastolife report plan.yaml" works on this same plan.
format: 2
title: Heat ageing of an EPDM door seal (example)
material: {name: Door seal compound, polymer: EPDM}
test:
  standard: iso-11346
  medium: air
  specimen: dumbbell, 2 mm
service: {temperature: 35 °C}
requirement: {life: 6 years}
schedule:
  activation_energy: 85 kJ/mol    # guesses, from a like compound
  expected_life: 25 years
  scatter: 5 %                    # between specimens, of the unaged value
  hottest_oven: 125 °C            # limits
  time_available: 9 months
  properties:
    hardness: {expected_life: 35 years, scatter: 1 point}
properties:
  elongation:
    criterion: iso-11346
    measurements: readings.csv
  hardness:
    unit: Shore A
    criterion: {increase: 10 points}
    measurements: readings.csv
