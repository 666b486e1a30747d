finding:
  not_assured:
    shorter: >-
      이 적합 판정은 오븐 오차와, 오븐보다 낮은 온도에서 우세해지는 다른 노화 과정을 고려하지 않은 것입니다. 둘을 고려한 보증 수명은
      {assured_h:floor}이며 요구 수명에 못 미칩니다. 더 낮은 온도에서 더 오래 시험하면 더 긴 수명을 입증할 수 있습니다.
    nothing: >-
      이 적합 판정은 오븐 오차와, 오븐보다 낮은 온도에서 우세해지는 다른 노화 과정을 고려하지 않은 것이며, 이 데이터로는 둘을 고려한 보증
      수명을 구할 수 없습니다. "requirement" 아래에 "rule: assured"를 쓰면 그 이유를 볼 수 있습니다.
  no_assured_life:
    two_ovens: >-
      오븐이 셋 미만이면 아레니우스 직선이 휘는지 알 수 없으므로 입증 수명이 없습니다. 세 가지 이상의 온도에서 시험하십시오.
    no_bounds: >-
      데이터로 수명의 하한을 정할 수 없어 입증 수명이 없습니다. 오븐이나 측정 시점을 늘리고, 가장 낮은 온도에서 더 오래 노화하십시오.
    seen_past: >-
      사용 온도 이하의 오븐에서 다른 온도의 예측보다 먼저 한계를 넘었으므로 수명을 입증할 수 없습니다. 그 오븐의 기록과 가정한 가속 조건을 확인하고, 사용 온도에서 시험하십시오.
    no_anchor: >-
      가장 낮은 온도에 한계 안이라고 확신할 수 있는 측정 시점이 없고, 한계 도달 시간의 하한을 주는 오븐도 없어 입증 수명이 없습니다.
      더 이른 측정 시점을 넣고 시편을 늘리십시오.
    assumed: >-
      오븐마다 시간이 하나뿐이어서 산포를 잴 수 없고 오븐도 셋 미만이므로 입증 수명이 없습니다. 측정값 자체를 입력하거나 세 가지 이상의
      온도에서 시험하십시오.
  near_fail: >-
    신뢰상한({upper_h:life})이 요구 수명에 못 미칩니다. 오븐 오차나 맞지 않는 곡선 때문일 수 있어 부적합으로 판정하지는 않았으나, 적합을
    기대하기는 어렵습니다.
  test_length_unknown: >-
    속도상수만으로는 시험을 어디까지 했는지 알 수 없습니다. 입증 수명은 가장 낮은 온도에서 한계에 도달했다고 보고 구한 것입니다. 측정값
    자체를 입력하면 이를 확인합니다.
  margin_reduced: >-
    계획서가 오븐보다 낮은 온도에서 {credited:f0} kJ/mol을 인정합니다(통상 {usual:f0} kJ/mol). 그만큼 다른 노화 과정에 대한 여유가
    줄어듭니다. 실사용 결과의 뒷받침이 없다면 "credited_energy"를 지우십시오.
rule:
  assured: >-
    판정 규칙: 입증 수명은 보증 수명입니다. 산포, 오븐 오차, 오븐보다 낮은 온도의 다른 노화 과정을 고려한 값으로, 정해진 여유를 둔
    것이며 신뢰수준은 없습니다.
assured:
  label:
    life: 보증 수명
    anchor: 기준 시간
  least_of: "{life_h:floor}. 다음 가운데 가장 짧은 값: {limits}"
  limit:
    lower_bound: "{time_h:floor}(신뢰하한)"
    oven_term: "{time_h:floor}(오븐 오차 반영)"
    anchor: "{time_h:floor}(기준 시간을 사용 조건으로 환산)"
  anchor:
    bound: "{oven_c:temp}에서 {time_h:hours}. 오븐 오차를 반영한 이 온도의 신뢰하한입니다."
    survived: "{oven_c:temp}에서 {time_h:hours}. 시편이 확실히 한계 안에 머문 시간입니다."
  carried:
    assumed: 가정한 가속 조건으로 환산합니다.
    whole: 추정한 {fitted:f1} kJ/mol로 환산합니다.
    credited: 더 낮은 온도로는 추정한 {fitted:f1} kJ/mol 중 {credited:f1} kJ/mol로 환산합니다.
    earned: "{below_c:temp}까지는 추정한 {fitted:f1} kJ/mol로, 그 아래에서는 {credited:f1} kJ/mol로 환산합니다."
  without_a_fit: >-
    이 데이터로는 노화 곡선이나 온도의 영향을 구할 수 없어 추정 수명이 없습니다. 입증 수명은 {oven_c:temp}에서 확인한
    수명({time_h:hours} 이상)에 근거합니다.
  rests_on_survival: >-
    {reason} 입증 수명은 이 모형에만 기대지 않고, {oven_c:temp}에서 확인한 수명({time_h:hours} 이상)에 근거합니다.
further:
  survive_longer: >-
    시험이 끝났을 때 시편은 한계 안에 있었으나 시험이 너무 짧았습니다. 더 오래 노화하거나, 사용 조건과 같은 방식으로 노화하는 범위에서
    더 높은 온도로 시험하십시오.
  keep_on: >-
    시험을 너무 일찍 끝냈습니다. 처음부터 세어 {runs} 노화한 뒤 다시 측정하십시오. 예상대로 그때도 시편이 한계 안에 충분히 머물면
    적합으로 판정될 가능성이 높습니다.
schedule:
  by_assured_life: >-
    확률은 오븐마다 오차가 있다고 보고 보증 수명으로 판정한 것입니다. 보증 수명은 대개 실제 수명의 3분의 1에서 절반입니다. 시편을
    늘리는 것보다 낮은 온도에서 오래 시험하는 것이 더 효과적입니다.
comparison:
  energy: "{kj_mol:s} kJ/mol"
  aspect:
    credited_energy: 인정 활성화 에너지
    oven_error: 오븐 오차
  remark:
    credited_energy: "오븐보다 낮은 온도에서 인정하는 활성화 에너지가 다릅니다: {values}."
    oven_error: "고려한 오븐 오차가 다릅니다: {values}."
  brief_reason:
    not_assured: "순위 제외: 보증 수명 없음"
  reason:
    not_assured: "{label}: 시험이 부족하여 보증 수명을 구할 수 없습니다. 무엇이 부족한지는 검토 의견에 있습니다."
  pairs_oven_term: >-
    온도가 조금 낮았던 오븐을 더 좋은 재료로 오인하지 않도록, 구간에는 오븐마다의 오차도 넣었습니다.
  limits:
    one_lot_assured: 로트나 시험기관 사이의 차이. 신뢰구간은 각 시험 안의 시편과 오븐의 산포만 반영하므로 우열은 시험한 로트에 한한 것입니다.
