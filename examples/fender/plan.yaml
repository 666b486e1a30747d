# The times and the failure analysis are from the paper named under data_from.
# The required life is this example's own.
format: 2
title: Marine fender compound
material: {name: Rubber fender body}
test:
  standard: iso-11346
  temperatures: [80, 90, 100, 110, 120]
  medium: air (KS M 6788 gear oven)
  specimen: sheet moulded from the production compound, five specimens a withdrawal
  data_from: >-
    S. H. Lee, J. H. Park and G. S. Kim, "Prediction of Service Life of The Rubber Fender", Tables 1, 2, 4 and 5
report:
  remarks: The paper sets tensile strength aside, as it showed no steady trend, and does not print its readings.
service:
  temperature: 20 °C
  also_at: [23 °C, 25 °C]
requirement:
  life: 10 years
failure_analysis:
  stresses:
    columns: [Breakage, Cracking, Loss of energy absorption, Creep, Heat hardening, Swelling]
    rows:
      Ozone: [3, 9, 3, 1, 3, 1]
      Moisture: [1, 1, 3, 1, 1, 1]
      Heat and cold: [9, 9, 3, 3, 9, 1]
      Oil: [1, 1, 3, 1, 3, 3]
      Chemicals: [1, 3, 1, 1, 1, 3]
      Compression: [9, 9, 9, 9, 1, 1]
  tests:
    columns: [Tensile, Accelerated ageing, Ozone, Immersion, Basic performance, Life]
    rows:
      Breakage: [9, 3, 3, 3, 3, 9]
      Cracking: [9, 9, 9, 1, 3, 9]
      Loss of energy absorption: [1, 9, 1, 3, 3, 9]
      Loss of strength: [9, 9, 3, 1, 3, 9]
      Creep: [3, 1, 1, 3, 3, 9]
      Heat hardening: [1, 9, 3, 3, 3, 3]
      Swelling: [1, 1, 1, 9, 3, 1]
properties:
  elongation:
    criterion: ks-m-6709
    threshold_times: elongation.csv
  hardness:
    unit: IRHD
    criterion: {increase: 8 points}
    threshold_times: hardness.csv
