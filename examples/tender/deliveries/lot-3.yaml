# This lot was aged for only 8 h, which is too short to tell.
extends: contract.yaml
material: {lot: "3"}
properties:
  elongation: {measurements: simulated-lot-3.csv}
  hardness: {measurements: simulated-lot-3.csv}
