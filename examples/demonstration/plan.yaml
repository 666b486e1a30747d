# A demonstration test with no failures. The result is simulated.
# "elastolife schedule" on this plan gives the oven time for the parts under "schedule".
format: 2
title: Demonstration of a B10 life of 5 years (simulated)
material: {name: Simulated door seal, polymer: EPDM}
test:
  temperatures: [100 °C]
  simulated: true
service: {temperature: 40 °C}
requirement: {life: 5 years, percentile: B10, confidence: 90 %}
schedule: {specimens: 10, expected_life: 20 years}
properties:
  seal:
    assume: {shape: 2, activation_energy: 80 kJ/mol}      # both from the contract
    lifetimes:
      - {temperature: 100 °C, time: 600 h, status: censored, count: 10}
