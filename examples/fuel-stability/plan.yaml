# Tables 1 and 3 of the paper named under data_from. The criteria and the required time are this example's own.
format: 2
title: Synthetic fuel, stability in storage
material: {name: Synthetic fuel SF}
test:
  medium: nitrogen, sealed vessel
  data_from: >-
    K. W. Chung et al. (2018), "A Study on the Thermal Stability of Long-Term Fuel Storage and Lifetime Estimation of
    Rubber O-ring in Contacted with Fuel", Tables 1 and 3
report:
  remarks: The paper prints no colour readings for SF. Those of its test fuel TSF-1 are monitored here instead.
service: {temperature: 25 °C}
requirement: {life: 6 months}
properties:
  heat_of_combustion:
    criterion: {change: 1 %}
    method: stability
    measurements: fuel.csv
  viscosity:
    label: Viscosity at −18 °C
    criterion: {change: 5 %}
    method: stability
    measurements: fuel.csv
  colour:
    label: Saybolt colour of TSF-1
    initial: 30
    measurements: colour.csv
