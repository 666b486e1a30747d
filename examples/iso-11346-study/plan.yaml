# The readings are simulated, by benchmarks/simulate_readings_example.py. Their true lives at 35 °C
# are 9.0, 13.8 and 9.2 years, in the order below. The coolest oven is 35 K above service, so the
# assured life is about two fifths of that.
format: 2
title: Three-property ageing study after ISO 11346 (simulated data)
material: {name: Simulated gasket compound, polymer: NBR}
test:
  simulated: true
  standard: iso-11346
  temperatures: [70, 85, 100]
  medium: air
  specimen: dumbbell, 2 mm, five a withdrawal
service:
  temperature: 35 °C
  also_at: [23 °C, 40 °C]
requirement:
  life: 3 years
properties:
  elongation:
    criterion: {decrease: 50 %}
    measurements: readings.csv
  tensile_strength:
    criterion: {decrease: 50 %}
    measurements: readings.csv
  hardness:
    criterion: {increase: 15 points}
    measurements: readings.csv
