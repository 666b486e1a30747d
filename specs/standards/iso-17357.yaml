# Not taken from the standard's own text: `basis` says how far each figure is confirmed.
name: ISO 17357
criteria:
  tensile_strength:
    criterion: {decrease: 20 %}
    basis: second_hand
    source: manufacturers' data sheets
    short_test: true  # 96 h at 70 °C
  elongation:
    criterion: {decrease: 20 %}
    basis: second_hand
    source: manufacturers' data sheets
    short_test: true  # 96 h at 70 °C
  hardness:
    criterion: {increase: 8 points}
    basis: second_hand
    source: manufacturers' data sheets
    short_test: true  # 96 h at 70 °C
