# Table I of the paper named under data_from: the one published case here with a real-time answer.
# The required life is this example's own.
format: 2
title: Double-base propellant, loss of stabiliser
material: {name: Nitrocellulose-nitroglycerin propellant}
test:
  standard: iso-11346
  temperatures: [60, 70, 80, 90]
  data_from: >-
    B. K. Hur, H. C. Choi and Y. I. Mok (1979), "Prediction of Property Degradation in Polymeric Systems by Means of
    Accelerated Aging", Polymer (Korea) 3(6), Table I, after J. P. Picard and N. S. Garman (1965)
service: {temperature: 20 °C, also_at: [25 °C, 30 °C]}
requirement: {life: 10 years}
properties:
  stabiliser:
    criterion: {decrease: 10 %}
    threshold_times: stabiliser.csv
    field: [{temperature: 20, time: 14 years}]
