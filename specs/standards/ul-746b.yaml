# Not taken from the standard's own text: `basis` says how far each figure is confirmed.
name: UL 746B
# The index is usually taken at 100000 h: set `thermal_index` in the plan.
criteria:
  any: {criterion: {decrease: 50 %}, basis: second_hand}
rules:
  - {min_temperatures: 4, basis: second_hand}
