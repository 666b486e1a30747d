# Table II of the paper named under data_from. As in its Table IV, B comes from the times to 10 % loss at 26 and
# 100 °C, and the later real-time results are held against what the oven then predicts.
format: 2
title: "Six elastomers: predicted against measured loss of elongation"
material: {name: Six elastomers aged in Panama and in an oven}
test:
  temperatures: [26, 100]
  medium: air
  data_from: >-
    B. K. Hur, H. C. Choi and Y. I. Mok (1979), "Prediction of Property Degradation in Polymeric Systems by Means of
    Accelerated Aging", Polymer (Korea) 3(6), Table II, after E. W. Bergstrom (1977)
service: {temperature: 26 °C}
properties:
  sbr:
    label: SBR 1500
    criterion: {decrease: 25 %}
    threshold_times: {file: elongation.csv, where: {elastomer: sbr}}
    field:
      - {temperature: 26, level: 25, time: 1 year}
      - {temperature: 26, level: 50, time: 4 years}
      - {temperature: 26, level: 75, time: 10 years}
  nbr:
    label: Nitrile-butadiene
    criterion: {decrease: 25 %}
    threshold_times: {file: elongation.csv, where: {elastomer: nbr}}
    field:
      - {temperature: 26, level: 25, time: 1 year}
      - {temperature: 26, level: 50, time: 7 years}
      - {temperature: 26, level: 75, time: ">10 years"}
  ir:
    label: Synthetic isoprene
    criterion: {decrease: 25 %}
    threshold_times: {file: elongation.csv, where: {elastomer: ir}}
    field:
      - {temperature: 26, level: 25, time: 5.5 years}
      - {temperature: 26, level: 50, time: 10 years}
  acm:
    label: Ethyl acrylate copolymer
    criterion: {decrease: 25 %}
    threshold_times: {file: elongation.csv, where: {elastomer: acm}}
    field:
      - {temperature: 26, level: 25, time: 6 years}
      - {temperature: 26, level: 50, time: 10 years}
  sbr_epdm:
    label: SBR/EPDM 70/30
    criterion: {decrease: 25 %}
    threshold_times: {file: elongation.csv, where: {elastomer: sbr_epdm}}
    field:
      - {temperature: 26, level: 25, time: 2.5 years}
      - {temperature: 26, level: 50, time: ">6 years"}
  nbr_epdm:
    label: NBR/EPDM 70/30
    criterion: {decrease: 25 %}
    threshold_times: {file: elongation.csv, where: {elastomer: nbr_epdm}}
    field:
      - {temperature: 26, level: 25, time: 1.5 years}
      - {temperature: 26, level: 50, time: 6 years}
