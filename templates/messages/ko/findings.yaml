finding:
  not_accelerated:
    temperature: 온도가 높아져도 수명이 짧아지지 않아 사용온도로 외삽할 수 없습니다. 오븐이나 열이 뒤바뀌지 않았는지 확인한 뒤 더 넓은 온도 범위에서 다시 시험하십시오.
  no_trend:
    time: >-
      신뢰수준 {confidence:pct}에서 시간에 따른 변화가 확인되지 않아 수명을 산출할 수 없습니다. 노화 시간을 늘리고, 값이 이미 정체된 온도에서는 더 이른 측정 시점을
      추가하십시오.
    temperature: 신뢰수준 {confidence:pct}에서 온도의 영향이 확인되지 않아 수명을 산출할 수 없습니다. 시험온도 간격을 넓히고 측정 시점을 늘리십시오.
  unusable_values:
    power_law: >-
      {ovens_c:temp}의 일부 측정값이 한계 방향으로 변하지 않아(예: 팽윤으로 인한 음의 줄음률) 거듭제곱 모형에 쓸 수 없습니다. 이런 값도 다루는
      "degradation_path" 방법을 쓰거나 사유를 적어 제외하십시오.
    first_order: 1차 반응속도 방법은 초기값, 한계값, 모든 측정값이 0보다 커야 합니다. 이런 제약이 없는 "degradation_path" 방법을 쓰십시오.
  not_estimable:
    one_temperature: 결과를 얻은 온도가 2개 미만이어서 온도의 영향을 알 수 없습니다. 3개 이상의 온도에서 시험하십시오. 수명 없이 한 번의 노화 결과만 판정하려면 분석 방법으로 "acceptance"(노화 후 합부 판정)를 선택하십시오.
    too_few_points: 측정 시점이 너무 적어 모형을 적합할 수 없습니다. 3개 온도에서 각각 4회 이상 측정하십시오.
    too_few_ovens_reached: 한계 도달 시간을 구한 온도가 2개 미만입니다. 3개 이상의 온도에서 측정값이 한계를 지날 때까지 노화를 계속하십시오.
    input: "{reason}"
    numerical: 이 데이터에서는 계산이 해에 이르지 못했습니다.
  curvature:
    short: >-
      저온 쪽 시험({ovens_c:temp})만으로 구한 수명은 {cool_h:life}이며, 전체 온도로 구한 {life_h:life}의 절반에 못 미칩니다. 아레니우스 선도가 직선이
      아니므로 입증 수명은 최대 {cap_h:floor}까지만 인정합니다. 더 낮은 온도의 시험을 추가하십시오.
    bend: >-
      아레니우스 선도가 수명이 짧아지는 쪽으로 유의하게 휩니다. 저온 쪽 시험({ovens_c:temp})만의 수명은 {cool_h:life}, 전체 온도의 수명은
      {life_h:life}입니다. 입증 수명은 최대 {cap_h:floor}까지만 인정합니다. 더 낮은 온도의 시험을 추가하십시오.
    flat: >-
      저온 쪽 시험({ovens_c:temp})에서는 온도가 낮아질수록 수명이 길어진다는 것이 확인되지 않습니다. 입증 수명은 최저 시험온도의 {cap_h:floor}까지만 인정합니다.
      해당 데이터를 확인하고 더 낮은 온도의 시험을 추가하십시오.
  curvature_not_checked: >-
    저온 쪽 시험({ovens_c:temp})만으로는 모형을 적합할 수 없어 선도의 휨을 확인하지 못했습니다. 이 온도에서 더 오래 노화하거나 저온 시험을 추가하면 확인할 수 있습니다.
  lack_of_fit:
    curve: 적합 곡선이 측정 시점별 평균에서 체계적으로 벗어납니다({p_value:p=}). 측정값 그림을 확인하고 다른 곡선이나 방법을 검토하십시오.
  field_contradiction: >-
    실사용 결과({where})는 {observed}이며, 예측값 {predicted_h:life}에서 허용되는 최소 {least_h:floor}보다 짧습니다. 가속시험이 사용 조건을
    대표하지 못하므로 다른 노화 요인을 찾고 사용 조건에 더 가깝게 시험하십시오.
  field_check:
    agrees: 실사용 결과({where})는 {observed}입니다. 예측값은 {predicted_h:life}이며 그 {ratio:s2}배입니다.
    differs: >-
      실사용 결과({where})는 {observed}입니다. 예측값은 {predicted_h:life}이며 그 {ratio:s2}배입니다. 추정값이 아닌 입증 수명을 기준으로 삼으십시오.
    still_sound: 실사용품({where})이 아직 한계에 이르지 않아 실사용 수명은 {observed}입니다. 예측값은 {predicted_h:life}입니다.
    no_prediction: 실사용 결과({where})는 {observed}입니다. 가속시험 데이터로는 이 수준의 수명을 구할 수 없어 비교하지 못했습니다.
  long_extrapolation: >-
    사용온도가 노화가 확인된 최저 시험온도({coolest_c:temp})보다 {gap_k:kelvin} 낮습니다. 그 사이에서 노화 메커니즘이 바뀌는 경우는 신뢰한계에 반영되지 않습니다.
    {nearer_c:temp} 이하의 시험을 추가하십시오.
  service_above_ovens: >-
    사용온도가 최고 시험온도({hottest_c:temp})보다 높은 {service_c:temp}에 이릅니다. 더 빠른 노화 메커니즘이 나타날 수 있으므로 그 온도 이상에서 시험하십시오.
  threshold_not_reached:
    some: "{ovens_c:temp}의 측정값이 한계에 이르지 않아 이 온도의 도달 시간은 실측된 것이 아닙니다. 더 오래 노화하십시오."
    all: 어느 온도에서도 한계에 이르지 않았습니다(최대 {share:pct0} 진행). 추정 수명은 측정 범위 밖의 곡선 형태에 의존합니다. 더 오래 노화하십시오.
  temperature_left_out:
    curve: "{ovens_c:temp}에서는 곡선의 적용 범위 안에서 한계 도달 시간을 구할 수 없어 직선 적합에서 뺐습니다. 이 온도에서 더 오래 노화하고 측정 시점을 늘리십시오."
    rate: "{ovens_c:temp}에서는 물성이 한계 방향으로 변하지 않아 반응속도를 구할 수 없으므로 직선 적합에서 뺐습니다. 이 온도에서 더 오래 노화하십시오."
  crossed_before_first_reading: "{ovens_c:temp}에서는 첫 측정 전에 이미 한계를 지나 도달 시간이 곡선에만 의존합니다. 더 이른 측정 시점을 추가하십시오."
  limit_in_percent: >-
    측정값이 초기값 대비 %이므로 한계값을 초기값의 {level:s} %로 보았습니다. 한계값의 단위가 다르다면 "initial:"에 초기값을 쓰십시오.
  initial_extrapolated: >-
    노화 전 측정값이 없어 적합 곡선의 시작값({initial:s3})을 기준으로 한계를 정했으며, 수명은 이 값에 크게 좌우됩니다. 노화 전 시편을 측정하거나
    "initial:"에 초기값을 쓰십시오.
  limit_contradicted: >-
    {oven_c:temp}에서 {limit_h:hours} 후에도 한계에 이르지 않았으나 직선에 따른 도달 시간은 {line_h:hours}입니다. 한계에 이를 때까지 시험을 계속하십시오.
  non_monotonic: >-
    {ovens_c:temp}에서 물성이 한쪽으로 변하다가 되돌아옵니다(예: 후가교 뒤의 노화). 곡선 하나로는 두 현상을 나타낼 수 없습니다. 그림을 확인하고 다른 물성이나 후가교한 시료를
    검토하십시오.
  outlier:
    neighbours: >-
      같은 온도의 앞뒤 측정값에서 크게 벗어난 값이 있습니다: {values}({rows:id}행). 제외하지 않았습니다. 기록을 확인하고, 잘못된 값이면 사유를 적어
      제외하십시오.
    replicates: >-
      같은 시점의 다른 시편과 크게 다른 값이 있습니다: {values}({rows:id}행). 제외하지는 않았습니다. 기록을 확인하고 잘못된 값이면 사유를 적어 제외하십시오.
  methods_disagree: >-
    다른 유효한 방법({method})의 중앙 수명은 {other_h:life}이며 이 방법으로 구한 {life_h:life}의 3분의 1에 못 미칩니다. 수명이 모형 선택에 크게
    좌우됩니다. 최저 시험온도에서 더 오래 노화하면 가려낼 수 있습니다.
  unusual_activation_energy: >-
    활성화 에너지({kj_mol:s3} kJ/mol)가 고분자의 일반적인 범위인 40~160 kJ/mol을 벗어납니다. 오븐 온도와, 모든 온도에서 노화 메커니즘이 같은지 확인하십시오.
  cool_oven_faster: >-
    {oven_c:temp}의 측정값이 안전 여유를 감안해도 더 높은 온도의 예측보다 빨리 변합니다. 그래서 입증 수명을 줄였습니다. 이 온도에서 한계에 이를 때까지 계속 노화하십시오.
  assumptions_contradicted: >-
    같은 조건에서 시험한 시료 {parts}개 중 {early}개가 가정에 따른 입증 수명보다 먼저 고장 났으며, 이는 지나치게 많습니다. 가정한 형상모수나 가속 조건이 맞지 않습니다. 고장 원인을 찾거나, "assume"을 지우고 고장 데이터로 적합하십시오.
  high_assumed_energy: >-
    가정한 활성화 에너지 {kj_mol:s3} kJ/mol은 고분자의 일반적인 범위(40~160 kJ/mol)보다 높으며, 입증 수명은 이 값에 따라 급격히 길어집니다. "assume"의 값과 단위를 확인하십시오.
  no_bounds:
    few: 시험온도가 적어 산포를 추정할 수 없으므로 신뢰한계가 없습니다. 시험온도를 추가하십시오.
    no_scatter: 데이터가 모형과 정확히 일치하여 산포가 없으므로 신뢰한계가 없습니다. 계산값이 아닌 실측값을 입력하십시오.
    assumed: 가정한 가속 조건은 오차를 알 수 없으므로 신뢰한계가 없습니다.
    borrowed: 이 수준은 {oven_c:temp}에서만 측정되어 다른 수준의 기울기를 빌려 썼으며 신뢰한계가 없습니다. 2개 온도에서 더 측정하십시오.
  assumed_acceleration: 가속 조건({assumed})은 측정한 것이 아니라 가정한 것이며 결과는 이 가정에 좌우됩니다. 3개 이상의 온도에서 시험하여 측정하십시오.
  trend: 측정값이 시간에 따라 변합니다({p_value:p=}). 사용에 영향을 준다면 고장판정 기준과 수명 예측 방법을 지정하십시오.
  outside_criterion: >-
    기준을 벗어난 측정값이 {count}개 있으며, 처음 벗어난 때는 {oven_c:temp}에서 {time_h:duration} 경과 시입니다. 사용온도에서 측정하거나 추세를 적합하는
    방법을 쓰면 사용 중 도달 시점을 알 수 있습니다.
  logger_gaps: >-
    온도 기록에 공백이 {count}곳 있으며 전체 시간의 {share:pct}입니다. 가장 긴 공백은 {row:id}행의 {longest_h:life}입니다. 공백 동안은 직전 값이 유지된
    것으로 보았습니다. 그동안 더 높은 온도였다면 기록을 보완하십시오.
