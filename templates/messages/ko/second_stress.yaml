second_stress:
  percent: "{level}\u00a0%"
  name: "{stress:@?stress_header}"
  ground: >-
    수명은 {stress:@?stress} {service}에서의 값입니다. 시험 범위는 {low} ~ {high}이며, {high}에서의 수명은 {low}에서의 {ratio:s2}배입니다.
  equation:
    exponential: ln η는 {stress:@?stress} {service}에서의 값이며, 수준 s에서는 {size:s4} × (s − {service})만큼 달라집니다.
    inverse_power: ln η는 {stress:@?stress} {service}에서의 값이며, 수준 s에서는 {size:s4} × ln(s / {service})만큼 달라집니다.
  coefficient: "{stress:@?stress} 계수"
  equivalent_time: "{stress:@?stress} {service} 환산 시간"
  caption:
    converted: "{stress:@?stress} {service}에서의 시간으로 환산한 모든 측정값과 적합 곡선."
    level: "{stress:@?stress} {level}에서의 측정값."
    lives: "{service_c:temp}에서의 {stress:@?stress}별 수명"
stress_header:
  humidity: 습도 (%)
stress:
  humidity: 습도
finding:
  second_stress:
    one_level: >-
      스트레스 "{stress}"의 수준이 하나({level})뿐이어서 그 영향을 알 수 없습니다. 두 수준 이상에서 시험하십시오. 사용 조건이 이 수준보다 가혹하지 않다면 물성과 "service"에서
      "stresses"를 지우십시오.
    confounded: >-
      스트레스 "{stress}"의 수준이 온도와 함께 변해 둘의 영향을 구별할 수 없습니다. 한 온도에서 두 수준을 시험하십시오.
    far_outside: >-
      스트레스 "{stress}"의 시험 범위({low} ~ {high})에서 사용 수준({service})이 너무 멀리 벗어나 있습니다. 단위가 같은지 확인하고 사용 조건에 더 가까운 수준에서 시험하십시오.
    outside: >-
      스트레스 "{stress}"의 시험 범위({low} ~ {high}) 밖에 사용 수준({service})이 있어, 수명은 그 범위 밖에서도 법칙이 성립한다는 가정에 의존합니다. 단위가 같은지 확인하고 사용
      수준에서도 시험하십시오.
    two_levels: >-
      "{stress}"의 수준이 둘뿐이어서 {low} ~ {high} 사이에서 법칙이 맞는지 확인할 수 없습니다. {service} 근처의 수준을 추가하면 확인할 수 있습니다.
problem:
  readings_need_arrhenius: >-
    측정값에는 아레니우스 법칙을 따르는 온도가 스트레스에 포함되어야 합니다. {{temperature: arrhenius, humidity: exponential}}처럼 적으십시오.
  second_stress_law: 이 법칙은 온도에만 쓸 수 있습니다. "{stress}"에는 exponential 또는 inverse_power를 쓰십시오.
  impossible_humidity: 상대습도는 {level} %일 수 없습니다. 0 ~ 100 % 사이의 값을 적으십시오.
