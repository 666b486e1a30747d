language_name: English
unit:
  years: {one: "{n} year", many: "{n} years", name: years}
  months: {one: "{n} month", many: "{n} months", name: months}
  days: {one: "{n} day", many: "{n} days", name: days}
  hours: {one: "{n} h", many: "{n} h", name: h}
  minutes: {one: "{n} min", many: "{n} min", name: min}
  retained: "% of initial"
  unbounded: no limit
  at_least: at least {life}
  beyond: "over {time_h:duration}"
date:
  format: "{day} {month} {year}"
  month: {1: January, 2: February, 3: March, 4: April, 5: May, 6: June, 7: July, 8: August, 9: September, 10: October, 11: November, 12: December}
property:
  tensile_strength: Tensile strength
  elongation: Elongation at break
  hardness: Hardness
  compression_set: Compression set
  abrasion_resistance: Abrasion resistance
  tear_strength: Tear strength
  modulus: Modulus
  sealing_force: Sealing force
  heat_of_combustion: Heat of combustion
  viscosity: Viscosity
  colour: Colour
  stabiliser: Stabiliser content
  strength: Strength
verdict:
  pass: Pass
  inconclusive: Inconclusive
  fail: Fail
  none: No verdict
  monitored: Monitored
severity:
  note: Note
  warning: Warning
  blocking: Blocking
method:
  degradation_path: Degradation path
  arrhenius: Arrhenius line
  first_order: First-order rates
  power_law: Power law
  superposition: Time-temperature superposition
  life_distribution: Life distribution
  stability: Stability
  monitoring: Monitored
basis:
  first_hand: from the standard's text
  second_hand: second-hand
  unconfirmed: unconfirmed, guidance only
