# A column of lots is taken as such: each lot is fitted, like ones are pooled, and the worst decides.
# Here lots A and B show the required life, and lot C fails. The readings are simulated.
format: 2
title: Three lots of a gasket compound (simulated)
material: {name: Simulated gasket compound, polymer: EPDM}
test: {simulated: true}
service: {temperature: 43 °C}
requirement: {life: 2 years}
properties:
  elongation:
    criterion: {decrease: 50 %}
    measurements: readings.csv
