real_time:
  label: 실시간 시험
  covered: "{oven_c:temp}에서 {covered_h:duration} 동안 측정했으며 다른 온도에서 환산한 값은 없습니다. {cap}"
  cap: 수명은 이 기간의 2배 이내이면서 연장 기간이 12개월 이하인 {cap_h:duration}까지만 인정합니다.
  speeding_up: 노화가 빨라지고 있어 그 이후의 시간은 인정하지 않습니다.
  hotter_excluded: 더 높은 온도의 시험을 제외했으므로 오븐 오차를 고려하고, 측정 기간을 넘는 시간은 인정하지 않습니다.
  most: 인정 상한
  equation: "{shape};  τ = t / η;  ln η = {intercept:f3}  (t: 시간)"
rule:
  assured_without_slope: >-
    판정 규칙: 입증 수명은 보증 수명입니다. 여기서는 단측 {confidence:pct} 신뢰하한에서, 입증시험은 오븐 오차를 빼고 실시간 시험은 인정 상한을 적용한
    값입니다.
headline:
  bound_alone: "{service}에서 입증된 수명은 {shown_h:floor} 이상입니다({limiting}). 추정값은 구할 수 없습니다."
finding:
  real_time_method: >-
    모든 측정값이 사용 온도에서 얻은 것인데 이 방법에는 여러 온도가 필요합니다. 실시간 시험으로 평가하려면 "method"를 지우십시오.
  beyond_last_reading: >-
    입증 수명({shown_h:floor})이 마지막 측정 시점({covered_h:duration})을 넘습니다. 그 사이에 물성이 급격히 떨어질 수도 있으므로 시험을 계속해 확인하십시오.
  fit_not_checked:
    real_time: 측정 시점이 적어 곡선의 적합도를 검정할 수 없습니다. 8개 시점이면 검정할 수 있습니다.
  not_assured:
    oven: >-
      이 적합 판정은 오븐 오차를 고려하지 않은 것입니다. 이를 고려한 보증 수명은 {assured_h:floor}으로 요구 수명에 미치지 못합니다. 더 오래 시험하면 더 긴 수명을 입증할 수 있습니다.
  speeding_up: >-
    마지막 측정값({covered_h:duration})이 그 전까지의 추세보다 한계에 뚜렷이 가깝습니다. 급격한 열화의 시작일 수 있으므로 기록을 확인하고 다음 측정을 앞당기십시오.
  little_change: >-
    산포에 비해 한계 쪽으로의 변화가 작아 곡선과 추정값을 정할 수 없습니다. 신뢰하한은 측정값에 직선을 맞추어 구했습니다.
  not_estimable:
    too_few_in_real_time: 측정 시점이 너무 적어 곡선을 맞출 수 없습니다. 4개 이상의 시점에서 측정하십시오.
    one_temperature_in_format_1: >-
      모든 측정값이 사용 온도에서 얻은 것입니다. 형식 1 계획서는 한 온도만으로 수명을 산출하지 않습니다. 실시간 시험으로 평가하려면 "format: 2"라고 적으십시오.
method:
  real_time: 열화경로 모형(실시간)
further:
  real_time:
    capped: >-
      시험을 계속하십시오. 지금의 추세가 유지되면 {soonest_h:duration} 시점의 측정부터 요구 수명({required_h:duration})을 입증할 수 있습니다.
    loose: >-
      측정 시점을 늘리면서 시험을 계속하십시오. 측정할수록 신뢰구간이 좁아지며, {required_h:duration} 시점의 측정값이 한계 안에 있으면 그 수명이 직접 입증됩니다.
