# A bid that passes only on terms of its own. To see what the contract gives:
#
#   elastolife compare vendor-d.yaml --terms contract.yaml
extends: contract.yaml
title: Enclosure gasket from Vendor D (simulated data)
material: {vendor: Vendor D, price: 2700 KRW}
properties:
  elongation:
    criterion: {decrease: 70 %}
    measurements: simulated-d.csv
    exclude: [{temperature: 115, reason: Too far from service.}]
  hardness:
