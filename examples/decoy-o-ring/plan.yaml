# The data are simulated, by benchmarks/simulate_lifetime_examples.py, on the design of the paper
# named in the remarks. Hardness is given as failure intervals, elongation as readings.
format: 2
title: Decoy O-ring (simulated data)
material: {name: Sealing O-ring of a torpedo decoy, polymer: NBR}
test:
  simulated: true
  medium: air
  specimen: KS M 6518 test pieces, five at each daily inspection
report:
  remarks: >-
    Simulated on the design of H.-J. Jo, M. Kim and H. Gwak, "A Study on the Life-time Prediction for the
    Rubber O-ring applied to decoy through the Accelerated Life Test" (2016), which prints no data. The true
    B63.2 lives were set to its results, 4.4 years for hardness and 113 years for elongation. The paper
    takes its replacement interval of 4 years from the estimate; this report takes it from the assured life,
    which the two ovens for elongation cannot give.
service:
  temperature: 35 °C
requirement:
  life: 4 years
  percentile: B63.2
properties:
  hardness:
    criterion: {change: 50 %}
    distribution: weibull
    lifetimes: hardness.csv
  elongation:
    criterion: {decrease: 50 %}
    method: life_distribution
    distribution: weibull
    measurements: elongation.csv
