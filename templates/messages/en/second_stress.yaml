second_stress:
  percent: "{level}\u00a0%"
  name: "{stress:@?stress_header}"
  ground: >-
    The life is that at {stress:@?stress} {service}. The test ran from {low} to {high}, and the life at {high} is
    {ratio:s2} times that at {low}.
  equation:
    exponential: ln η is for {stress:@?stress} {service}. At a level s it gains {size:s4} × (s − {service}).
    inverse_power: ln η is for {stress:@?stress} {service}. At a level s it gains {size:s4} × ln(s / {service}).
  coefficient: Coefficient of {stress:@?stress}
  equivalent_time: Equivalent time at {stress:@?stress} {service}
  caption:
    converted: Every reading with the fitted curves, at the time that would age it as much at {stress:@?stress} {service}.
    level: The readings at {stress:@?stress} {level}.
    lives: The life at {service_c:temp}, by {stress:@?stress}
stress_header:
  humidity: Humidity (%)
stress:
  humidity: humidity
finding:
  second_stress:
    one_level: >-
      The stress "{stress}" was tested at one level only ({level}), so its effect is unknown. Test at two or more
      levels. If service is no harsher than that level, remove "stresses" from the property and from "service".
    confounded: >-
      The stress "{stress}" changed in step with the temperature, so their effects cannot be told apart. Test two
      levels of it in one oven.
    far_outside: >-
      The stress "{stress}" was tested from {low} to {high}, and its service level, {service}, lies too far outside
      that. Check that both are in the same unit, and test nearer to service.
    outside: >-
      The stress "{stress}" was tested from {low} to {high}, and its service level, {service}, lies outside that. The
      life rests on its law holding there. Check that both are in the same unit, and test at the service level.
    two_levels: >-
      With two levels of "{stress}", its law cannot be checked between {low} and {high}. A level near {service} would
      allow that.
problem:
  readings_need_arrhenius: >-
    For readings, one of the stresses is the temperature, by the Arrhenius law. Write it so: {{temperature:
    arrhenius, humidity: exponential}}.
  second_stress_law: That law is for a temperature. Give "{stress}" the law exponential or inverse_power.
  impossible_humidity: A relative humidity of {level} % is not possible. Give one from 0 to 100 %.
