# Not taken from the standard's own text: `basis` says how far each figure is confirmed.
name: ISO 2578
criteria:
  any: {criterion: {decrease: 50 %}, basis: second_hand}
rules:
  - {min_temperatures: 3, basis: unconfirmed}
  - {min_time_coolest: 5000 h, basis: unconfirmed}
  - {min_time_hottest: 100 h, basis: unconfirmed}
  - {max_extrapolation: 25 K, basis: unconfirmed}
  - {index_time: 20000 h, basis: second_hand}
