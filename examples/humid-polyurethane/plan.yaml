# Polyurethane ages by hydrolysis, so humidity is a second stress. The readings are simulated.
format: 2
title: Polyurethane in humid heat (simulated)
material: {name: Simulated polyester urethane, polymer: AU}
test: {simulated: true}
service:
  temperature: 25 °C
  stresses: {humidity: 70 %}
requirement: {life: 3 years}
properties:
  tensile_strength:
    criterion: {decrease: 50 %}
    stresses: {temperature: arrhenius, humidity: inverse_power}
    measurements: readings.csv
