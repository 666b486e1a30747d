extends: contract.yaml
title: FKM-2 O-ring in fuel
material: {name: FKM-2 O-ring, polymer: FKM}
test:
  specimen: O-ring, 30 × 1.77 mm, at 25 % compression (KS M 6518), mean of three
properties:
  compression_set:
    criterion: fuel-seal-fkm
    measurements: {columns: {value: FKM-2}, ignore: [NBR, FKM-1]}
    exclude: [{temperature: 25, reason: The paper finds no ageing at room temperature.}]
