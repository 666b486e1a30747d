finding:
  not_accelerated:
    temperature: >-
      Life does not shorten as the oven gets hotter, so it cannot be carried to the service temperature.
      Check that no ovens or columns were swapped, then repeat the test over a wider range of temperatures.
  no_trend:
    time: >-
      The readings show no change with time at {confidence:pct} confidence, so no life can be given. Age for
      longer, and add earlier withdrawals in any oven whose readings have levelled off.
    temperature: >-
      The readings show no effect of temperature at {confidence:pct} confidence, so no life can be given.
      Use ovens that are further apart, and more withdrawals.
  unusable_values:
    power_law: >-
      At {ovens_c:temp} some readings have not moved toward the limit (a swollen seal has a negative set,
      for example), and the power law cannot take them. Use the method "degradation_path", which can, or
      exclude them with a reason.
    first_order: >-
      First-order rates need the unaged value, the limit and every reading to be above zero. Use the method
      "degradation_path", which does not.
  not_estimable:
    one_temperature: >-
      Fewer than two temperatures gave a result, so the effect of temperature is unknown. Test at three or
      more. To hold a single ageing against limits, with no life, choose the method "acceptance".
    too_few_points: >-
      There are too few withdrawals to fit the model. Take readings at four or more times in each of three
      ovens.
    too_few_ovens_reached: >-
      Fewer than two ovens gave a time to the limit. Keep ageing until the readings pass the limit in at
      least three.
    input: "{reason}"
    numerical: The calculation did not reach an answer for these data.
  curvature:
    short: >-
      The cooler ovens alone ({ovens_c:temp}) give under half the life from all ovens ({cool_h:life} against
      {life_h:life}): the Arrhenius line is not straight. No more than {cap_h:floor} is counted as shown. Add a
      cooler oven.
    bend: >-
      The Arrhenius line bends toward a shorter life by more than chance: the cooler ovens alone
      ({ovens_c:temp}) give {cool_h:life}, against {life_h:life} from all. No more than {cap_h:floor} is
      counted as shown. Add a cooler oven.
    flat: >-
      Among the cooler ovens ({ovens_c:temp}) life is not shown to lengthen as the temperature falls. No
      more than the coolest oven's {cap_h:floor} is counted as shown. Check those ovens' data, and add a
      cooler oven.
  curvature_not_checked: >-
    Curvature was not checked: the cooler ovens ({ovens_c:temp}) cannot be fitted on their own. Longer
    ageing in them, or another cool oven, would allow the check.
  lack_of_fit:
    curve: >-
      The fitted curves miss the withdrawal means in a systematic way ({p_value:p=}). Look at the figure of
      the readings; another curve or method may suit them better.
  field_contradiction: >-
    A real-time result {where} is {observed}, shorter than the {least_h:floor} that the prediction of
    {predicted_h:life} allows. The ovens do not stand for service: find what else ages the part there, and
    test nearer to service conditions.
  field_check:
    agrees: >-
      A real-time result {where} is {observed}. The prediction, {predicted_h:life}, is {ratio:s2} times
      that.
    differs: >-
      A real-time result {where} is {observed}. The prediction, {predicted_h:life}, is {ratio:s2} times
      that. Rely on the shown life, not on the estimate.
    still_sound: >-
      A part {where} was still sound, which gives a real-time life of {observed}. The prediction is
      {predicted_h:life}.
    no_prediction: >-
      A real-time result {where} is {observed}. The oven data give no life at that level to hold it against.
  long_extrapolation: >-
    Service is {gap_k:kelvin} below the coolest oven that shows ageing ({coolest_c:temp}). No bound covers a
    change of mechanism in between. An oven at {nearer_c:temp} or below would close the gap.
  service_above_ovens: >-
    Service reaches {service_c:temp}, above the hottest oven ({hottest_c:temp}). A faster mechanism may set
    in there. Test at or above that temperature.
  threshold_not_reached:
    some: >-
      At {ovens_c:temp} the readings stop short of the limit, so the time to reach it there is not measured.
      Age those specimens for longer.
    all: >-
      No oven reached the limit: the furthest went {share:pct0} of the way. The estimate rests on the shape of
      the curve beyond the readings. Age for longer.
  temperature_left_out:
    curve: >-
      At {ovens_c:temp} the curve gives no time to the limit within its reach, so that is left out of the
      line. Age for longer there, with more withdrawals.
    rate: >-
      At {ovens_c:temp} the property does not move toward the limit, so there is no rate and that is left
      out of the line. Age for longer there.
  crossed_before_first_reading: >-
    At {ovens_c:temp} the limit was passed before the first withdrawal, so the time to it rests on the curve
    alone. Add earlier withdrawals.
  limit_in_percent: >-
    The readings are in % of the unaged value, so the limit was taken as {level:s} % of it. If the limit is in
    another unit, give the unaged value as "initial:".
  initial_extrapolated: >-
    There are no unaged readings. The limit is counted from {initial:s3}, where the fitted curve starts, and
    the life depends strongly on that. Measure unaged specimens, or give their value as "initial:".
  limit_contradicted: >-
    At {oven_c:temp} the limit had not been reached after {limit_h:hours}, yet the line puts it at
    {line_h:hours}. Run that oven until it is reached.
  non_monotonic: >-
    At {ovens_c:temp} the property moves one way and then back, as when curing goes on before ageing takes
    over. One curve cannot follow both. Check the figure, and consider another property or a post-cured
    sample.
  outlier:
    neighbours: >-
      Far from the readings before and after it in the same oven: {values} (row {rows:id}). Nothing was
      dropped. Check the record; if a reading is faulty, exclude it with a reason.
    replicates: >-
      Far from the other specimens of the same withdrawal: {values} (row {rows:id}). Nothing was dropped.
      Check the record; if a reading is faulty, exclude it with a reason.
  methods_disagree: >-
    Another sound method ({method}) gives a median life of {other_h:life}, under a third of this one's
    {life_h:life}. The life depends on the choice of model. Longer ageing in the coolest oven would tell
    them apart.
  unusual_activation_energy: >-
    The activation energy, {kj_mol:s3} kJ/mol, is outside the 40 to 160 kJ/mol usual for polymers. Check the
    oven temperatures, and that one mechanism acts in all ovens.
  cool_oven_faster: >-
    At {oven_c:temp} the readings change faster than the hotter ovens predict, even with the margin. That
    cuts the shown life. Keep that oven running until it reaches the limit.
  assumptions_contradicted: >-
    Of {parts} parts tested alike, {early} failed before the life that the assumptions would show, which is far
    too many. The assumed shape or acceleration does not hold for them. Find why they failed, or remove "assume"
    and fit the failures.
  high_assumed_energy: >-
    The assumed activation energy, {kj_mol:s3} kJ/mol, is above the 40 to 160 kJ/mol usual for polymers, and the
    shown life grows steeply with it. Check its value and its unit under "assume".
  no_bounds:
    few: >-
      With so few ovens nothing is left to measure the scatter, so there are no confidence bounds. Add
      another temperature.
    no_scatter: >-
      The points lie exactly on the model, which measured data do not, so there are no confidence bounds.
      Enter the values as they were measured.
    assumed: An assumed acceleration has no known error, so there are no confidence bounds.
    borrowed: >-
      This level was timed only at {oven_c:temp}, so it borrows the slope of the other levels and has no
      confidence bounds. Time it at two more temperatures.
  assumed_acceleration: >-
    The acceleration was assumed ({assumed}), not measured, and the result is only as good as that. Test at
    three or more temperatures to measure it.
  trend: >-
    The readings change with time ({p_value:p=}). If that matters in service, give the property a criterion
    and a method that predicts a life.
  outside_criterion: >-
    Readings outside the criterion: {count}, the first after {time_h:duration} at {oven_c:temp}. Readings at
    the service temperature, or a method that fits a trend, would tell when that happens in service.
  logger_gaps: >-
    The temperature log has gaps ({count}), which make up {share:pct} of its time. The longest,
    {longest_h:life}, is at row {row:id}. The last reading was held through each. Fill them if the part was
    hotter then.
