finding:
  no_trend:
    toward_limit: >-
      신뢰수준 {confidence:pct}에서 한계 방향의 변화가 확인되지 않아 수명을 산출할 수 없습니다. 고장판정 기준의 방향을 확인한 뒤 더 오래, 또는 더 높은 온도에서
      노화하십시오.
  unusable_values:
    path: >-
      {path:@path} 경로는 0보다 큰 값만 다루는데 이 데이터의 최솟값은 {lowest:s}입니다. 값에 제약이 없는 "path: auto", "saturating",
      "drifting" 가운데 하나를 쓰십시오.
  not_estimable:
    path_without_maximum: >-
      측정값으로 곡선의 형태가 정해지지 않습니다(예: 변화가 대부분 첫 측정 전에 끝난 경우). 더 이른 시점과 늦은 시점, 노화 전 시편의 측정을 추가하거나 다른 경로를 검토하십시오.
    wrong_direction: "계획서에 지정한 경로는 감소만 나타내는데 이 물성은 증가하여 한계에 이릅니다. \"path: auto\"를 쓰십시오."
    levels_off: >-
      측정값이 한계에 이르기 전에 정체되어 곡선이 한계와 만나지 않으므로 수명을 산출할 수 없습니다. 다음 단계의 열화가 이어지는지 더 오래 노화하여 확인하십시오. 기준 안에 머무는 기간은
      "stability" 방법으로 입증할 수 있습니다.
    starts_beyond_limit: >-
      산포가 크거나 한계가 초기값에 가까워, 노화 전에 이미 지정한 비율의 시편이 한계를 벗어납니다. 고장판정 기준과 백분위를 확인하고 산포의 원인을 찾으십시오.
    no_initial_value: 고장판정 기준이 초기값 대비 변화인데 데이터에 초기값이 없습니다. 노화 전 측정값을 추가하거나 "initial:"을 쓰십시오.
    fraction_of_zero: 초기값이 0이어서 초기값 대비 비율로는 한계를 정할 수 없습니다. "above"로 한계값을 직접 쓰십시오.
    no_repeated_specimens: >-
      계획서에 시편 효과가 지정되어 있으나 두 번 이상 측정한 것으로 표시된 시편이 없습니다. 시편 열을 추가하거나 "random_effect"를 지우십시오.
    too_few_for_wlf: "WLF 이동식은 상수가 2개여서 3개 이상의 온도가 필요합니다. 시험온도를 추가하거나 \"shift: arrhenius\"를 쓰십시오."
    no_overlap: 온도별 곡선이 서로 겹치는 구간이 부족하여 중첩할 수 없습니다. 낮은 온도에서 더 오래 노화하거나 높은 온도에서 더 이른 시점에 측정하십시오.
    master_curve_stops_short: >-
      마스터 곡선이 한계에 이르기 전에 끝나며, 형태를 가정하지 않는 방법이므로 더 연장할 수 없습니다. 최고 시험온도의 측정값이 한계를 지날 때까지 노화하십시오.
    limit_before_first_withdrawal: 마스터 곡선이 시작되기 전에 이미 한계를 지났습니다. 최저 시험온도에서 더 이른 시점에 측정하십시오.
    below_wlf_range: >-
      적합된 WLF 이동식에서는 사용온도의 노화가 완전히 멈추는데, 이는 시험으로 입증할 수 없습니다. "shift: arrhenius"를 쓰거나 더 낮은 온도의 시험을 추가하십시오.
  lack_of_fit:
    path: >-
      적합 곡선이 측정 시점별 평균에서 체계적으로 벗어납니다({p_value:p=}). 잔차 그림을 확인하십시오. 모든 온도에서 비슷하게 벗어나면 다른 경로나 "superposition"
      방법을, 한 온도만 벗어나면 그 오븐의 온도 기록을 검토하십시오.
    master: >-
      온도별 곡선이 하나의 마스터 곡선에 겹치지 않습니다({p_value:p=}). 온도에 따라 노화 양상이 다를 수 있습니다. 마스터 곡선 그림을 보고 벗어난 오븐의 온도 기록을
      확인하십시오.
  repeated_specimens: >-
    같은 시편을 반복 측정했으나 이 방법은 측정 시점을 서로 독립으로 봅니다. 이런 조건의 모의시험에서 95 % 신뢰하한의 적중률은 75~80 %에 그쳤습니다. 반복 측정을 반영하는
    "degradation_path" 방법을 쓰십시오.
  fit_not_checked: 측정 시점이 적어 곡선의 적합 여부를 검정하지 못했습니다. 3개 온도에서 각각 5회 측정하면 검정할 수 있습니다.
  outlier:
    withdrawal: >-
      {oven_c:temp}, {time_h:hours}의 측정값({rows:id}행)이 나머지 측정값의 곡선에서 크게 벗어납니다. 제외하지는 않았습니다. 기록을 확인하고 잘못된 값이면
      사유를 적어 제외하십시오.
    unaged: >-
      노화 전 측정값({rows:id}행)이 노화 곡선의 출발점에서 크게 벗어납니다. 제외하지는 않았습니다. 같은 배치의 시편인지, 오븐에서 후가교가 진행되었는지 확인하십시오.
  other_limit_passed: >-
    {ovens_c:temp}에서는 측정값이 반대쪽 한계({level:s})도 벗어나는데 이 곡선으로는 그 시점을 구할 수 없습니다. 초기 측정 시점만으로 "increase" 또는
    "decrease" 기준을 써서 그 방향도 평가하십시오.
  logged_readings: >-
    측정값 {readings}개는 연속 기록이므로 시편 {specimens}개를 반복 측정한 것으로 보고, 시편마다 최대 {windows}개 시간 구간의 평균을 썼습니다. 신뢰한계를 좁히려면
    측정 횟수가 아니라 시편 수를 늘려야 합니다.
  specimen_labels:
    counters: >-
      같은 시편 번호가 여러 온도에서 되풀이되고 같은 번호의 측정값끼리 연관성이 없어, 매번 새 시편을 측정한 것으로 보았습니다. 같은 시편을 반복 측정했다면 시편마다 고유한 번호를
      붙이십시오.
    specimens: >-
      같은 시편 번호가 여러 온도에서 되풀이됩니다. 같은 번호의 측정값끼리 연관성이 있어 온도별로 한 번호를 반복 측정한 시편 하나로 보았습니다. 매번 새 시편을 썼다면 시편 열을
      지우십시오.
  plateau:
    none: 측정값이 정체되는 조짐이 없어 포화형 경로를 포화값 없이 적합했습니다. 수명은 짧은 쪽으로 평가됩니다. 최고 시험온도에서 더 오래 노화하면 포화값을 확인할 수 있습니다.
    doubtful: >-
      측정값이 한계 전에 정체될 가능성이 있으나 입증되지는 않았습니다. 수명은 한계까지 계속 진행하는 {path:@path} 경로로 구했으며 신뢰상한은 없습니다. 최고 시험온도에서 더 오래
      노화하면 확인할 수 있습니다.
    unseen: >-
      정체되는 경로가 측정값에 더 잘 맞지만, 측정값이 아직 그 포화값에 가깝지 않고 이를 확인할 고온 시험도 없습니다. 추정값은 포화값이 없는 경로로 구했으며 수명은 짧은 쪽으로 평가됩니다.
  withdrawal_effect_ignored: >-
    계획서는 측정값을 서로 독립으로 보지만 측정 시점별 평균의 산포가 그보다 큽니다({p_value:p=}). 신뢰한계가 실제보다 좁으므로 "random_effect: none"을
    지우십시오.
  wlf_not_suited: >-
    이동인자가 WLF 식과 반대 방향으로 휘어 상수가 음수로 나옵니다. 저온 쪽의 노화가 고온 시험에서 예상되는 것보다 빠릅니다. 더 낮은 온도의 시험을 추가하십시오.
  no_bounds:
    few_withdrawals: 곡선의 모수가 측정 시점 수만큼 많아 산포를 추정할 수 없으므로 신뢰한계가 없습니다. 측정 시점을 추가하십시오.
    few_specimens: 시험온도가 적고 온도마다 시편이 1개뿐이어서 시편 간 산포를 알 수 없으므로 신뢰한계가 없습니다. 온도마다 2개 이상 시험하십시오.
