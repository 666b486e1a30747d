extends: contract.yaml
title: NBR O-ring in fuel
material: {name: "NBR O-ring, 30 × 1.77 mm", polymer: NBR}
properties:
  compression_set:
    criterion: fuel-seal-nbr
    measurements: {columns: {value: NBR}}