field:
  at: at {temperature_c:temp}
  at_level: at {temperature_c:temp} (level {level})
problem:
  exclusion_matches_nothing: >-
    This exclusion matches no row of the data. Check its temperature, time, specimen and row, or remove it.
  everything_excluded: The exclusions leave no rows. Remove some, or remove the property.
  oven_without_data: >-
    The plan lists an oven at {oven_c:temp}, but the data hold only {ovens_c:temp}. Add its rows, or take it
    off the list.
  no_such_level: >-
    The criterion asks for level {level:s}, and the data hold the levels {levels}. Choose one of those, or
    add its times.
  level_needs_initial: >-
    The levels of the data are % lost, and the criterion is a value to fall below ({level:s}). Give the unaged
    value as "initial:", or write the criterion as a loss, such as {{decrease: 30 %}}.
  first_order_never_reaches: >-
    A first-order curve never reaches or leaves zero, so it cannot meet this criterion. Check the criterion
    and "initial".
  retained_needs_initial: >-
    The readings are in % of the unaged value, and the criterion is not. Give the unaged value as
    "initial:", or write the criterion as a share of it, such as {{decrease: 30 %}} or {{increase: 5 %}}.
  field_level_without_levels: >-
    These data give a life only at the criterion's own level. Remove "level", or add a level column to the
    data.
  field_level_unreachable: >-
    The property cannot reach the level {level} from its unaged value. Give the level in the criterion's own
    terms.