bounds:
  profile: 소표본 보정 프로파일 우도
  widest_profile: 소표본 보정 프로파일 우도, 적합도가 비슷한 경로 가운데 가장 넓은 값
  resampled: 측정 시점 재표집(부트스트랩)
path:
  logistic: 로지스틱
  stretched: 확장 지수형
  saturating: 포화형
  drifting: 지속 변화형
  first_order: 1차 반응형
  root_time: 시간 제곱근형
  power: 거듭제곱형
  logistic_lognormal: 로지스틱·비례 산포
  stretched_lognormal: 확장 지수형·비례 산포
  saturating_lognormal: 포화형·비례 산포
path_role:
  best: 수명 산출에 사용
  rival: 신뢰한계에 반영
  other: 적합도가 뚜렷이 낮음
  path_without_maximum: 최적해 없음
  levels_off: 한계 전에 정체
  starts_beyond_limit: 처음부터 한계 밖
  unusable_values: 0보다 큰 값만 가능
  too_few_points: 측정 시점 부족
  no_initial_value: 초기값 필요
  fraction_of_zero: 초기값이 0
path_equation:
  logistic: y = {start:s} / (1 + τ^{exponent:s3})
  stretched: y = {start:s} exp(−τ^{exponent:s3})
  saturating: y = {start:s} {sign} {span:s} (1 − exp(−τ^{exponent:s3}))
  drifting: y = {start:s} {sign} τ^{exponent:s4}
  first_order: y = {start:s} exp(−τ)
  root_time: y = {start:s} exp(−√τ)
  power: y = τ^{signed_exponent:s4}
