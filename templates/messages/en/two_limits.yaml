criterion:
  two_limits: "{fall}, or {rise}"
  brief:
    two_limits: "{fall}, {rise}"
problem:
  limits_overlap: >-
    Every value is either below {below} or above {above}, so nothing could pass. "below" is the lower limit and
    "above" the upper one, such as {{below: -5, above: 25}}.
  limits_unlike: >-
    Give one limit, or one for each side written in the same way: {{below: -5, above: 25}}, {{decrease: 5 %,
    increase: 25 %}} or {{decrease: 5 points, increase: 10 points}}.
  two_limits_need_readings: >-
    These data do not say which way the property moves. Keep only the limit that it moves toward, or give the
    readings as "measurements".
  schedule_two_limits: >-
    A test is planned for the limit that the property will move toward. Keep only that one while planning, and
    put the other back for the report.
