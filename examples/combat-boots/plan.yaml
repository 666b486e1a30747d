# The rate constants are Table 3 of the paper named under data_from.
format: 2
title: Combat boot sole rubber
material: {name: Sole rubber for combat boots, polymer: NR/BR}
test:
  standard: iso-11346
  temperatures: [60, 80, 100]
  medium: air
  specimen: KS M 6518 dumbbell no. 3, 2 mm; 6 mm sheet for abrasion (KS M 6625)
  data_from: >-
    G.-S. Yu, N.-R. Lee, Y.-H. Yeo and B.-C. Lee (2015), "Accelerated Life Prediction of the Rubber for
    Combat Boots", Table 3
report:
  remarks: >-
    The paper does not print the unaged abrasion resistance; its Tables 4 and 5 imply 1,074 %. The required life
    is the two years of military service that the paper mentions.
service: {temperature: 20 °C, also_at: [25 °C, 30 °C]}
requirement: {life: 2 years}
properties:
  tensile_strength:
    criterion: astm-d2000
    rates: {file: rates.csv, where: {property: tensile strength}}
  elongation:
    criterion: astm-d2000
    rates: {file: rates.csv, where: {property: elongation}}
  abrasion_resistance:
    unit: "%"
    initial: 1074
    criterion: {below: 380}
    rates: {file: rates.csv, where: {property: abrasion resistance}}
