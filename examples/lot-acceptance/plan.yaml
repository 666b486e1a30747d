# The commonest report in rubber QA: one ageing, and the change of the medians against the limits.
# The readings are simulated.
format: 2
title: Heat and oil ageing of an NBR seal compound (simulated)
material: {name: Simulated seal compound, polymer: NBR, lot: "0412"}
test:
  specimen: Dumbbells and buttons, 2 mm sheet
  simulated: true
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
    criterion: {decrease: 5 points, increase: 10 points}
    measurements: readings.csv
  volume:
    method: acceptance
    criterion: {decrease: 5 %, increase: 25 %}
    measurements: volume.csv
