criterion:
  two_limits: "{fall} 또는 {rise}"
  brief:
    two_limits: "{fall}, {rise}"
problem:
  limits_overlap: >-
    모든 값이 {below} 미만이거나 {above} 초과이므로 합격할 수 있는 값이 없습니다. {{below: -5, above: 25}}처럼 "below"에 하한을, "above"에 상한을 적으십시오.
  limits_unlike: >-
    한계는 하나만 적거나, 양쪽에 하나씩 같은 방식으로 적으십시오: {{below: -5, above: 25}}, {{decrease: 5 %, increase: 25 %}} 또는
    {{decrease: 5 points, increase: 10 points}}.
  two_limits_need_readings: >-
    이 데이터로는 물성이 어느 쪽으로 변하는지 알 수 없습니다. 변하는 쪽의 한계만 남기거나 측정값을 "measurements"로 주십시오.
  schedule_two_limits: >-
    시험은 물성이 변해 갈 쪽의 한계를 기준으로 계획합니다. 계획할 때는 그 한계만 남기고, 성적서를 만들 때 나머지를 다시 넣으십시오.
