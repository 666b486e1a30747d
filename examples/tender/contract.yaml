# What the buyer asks of every vendor. It is no plan by itself: vendor-a.yaml, vendor-b.yaml and vendor-c.yaml
# extend it. The readings are simulated, by benchmarks/simulate_tender_example.py.
#
#   elastolife compare vendor-a.yaml vendor-b.yaml vendor-c.yaml -o comparison.pdf
#
# vendor-d.yaml bids on terms of its own, so this file is also given as the buyer's terms:
#
#   elastolife compare vendor-a.yaml vendor-b.yaml vendor-c.yaml vendor-d.yaml --terms contract.yaml
#
# deliveries/ holds Vendor A's later lots against its report.
format: 2
material: {name: Enclosure gasket, polymer: EPDM}
test:
  simulated: true
  standard: iso-11346
  temperatures: [70, 85, 100, 115]
  medium: air
  specimen: dumbbell, 2 mm
service: {temperature: 40 °C}
requirement: {life: 7 years}
properties:
  elongation:
    criterion: {decrease: 50 %}
  hardness:
    criterion: {increase: 15 points}
