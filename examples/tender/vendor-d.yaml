# A bid that passes only on terms of its own: a looser limit, an oven left out, and no word of hardness.
# To see what the contract gives:
#
#   elastolife compare vendor-d.yaml --terms contract.yaml
format: 2
title: Enclosure gasket from Vendor D (simulated data)
material: {name: Enclosure gasket, polymer: EPDM, vendor: Vendor D, price: 2700 KRW}
test: {simulated: true, standard: iso-11346, medium: air, specimen: "dumbbell, 2 mm"}
service: {temperature: 40 °C}
requirement: {life: 7 years}
properties:
  elongation:
    criterion: {decrease: 70 %}
    measurements: simulated-d.csv
    exclude: [{temperature: 115, reason: Too far from service.}]
