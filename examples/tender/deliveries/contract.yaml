# The incoming inspection of Vendor A's deliveries, by the short test that Vendor A's report proposes. The readings
# are simulated, by benchmarks/simulate_tender_example.py. Write that report here first:
#
#   elastolife report ../vendor-a.yaml -o vendor-a.pdf
#   elastolife report lot-1.yaml lot-2.yaml lot-3.yaml
format: 2
title: Incoming inspection of enclosure gaskets (simulated data)
material: {name: Enclosure gasket, polymer: EPDM, vendor: Vendor A}
test: {simulated: true, medium: air, specimen: "dumbbell, 2 mm"}
qualified: vendor-a.pdf
properties:
  elongation:
    method: acceptance
    criterion: {decrease: 60 %}
  hardness:
    method: acceptance
    criterion: {increase: 15 points}
