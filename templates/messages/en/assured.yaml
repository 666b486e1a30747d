finding:
  not_assured:
    shorter: >-
      This pass does not allow for oven errors, or for slower ageing processes that take over below the ovens.
      With both allowed for, the assured life is {assured_h:floor}, short of the required life. A longer test
      in a cooler oven would show more.
    nothing: >-
      This pass does not allow for oven errors, or for slower ageing processes that take over below the ovens,
      and these data give no assured life that does. Put "rule: assured" under "requirement" to see why.
  no_assured_life:
    two_ovens: >-
      No life is shown, because fewer than three ovens cannot show whether the Arrhenius line bends. Test at
      three or more temperatures.
    no_bounds: >-
      No life is shown, because the data set no lower bound on it. Add ovens or withdrawals, and age for longer
      in the coolest oven.
    no_anchor: >-
      No life is shown, because the coolest oven has no withdrawal that is surely inside the limit, and no
      oven gives a lower bound on the time to reach it. Add earlier withdrawals and more specimens.
    assumed: >-
      No life is shown, because one time for each oven has no scatter to measure, and there are fewer than
      three ovens. Give the readings themselves, or test at three or more temperatures.
  test_length_unknown: >-
    Rates do not show how far the test ran. The shown life takes it that the coolest oven reached the limit.
    Give the readings themselves to have that checked.
  margin_reduced: >-
    The plan counts {credited:f0} kJ/mol below the ovens, where {usual:f0} kJ/mol is usual. That leaves less
    margin for a slower ageing process. Remove "credited_energy" unless field results support it.
rule:
  assured: >-
    Decision rule: the shown life is the assured life. It allows for scatter, oven errors and slower ageing
    processes below the ovens. It is a stated margin, and has no confidence level.
assured:
  rests_on_survival: >-
    {reason} The shown life does not rest on that fit alone, but on the {time_h:hours} that the specimens were
    seen to last at {oven_c:temp}.
