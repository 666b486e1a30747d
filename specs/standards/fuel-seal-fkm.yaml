# Not taken from the standard's own text: `basis` says how far each figure is confirmed.
name: Fuel seal (FKM)
criteria:
  compression_set:
    criterion: {above: 60}
    basis: second_hand
    source: Chung et al. (2018), after a US Air Force report