field:
  at: "{temperature_c:temp}"
  at_level: "{temperature_c:temp}, 수준 {level}"
problem:
  exclusion_matches_nothing: 이 제외 조건에 해당하는 행이 없습니다. 온도, 시간, 시편, 행 번호를 확인하거나 조건을 지우십시오.
  everything_excluded: 제외하고 나면 남는 행이 없습니다. 제외 조건을 줄이거나 이 물성을 지우십시오.
  oven_without_data: >-
    계획서의 시험온도 {oven_c:temp}에 해당하는 데이터가 없습니다(데이터의 온도: {ovens_c:temp}). 데이터를 추가하거나 목록에서 지우십시오.
  no_such_level: "고장판정 기준의 수준({level:s})이 데이터에 없습니다(데이터의 수준: {levels}). 이 가운데 하나를 고르거나 해당 수준의 시간을 추가하십시오."
  level_needs_initial: >-
    데이터의 수준은 감소율(%)이고 고장판정 기준은 한계값({level:s})입니다. "initial:"에 초기값을 쓰거나 기준을 {{decrease: 30 %}}와 같이 감소율로 쓰십시오.
  first_order_never_reaches: 1차 반응 곡선은 0에 이르거나 0에서 출발할 수 없어 이 기준에 도달하지 못합니다. criterion과 initial을 확인하십시오.
  retained_needs_initial: >-
    측정값은 초기값 대비 %이지만 고장판정 기준은 그렇지 않습니다. "initial:"에 초기값을 쓰거나, 기준을 {{decrease: 30 %}} 또는
    {{increase: 5 %}}와 같이 초기값 대비 비율로 쓰십시오.
  field_level_without_levels: 이 데이터로는 고장판정 기준 수준의 수명만 구할 수 있습니다. level을 지우거나 데이터에 level 열을 추가하십시오.
  field_level_unreachable: 초기값에서 도달할 수 없는 수준({level})입니다. 고장판정 기준과 같은 방식으로 수준을 쓰십시오.
