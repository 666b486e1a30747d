extends: contract.yaml
title: Enclosure gasket from Vendor A (simulated data)
material: {vendor: Vendor A, price: 5200 KRW}
properties:
  elongation: {measurements: simulated-a.csv}
  hardness: {measurements: simulated-a.csv}
