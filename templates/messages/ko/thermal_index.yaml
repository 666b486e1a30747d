index:
  required: 요구 내열온도지수
  time: 지수 기준 시간
  column:
    lower: 신뢰하한
    upper: 신뢰상한
  caption: "{index_h:hours} 기준 내열온도지수(요구값 {required_c:temp})"
  with_lower: "{index}, 신뢰하한 {lower_c:temp_floor}"
  caption_plot: "아레니우스 선도: 직선이 기준 시간에 이르는 온도가 내열온도지수입니다."
  caption_ovens: 온도별 한계 도달 시간
  headline:
    pass: 요구 내열온도지수 {required_c:temp} 이상이 입증되었습니다. 입증된 내열온도지수는 {shown_c:temp_floor}입니다.
    pass_by_estimate: >-
      추정값 기준으로 내열온도지수는 {shown_c:temp_floor}이며 요구값({required_c:temp})을 만족합니다. 잘못 합격시킬 위험은 최대 50 %입니다.
    fail: "요구 내열온도지수({required_c:temp})를 만족하지 못합니다. 미달 물성: {failed}."
    inconclusive: >-
      요구 내열온도지수({required_c:temp})의 충족 여부를 판정할 수 없습니다. 입증된 내열온도지수는 {shown_c:temp_floor} 이상입니다({limiting}).
    nothing: >-
      요구 내열온도지수({required_c:temp})의 충족 여부를 판정할 수 없습니다. 이 데이터로 입증되는 내열온도지수가 없습니다({limiting}).
  rule: >-
    내열온도지수는 적합선에서 수명이 {index_h:hours}이 되는 온도입니다. 단측 {confidence:pct} 신뢰하한이 요구값 이상이면 적합, 신뢰상한이 요구값 미만이면 부적합입니다. 사용 수명을 뜻하지는
    않습니다.
  rule_by_estimate: >-
    내열온도지수는 적합선에서 수명이 {index_h:hours}이 되는 온도입니다. 계획서에 따라 추정값을 요구값과 비교합니다. 신뢰한계는 단측 {confidence:pct}입니다.
finding:
  no_thermal_index:
    no_line: >-
      수명이 {index_h:hours}이 되는 온도를 이 데이터로 구할 수 없습니다. 3개 이상의 온도에서 한계에 도달할 때까지 노화시키십시오.
    unsound: >-
      내열온도지수는 적합선의 {index_h:hours} 지점에서 읽는데, 다른 검토 의견에서 그 적합에 문제가 확인되어 내열온도지수를 인정하지 않습니다.
  index_extrapolated:
    far: >-
      내열온도지수가 노화가 확인된 가장 낮은 시험온도({coolest_c:temp})보다 {gap_k:kelvin} 낮습니다. 보통 {most_k:kelvin}까지만 외삽합니다. 더 낮은 온도를 추가하십시오.
    two_ovens: >-
      내열온도지수를 두 온도만으로 구해 아레니우스 직선이 휘는지 알 수 없습니다. 3개 이상의 온도에서 시험하십시오.
    bent: >-
      아레니우스 직선이 저온 쪽에서 수명이 짧아지는 방향으로 휩니다. 내열온도지수는 직선에서 정의되므로 이 재료를 과대평가할 수 있습니다. 더 낮은 온도를 추가하십시오.
problem:
  schedule_index: >-
    시험은 수명을 기준으로 계획합니다. 계획할 때는 요구 내열온도지수를 "service.temperature"에, 기준 시간을 "requirement.life"에 적고 "rule: lower_bound"를 쓰십시오. 한쪽을
    입증하는 시험은 다른 쪽도 입증합니다.
  index_without_life: >-
    내열온도지수를 구하려면 고장판정 기준이 있고 여러 온도에서 노화시킨 물성이 필요하지만 이 계획서에는 없습니다. 물성을 추가하거나 이 줄을 지우십시오.
further:
  index:
    cooler: >-
      추정값은 요구값을 만족하지만 신뢰구간이 너무 넓습니다. {oven_c:temp} 시험을 추가하십시오. 한계 도달까지 약 {time_h:life}이 예상됩니다.
    repeat: 추정값은 요구값을 만족하지만 신뢰구간이 너무 넓습니다. 시험한 온도 사이의 온도를 추가하거나 시편을 늘리십시오.
    no_line: 3개 이상의 온도에서 한계에 도달할 때까지 노화시키고, 결과가 한 직선 위에 있는지 확인하십시오.
