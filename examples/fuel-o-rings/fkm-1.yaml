extends: contract.yaml
title: FKM-1 O-ring in fuel
material: {name: FKM-1 O-ring, polymer: FKM}
test:
  specimen: O-ring, 35 × 2.95 mm, at 25 % compression (KS M 6518), mean of three
properties:
  compression_set:
    criterion: fuel-seal-fkm
    measurements: {columns: {value: FKM-1}, ignore: [NBR, FKM-2]}
    exclude: [{temperature: 25, reason: The paper finds no ageing at room temperature.}]
