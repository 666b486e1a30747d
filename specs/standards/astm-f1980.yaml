# Not taken from the standard's own text: `basis` says how far each figure is confirmed.
name: ASTM F1980
rules:
  - {default_q10: 2, basis: second_hand}
  - {min_field_results: 1, basis: second_hand}
