extends: contract.yaml
title: Enclosure gasket from Vendor B (simulated data)
material: {vendor: Vendor B, price: 2900 KRW}
properties:
  elongation: {measurements: simulated-b.csv}
  hardness: {measurements: simulated-b.csv}
