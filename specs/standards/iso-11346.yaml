# Not taken from the standard's own text: `basis` says how far each figure is confirmed.
name: ISO 11346
criteria:
  any: {criterion: {change: 50 %}, basis: second_hand, source: "Lee, Park and Kim (rubber fender); Jo, Kim and Gwak (2016)"}
rules:
  - {min_temperatures: 3, basis: second_hand}
  - {min_time_coolest: 1000 h, basis: unconfirmed}
  - {min_time_hottest: 100 h, basis: unconfirmed}
  - {max_extrapolation: 40 K, basis: unconfirmed}
  - {min_r_squared: 0.98, basis: unconfirmed}
  - {index_time: 20000 h, basis: unconfirmed}
