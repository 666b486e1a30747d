# What a year in a cool oven is worth. The readings are simulated, by benchmarks/simulate_cool_oven_example.py,
# with a true life of 12.5 years at 35 °C. The 55 °C oven has not reached the limit, but it confirms the line,
# so the margin starts lower. Without that oven the same test does not show the required life.
format: 2
title: Cable sheath with a year in a cool oven (simulated data)
material: {name: Simulated sheath compound, polymer: CR}
test:
  simulated: true
  standard: iso-11346
  temperatures: [55, 70, 85, 100]
  medium: air
  specimen: dumbbell, 2 mm, four a withdrawal
service: {temperature: 35 °C}
requirement: {life: 6 years}
properties:
  elongation:
    criterion: {decrease: 50 %}
    measurements: readings.csv
