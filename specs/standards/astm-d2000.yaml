# Not taken from the standard's own text: `basis` says how far each figure is confirmed.
name: ASTM D2000
criteria:
  tensile_strength:
    criterion: {change: 30 %}
    basis: second_hand
    source: Yu et al. (2015)
    short_test: true  # 70 h
  elongation:
    criterion: {decrease: 50 %}
    basis: second_hand
    source: Yu et al. (2015)
    short_test: true
  hardness:
    criterion: {change: 15 points}
    basis: unconfirmed
    short_test: true
