index:
  required: Required index
  time: Index time
  column:
    lower: Lower limit
    upper: Upper limit
  caption: The thermal index at {index_h:hours}, against the required {required_c:temp}
  with_lower: "{index}; lower confidence limit {lower_c:temp_floor}"
  caption_plot: "Arrhenius plot: the thermal index is where the line reaches the index time."
  caption_ovens: The time to the limit in each oven
  headline:
    pass: >-
      The required thermal index of {required_c:temp} is shown: the data support at least {shown_c:temp_floor}.
    pass_by_estimate: >-
      By the estimate, the required thermal index of {required_c:temp} is met: {shown_c:temp_floor}. The risk of a
      false pass is up to 50 %.
    fail: "The required thermal index of {required_c:temp} is not met. Falling short: {failed}."
    inconclusive: >-
      The required thermal index of {required_c:temp} is neither shown nor ruled out: the data support at least
      {shown_c:temp_floor} ({limiting}).
    nothing: >-
      The required thermal index of {required_c:temp} is neither shown nor ruled out: the data give no index that can
      be relied on ({limiting}).
  rule: >-
    The thermal index is the temperature at which the life is {index_h:hours}, on the fitted line. It passes when its
    one-sided {confidence:pct} lower limit reaches the required index, and fails when its upper limit falls short. It
    is no life in service.
  rule_by_estimate: >-
    The thermal index is the temperature at which the life is {index_h:hours}, on the fitted line. The plan holds the
    estimate itself against the required index. Its limits are one-sided at {confidence:pct}.
finding:
  no_thermal_index:
    no_line: >-
      The data give no temperature at which the life is {index_h:hours}. Age in three or more ovens until the limit is
      reached in each.
    unsound: >-
      The thermal index is read off the fitted line at {index_h:hours}, and another finding puts that fit in doubt,
      so no index is counted.
  index_extrapolated:
    far: >-
      The thermal index lies {gap_k:kelvin} below the coolest oven that shows ageing ({coolest_c:temp}), where
      {most_k:kelvin} is the usual most. Add a cooler oven.
    two_ovens: >-
      The thermal index rests on two ovens, which cannot show whether the Arrhenius line bends. Test at three or more
      temperatures.
    bent: >-
      The Arrhenius line bends toward a shorter life at the cool end. The thermal index is defined on the straight
      line, and may overstate this material. Add a cooler oven.
problem:
  schedule_index: >-
    A test is planned for a life. While planning, write the required index as "service.temperature" and the index time
    as "requirement.life", with "rule: lower_bound". A test that shows the one shows the other.
  index_without_life: >-
    A thermal index needs a property with a criterion that was aged in several ovens, and this plan has none. Add
    one, or remove this line.
further:
  index:
    cooler: >-
      The estimate meets the requirement, and its limits are too wide. Add an oven at {oven_c:temp}, where the limit is
      expected after about {time_h:life}.
    repeat: >-
      The estimate meets the requirement, and its limits are too wide. Add ovens between those tested, or more
      specimens.
    no_line: Age in three or more ovens until the limit is reached in each, and check that they lie on one line.