path_term:
  initial: 초기값
  exponent: τ의 지수
  slope_k: B (K)
path_summary:
  path: 열화경로
  named: "{path:@path}"
  chosen: "{path:@path}(AIC로 선택)"
  equation: "{shape},  τ = t / η,  ln η = {intercept:f3} + {slope_k:f1} / T  (t: 시간, T: K)"
  limit: 적용한 한계값
  fitted_limit: "{limit:s}(적합된 초기값 {start:s} 기준)"
  scatter: 산포
  independent: 표준편차 {size}, {effect}
  shared: 표준편차 {size}, {effect}(분산의 {share:pct0})
random_effect:
  withdrawal: "{withdrawals}개 측정 시점마다 공통 오차 반영"
  specimen: 반복 측정한 시편 {specimens}개마다 고유 오차 반영
  none: 측정값을 서로 독립으로 간주
master_summary:
  shift: 이동식
  curve: 마스터 곡선
  spline: 형태를 가정하지 않음(ln t에 대한 3차 스플라인, 절점 {knots}개)
  grouping: 오차 구조
shift_equation:
  arrhenius: "아레니우스:  ln a = {slope_k:f1} (1 / T0 − 1 / T),  T0 = {reference_c:temp}  (T: K)"
  wlf: >-
    WLF:  log a = C1 (T − T0) / (C2 + T − T0),  C1 = {c1:s4},  C2 = {c2_k:s4} K,  T0 = {reference_c:temp}  (활성화
    에너지는 사용 온도에서의 값)
test:
  ageing: 노화 유무
  temperature_effect: 온도의 영향
chart:
  predicted: 예측
  service_time: 사용 기간
  reduced_time: "{reference_c:temp} 환산 시간"
  fitted_value: 적합값
  reading_less_curve: 측정값 − 적합값
caption:
  service_curve: "{service_c:temp}에서 예측한 중앙값과 도달 시간의 신뢰한계."
  master: 마스터 곡선. 온도별 측정값의 시간을 {reference_c:temp} 기준으로 환산하여 겹친 것입니다.
  paths: 열화경로 비교와 경로별 수명({service_c:temp})
  path_parameters: 열화경로의 모수
  shifts: 이동인자 a
table:
  aic_above_best: AIC 차이
  path_role: 비고
  paths_note: AIC가 낮을수록 잘 맞습니다. 최적 경로와의 차이가 4 이내인 경로는 데이터로 배제할 수 없습니다.
  log_likelihood_note: 로그우도 {log_likelihood:f2}.
  shift_by_law: 이동식 값
  shift_alone: 개별 중첩 값
coverage:
  wary: >-
    측정값이 한계에 이르지 않아, 변화가 둔화되지 않는 곡선까지 신뢰한계에 반영했습니다. 한계의 절반에서 멈춘 모의시험에서 95 % 신뢰하한의 적중률은 94~100 %였습니다. 안전한 쪽으로
    치우치며, 값이 정체되는 물성에서 특히 그렇습니다.
  named_path: "측정값이 한계에 이르지 않았으므로 신뢰한계는 지정한 경로가 맞을 때에만 성립합니다. \"path: auto\"는 다른 경로의 가능성도 반영합니다."
