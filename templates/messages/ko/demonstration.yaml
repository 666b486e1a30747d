demonstration:
  label: 입증시험
  assumptions: 와이블 형상모수 {shape:s}, {acceleration}
  no_acceleration: 가속 없음
  not_measured: "{assumptions}. 이 값들은 시험으로 측정한 것이 아니며, 수명은 이 가정이 맞을 때에만 유효합니다."
  bound:
    none: >-
      시료 {specimens}개 중 고장이 없었습니다. 신뢰수준 {confidence:pct}에서 {percentile:percentile} 수명 {lower_h:floor}이 입증되며, 추정값은 구할 수
      없습니다.
    failures: >-
      시료 {specimens}개 중 {failures}개가 고장났습니다. 신뢰수준 {confidence:pct}에서 {percentile:percentile} 수명 {lower_h:floor}이 입증됩니다.
  with_oven: "{bound} 오븐 오차를 고려하면 {assured_h:floor}입니다."
  weibull: 와이블(형상모수 β = {shape:s} 가정)
  equation: >-
    척도모수의 하한은 2E / χ²(C; 2r + 2)의 β제곱근입니다. E는 시료별 사용 조건 환산 시간을 β제곱해 더한 값, r는 고장 수, C는 신뢰수준입니다.
  formula: 계산
  acceleration: 가속 조건
  shape: 형상모수 {shape:s}
  own_shape: "{shape:s}(가정값)"
  shape_axis: 와이블 형상모수
  short: "{life_h:floor}†"
  schedule:
    headline: >-
      시료 {parts}개를 {oven_c:temp}에서 {time_h:hours} 시험하십시오. 고장이 없으면 신뢰수준 {confidence:pct}에서 수명 {required_h:duration}이 입증됩니다.
    too_much: >-
      신뢰수준 {confidence:pct}에서 수명 {required_h:duration}을 입증하려면 시료 {parts}개를 {oven_c:temp}에서 {time_h:hours} 시험해야 하므로 계획서의 한도를
      넘습니다. 표에서 다른 조합을 고르거나 시험온도를 높이십시오.
    assumed: >-
      {label}: 수명은 {percentile:percentile}입니다. 가정: {assumptions}. 시험 1시간은 사용 조건의 {acceleration:s3}시간에 해당합니다.
    oven_term: 시험시간에는 보증 수명과 마찬가지로 오븐 오차가 반영되어 있습니다.
    chance: 실제 수명이 "expected_life"와 같다면 고장이 하나도 없을 확률은 {chance}입니다.
    no_chance: >-
      요구 수명을 겨우 만족하는 부품은 이 시험을 통과하기 어렵습니다. "schedule"에 "expected_life"를 적으면 합격 확률을 알 수 있습니다.
    parts: 시료 수
    failures: 고장 {count}개
    caption: 시료 수에 따른 {oven_c:temp} 시험시간
    note: 고장이 있을 때의 값은 고장 시점과 관계없이 나머지 시료가 도달해야 하는 시간입니다.
    record: 시료마다 시험한 시간과 고장 여부를 입력하십시오.
  short_note: † 요구 수명 미달.
  failures: 고장 수
  longest: 최장 시험시간
  equivalent: 사용 조건 환산
  caption:
    others: "{label}: 가정을 달리했을 때의 입증 수명"
    by_shape: 와이블 형상모수에 따른 수명의 신뢰하한.
    test: 시험 내용
bounds:
  chi_square: 형상모수를 가정한 카이제곱 한계
