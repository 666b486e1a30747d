# What the three O-rings share. It is no plan by itself: nbr.yaml, fkm-1.yaml and fkm-2.yaml extend it.
# The readings are Table 4 of the paper named under data_from. The required life is this example's own.
format: 2
test:
  standard: iso-11346
  temperatures: [25, 70, 100, 130]
  medium: synthetic fuel SF
  data_from: >-
    K. W. Chung et al. (2018), "A Study on the Thermal Stability of Long-Term Fuel Storage and Lifetime Estimation of
    Rubber O-ring in Contacted with Fuel", Table 4
service: {temperature: 25 °C, also_at: [30 °C, 35 °C, 40 °C]}
requirement: {life: 20 years}
properties:
  compression_set:
    method: power_law
    measurements: {file: compression-set.csv}
