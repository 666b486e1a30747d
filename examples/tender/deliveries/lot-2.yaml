# This lot is inside both limits, and yet it ages faster than the one that was qualified.
extends: contract.yaml
material: {lot: "2"}
properties:
  elongation: {measurements: simulated-lot-2.csv}
  hardness: {measurements: simulated-lot-2.csv}