finding:
  field_contradiction:
    bound: >-
      실시간 결과({where}, {observed})가 시험에서 허용되는 부품 하나의 최단 시간({least_h:floor})보다 짧습니다. 이 시험은 사용 조건을 대표하지 못합니다. 가정값과 그 밖의 노화 요인을
      확인하십시오.
  service_contradiction:
    bound: >-
      제외한 {oven_c:temp} 데이터는 시험 결과로는 최소 {least_h:floor}이 걸려야 할 노화가 {time_h:life} 만에 진행되었습니다. 가정값과 제외 사유를 확인하십시오.
  assumed_shape: >-
    와이블 형상모수({shape:s})는 측정한 값이 아니라 가정한 값이며, 수명은 이 가정이 맞을 때에만 유효합니다. 계약서나 유사 부품의 고장 데이터에서 가져오십시오.
  long_extrapolation:
    demonstration: >-
      사용 온도가 시험온도({coolest_c:temp})보다 {gap_k:kelvin} 낮고, 그 차이는 가정한 가속 조건만으로 환산합니다. {nearer_c:temp} 이하에서 시험하면 가정에 덜 의존합니다.
  unusual_shape: >-
    와이블 형상모수({shape:s})가 보통 가정하는 범위인 0.5 ~ 6을 벗어나며 수명에 큰 영향을 줍니다. 유사 부품의 고장 데이터로 뒷받침하십시오.
  not_estimable:
    lifetimes:
      no_shape: >-
        가속 조건을 가정하려면 와이블 형상모수도 가정해야 하는데 그 값이 없습니다. "assume: {{shape: 2, activation_energy: 80 kJ/mol}}"처럼 추가하거나, 둘 다 고장
        데이터에서 구하려면 "assume"을 지우십시오.
      no_acceleration: >-
        시험온도는 {ovens_c:temp}이고 사용 온도는 {service_c:temp}입니다. 환산하려면 형상모수와 함께 활성화 에너지도 가정해야 합니다. "assume"에
        "activation_energy" 또는 "q10"을 추가하십시오.
      other_stress: >-
        입증시험은 온도에 의한 가속만 가정하는데 "{stress}"의 시험 수준이 사용 수준({service})과 다릅니다. 시험이 더 가혹했다면 그 스트레스를 계획서에서 삭제하십시오. 이때 그 가속 효과는
        인정되지 않습니다.
      no_time_on_test: 모든 시료의 시간이 0입니다. 시료마다 시험한 시간을 입력하십시오.
problem:
  schedule_demonstration: >-
    입증시험은 별도의 계획서로 "elastolife schedule" 명령에서 계획합니다. 다른 물성을 계획하려면 이 물성을 삭제하십시오.
  demonstration_needs_life: "입증시험을 계획하려면 요구 수명이 필요합니다. \"life: 10 years\"처럼 추가하십시오."
  demonstration_needs_oven: "입증시험은 한 온도에서 합니다. \"test: {{temperatures: [100]}}\"처럼 온도를 적으십시오."
  demonstration_needs_acceleration: >-
    시험온도({oven_c:temp})가 사용 온도와 다릅니다. 여기에 "activation_energy" 또는 "q10"을 추가하십시오.
  bad_shape: >-
    와이블 형상모수가 "{value}"입니다. 0.1 ~ 50 사이여야 하며, 마모 고장이 나는 부품은 보통 1.5 ~ 4입니다.
  shape_is_weibulls: 가정한 형상모수는 와이블 분포의 것이며 신뢰한계는 정확히 계산됩니다. "{key}" 키를 지우십시오.
  acceleration_without_ovens: >-
    가정한 가속은 온도에 대한 것인데 이 물성의 스트레스에는 온도가 없습니다. 형상모수만 가정하십시오.
method:
  demonstration: 신뢰성 입증시험
further:
  demonstration:
    alike: >-
      추가 고장이 없다면 다음 중 하나로 입증할 수 있습니다. 고장나지 않은 시료를 {time_h:hours}까지 계속 시험하거나, 시료 {parts}개를 같은 시간만큼 더 시험하십시오.
    longer_by: 추가 고장이 없다면, 고장나지 않은 시료를 모두 지금의 {factor}배 시간까지 시험해 입증할 수 있습니다.
