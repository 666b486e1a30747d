# A real-time study: eighteen months in store, at the service temperature alone. The readings are simulated.
format: 2
title: Shelf life of a stopper, in real time (simulated)
material: {name: Simulated stopper, polymer: IIR}
test:
  temperatures: [25 °C]       # the sheet has no column of temperatures
  simulated: true
service: {temperature: 25 °C}
requirement: {life: 24 months}
properties:
  sealing_force:
    criterion: {decrease: 20 %}
    measurements: readings.csv
