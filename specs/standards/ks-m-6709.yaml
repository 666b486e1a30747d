# Not taken from the standard's own text: `basis` says how far each figure is confirmed.
name: KS M 6709
criteria:
  tensile_strength:
    criterion: {decrease: 20 %}
    basis: second_hand
    source: Lee, Park and Kim (rubber fender)
    short_test: true  # 96 h at 70 °C
  elongation:
    criterion: {decrease: 20 %}
    basis: second_hand
    source: Lee, Park and Kim (rubber fender)
    short_test: true  # 96 h at 70 °C
  hardness:
    criterion: {increase: 8 points}
    basis: second_hand
    source: Lee, Park and Kim (rubber fender), who take it from RS M 0000
    short_test: true  # 96 h at 70 °C
