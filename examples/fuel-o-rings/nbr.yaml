extends: contract.yaml
title: NBR O-ring in fuel
material: {name: NBR O-ring, polymer: NBR}
test:
  specimen: O-ring, 30 × 1.77 mm, at 25 % compression (KS M 6518), mean of three
properties:
  compression_set:
    criterion: fuel-seal-nbr
    measurements: {columns: {value: NBR}, ignore: [FKM-1, FKM-2]}
