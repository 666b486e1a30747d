# A thermal index as the requirement, with no service temperature. The times are simulated.
format: 2
title: Thermal index of a cable insulation (simulated)
material: {name: Simulated insulation compound}
test: {standard: iec-60216, simulated: true}
requirement: {min_thermal_index: 120 °C}
properties:
  elongation:
    criterion: iec-60216
    threshold_times:
      - {temperature: 140 °C, time: 6400 h}
      - {temperature: 155 °C, time: 2050 h}
      - {temperature: 170 °C, time: 790 h}
      - {temperature: 185 °C, time: 295 h}
