# This lot ages as qualified.
extends: contract.yaml
material: {lot: "1"}
properties:
  elongation: {measurements: simulated-lot-1.csv}
  hardness: {measurements: simulated-lot-1.csv}
