extends: contract.yaml
title: Enclosure gasket from Vendor C (simulated data)
material: {vendor: Vendor C, price: 3600 KRW}
properties:
  elongation: {measurements: simulated-c.csv}
  hardness: {measurements: simulated-c.csv}
