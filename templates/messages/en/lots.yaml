lots:
  label: Lots
  pool: "{lots} pooled"
  finding: "Lot {lots}: {text}"
  said:
    no_life: "The {count} lots were not pooled, and no life can be given for all while one has none: {deciding}."
    pooled: >-
      The result speaks for {count} lots. They do not differ ({p_value:p=}; lots are pooled above {level}), so they
      were pooled.
    worst: >-
      The result speaks for {count} lots. They are too unlike to pool ({p_value:p=}; lots are pooled above {level}),
      so the worst decides: {deciding}.
    worst_pool: >-
      The result speaks for {count} lots. They are too unlike to pool all ({p_value:p=}; lots are pooled above
      {level}), so the worst decide, which are alike: {deciding}.
    apart: "The result speaks for {count} lots. Each was judged alone, and the worst decides: {deciding}."
    confounded: The {count} lots were pooled, because none can be judged alone.
  caption:
    table: "{label}: each lot, with the one that decides in bold"
    lives: The life of each lot.
    oven: The mean of each lot at {oven_c:temp}.
finding:
  lots_differ: >-
    The lots differ ({p_value:p=}), and the result is that of the worst: {lots}. Another lot could be worse still.
    Find out what sets them apart.
  lots_confounded:
    ovens: >-
      Each oven had lots of its own, so a difference between lots cannot be told from the effect of temperature, and
      the life may be far off. Put specimens of the same lot in every oven.
    times: >-
      Each lot was read at one age only, so a difference between lots cannot be told from ageing, and the life may be
      far off. Read the same lots at several ages.
  lot_borrows_slope: >-
    Too few ovens held these lots to fit them alone: {lots}. Each has its own rate, but takes the curve and the
    activation energy from all the lots. Put every lot in every oven.
problem:
  too_many_lots: >-
    The data hold {count} lots, and at most {most} can be judged. Check that the column of lots does not number the
    specimens, or split the study with "where".
