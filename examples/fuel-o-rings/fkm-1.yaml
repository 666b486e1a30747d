extends: contract.yaml
title: FKM-1 O-ring in fuel
material: {name: "FKM-1 O-ring, 35 × 2.95 mm", polymer: FKM}
properties:
  compression_set:
    criterion: fuel-seal-fkm
    measurements: {columns: {value: FKM-1}}
    exclude: [{temperature: 25, reason: The paper finds no ageing at room temperature.}]
