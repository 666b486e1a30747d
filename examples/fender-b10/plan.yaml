# The data are simulated, by benchmarks/simulate_lifetime_examples.py, on the design of the paper
# named in the remarks. The required life is this example's own.
format: 2
title: Marine fender, B10 life (simulated data)
material: {name: Rubber fender body}
test:
  simulated: true
  temperatures: [80, 90, 100, 110, 120]
  medium: air
  specimen: five for each oven
report:
  remarks: >-
    Simulated on the design of S. H. Lee, J. H. Park and G. S. Kim, "Prediction of Service Life of The Rubber
    Fender", which gives a lower limit of 11 years on B10 at 20 °C but does not print the specimens behind
    it. The paper's acceleration factors are ratios of lower limits; those here are ratios of estimates.
service:
  temperature: 20 °C
  also_at: [25 °C, 30 °C, 40 °C]
requirement:
  life: 10 years
  percentile: B10
properties:
  elongation:
    criterion: {decrease: 20 %}
    lifetimes: elongation.csv
