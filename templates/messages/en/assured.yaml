finding:
  not_assured:
    shorter: >-
      This pass does not allow for oven errors, or for another ageing process that takes over when it is cooler.
      With both allowed for, the assured life is {assured_h:floor}, short of the required life. A longer test
      in a cooler oven would show more.
    nothing: >-
      This pass does not allow for oven errors, or for another ageing process that takes over when it is cooler,
      and these data give no assured life that does. Put "rule: assured" under "requirement" to see why.
  no_assured_life:
    two_ovens: >-
      No life is shown, because fewer than three ovens cannot show whether the Arrhenius line bends. Test at
      three or more temperatures.
    no_bounds: >-
      No life is shown, because the data set no lower bound on it. Add ovens or withdrawals, and age for longer
      in the coolest oven.
    seen_past: >-
      An oven that was no hotter than service was past the limit sooner than the other ovens predict, so no life is
      assured. Check that oven's record and any assumed acceleration, and test at the service temperature.
    no_anchor: >-
      No life is shown, because the coolest oven has no withdrawal that is surely inside the limit, and no
      oven gives a lower bound on the time to reach it. Add earlier withdrawals and more specimens.
    assumed: >-
      No life is shown, because one time for each oven has no scatter to measure, and there are fewer than
      three ovens. Give the readings themselves, or test at three or more temperatures.
  near_fail: >-
    The upper bound, {upper_h:life}, is short of the required life. This is not yet a fail, because an oven's
    error or a curve that does not fit could account for it, but a pass is not to be expected.
  test_length_unknown: >-
    Rates do not show how far the test ran. The shown life takes it that the coolest oven reached the limit.
    Give the readings themselves to have that checked.
  margin_reduced: >-
    The plan counts {credited:f0} kJ/mol below the ovens, where {usual:f0} kJ/mol is usual. That leaves less
    margin for another ageing process. Remove "credited_energy" unless field results support it.
rule:
  assured: >-
    Decision rule: the shown life is the assured life. It allows for scatter, oven errors and another ageing
    process taking over when it is cooler. It is a stated margin, and has no confidence level.
assured:
  label:
    life: Assured life
    anchor: Anchor
  least_of: "{life_h:floor}, the least of: {limits}"
  limit:
    lower_bound: "{time_h:floor} (the lower bound)"
    oven_term: "{time_h:floor} (allowing for oven errors)"
    anchor: "{time_h:floor} (the anchor, carried to service)"
  anchor:
    bound: "{time_h:hours} at {oven_c:temp}: the lower bound in that oven, allowing for oven errors."
    survived: "{time_h:hours} at {oven_c:temp}, for which the specimens were surely inside the limit."
  carried:
    assumed: It is carried with the assumed acceleration.
    whole: It is carried with the fitted {fitted:f1} kJ/mol.
    credited: It is carried to lower temperatures with {credited:f1} of the fitted {fitted:f1} kJ/mol.
    earned: >-
      It is carried with the fitted {fitted:f1} kJ/mol down to {below_c:temp}, and with {credited:f1} kJ/mol
      below that.
  without_a_fit: >-
    No ageing curve or effect of temperature could be fitted to these data, so there is no estimate. The shown
    life rests on what was seen at {oven_c:temp}: a life of at least {time_h:hours}.
  rests_on_survival: >-
    {reason} The shown life does not rest on that fit alone, but on what was seen at {oven_c:temp}: a life
    of at least {time_h:hours}.
further:
  survive_longer: >-
    The specimens were still inside the limit when the test ended, but it was too short. Age them for longer,
    or in a hotter oven if they still age there as they do in service.
  keep_on: >-
    The test stopped too soon. Age at {runs} in all, and measure again. If the specimens are still well inside
    the limit then, as expected, a pass is likely.
schedule:
  by_assured_life: >-
    The chances are for the assured life, in ovens that have errors of their own. That life is often a third to
    a half of the true one. A long run in a cool oven raises it more than further specimens do.
comparison:
  energy: "{kj_mol:s} kJ/mol"
  aspect:
    credited_energy: credited energy
    oven_error: oven error
  remark:
    credited_energy: "The activation energies counted below the ovens differ: {values}."
    oven_error: "The oven errors allowed for differ: {values}."
  brief_reason:
    not_assured: "Not ranked: no assured life"
  reason:
    not_assured: "{label}: the test is too small to give an assured life. Its findings say what is lacking."
  pairs_oven_term: >-
    The intervals also allow for each oven's own error, so that a cooler oven is not taken for a better
    material.
  limits:
    one_lot_assured: >-
      Differences between lots or laboratories. The intervals cover the scatter of specimens and ovens within
      each vendor's test, so a lead belongs to the lots that were tested.
