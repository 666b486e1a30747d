bounds:
  none: 없음
  student_t: 회귀직선의 t 분포
  fieller: 평균의 t 신뢰대가 한계와 만나는 시점(Fieller 방법)
curve:
  auto: 로그·거듭제곱 중 최적
  linear: 직선
  logarithmic: 로그
  power: 거듭제곱
  interpolation: 보간
  polynomial: 다항식
cross_check:
  with_curve: "{method}, {curve:@cross_check.curve}"
  curve:
    auto: ISO 11346 곡선
    linear: 직선 근사
    logarithmic: 로그 곡선
    power: 거듭제곱 곡선
    interpolation: 보간
    polynomial: UL 746B 다항식
  own: "{method} (계획서 지정)"
  no_life: 수명 산출 불가
  marked: "{method} *"
  unsound: "* {method}: {reason}"
  note: 판정은 계획서가 지정한 방법으로만 합니다. 이 표의 수명은 모두 중앙값(B50)입니다.
equation:
  line: "ln t = {slope_k:f1} / T {sign} {size:f3}  (t: 시간, T: K)"
  rate: "ln k = {ln_a:f3} − {slope_k:f1} / T  (k: 시간당)"
  power_law: "ln y = {c:f3} + {n:f4} ln t − {m:f1} / T  (y: 열화량, t: 시간, T: K)"
term:
  constant: 상수
  exponent: ln t
  inverse_temperature: 1/T
trend:
  found: 시간에 따른 변화 있음
  none: 확인되지 않음
  untested: 측정값이 적어 검정하지 못함
test:
  curvature: 수명이 짧아지는 쪽으로의 휨
  lack_of_fit: 적합결여
  trend: 시간에 따른 추세
summary:
  equation: 적합식
  rate: 반응속도 상수
  curve: 곡선
  assumed_q10: Q10 = {q10}
  assumed_energy: "{kj_mol:s} kJ/mol"
  largest_change: 최대 변화량
  change_and_share: "{change:s} ({share:pct})"
  change_at: "{size}, {oven_c:temp}에서 {time_h:duration} 경과 시"
  trend: 추세
  covered: 확인된 기간
  criterion: 고장판정 기준
  method: 분석 방법
  assumed: 가정
  energy: 활성화 에너지
  energy_value: "{kj_mol:s3} kJ/mol ({ev:s3} eV, B = {slope_k:f0} K)"
  sensitivity: 온도 민감도
  sensitivity_value: "{halving_k:f1} K 상승 시 수명 절반, 10 K 상승 시 약 1/{ratio:s3} 수준으로 감소"
  test: "{name:@test}: {p_value:p=} (통계량 {statistic:f2}, 자유도 {df:s})"
  excluded: "{count}개(시험 데이터 절 참조). 사유: {reasons}"
  thermal_index: 내열온도지수
  thermal_index_value: "{index_c:temp1} (수명 {index_h:hours} 기준)"
  bounds: 신뢰한계
  bounds_value: 각각 단측 {confidence:pct}, {how:@bounds}
  equivalent: 등가온도
  equivalent_value: "{equivalent_c:temp} (단순 평균 {mean_c:temp})"
criterion:
  fraction:
    decrease: "초기값 대비 {amount:pct} 감소(초기값의 {left:pct})"
    increase: "초기값 대비 {amount:pct} 증가(초기값의 {risen:pct})"
    either: "초기값 대비 ±{amount:pct} 변화(초기값의 {left:pct} 또는 {risen:pct})"
  points:
    decrease: 초기값에서 {amount}포인트 감소
    increase: 초기값에서 {amount}포인트 증가
    either: 초기값에서 ±{amount}포인트 변화
  level:
    decrease: "{value} 미만으로 저하"
    increase: "{value} 초과"
  none: 없음(관찰만 함)
  failure: 시험기관이 기록한 고장
  with_values: "{criterion}, {initial} → {limits}"
  with_share: "{criterion}(초기값 {initial}의 {share:pct})"
  value: "{value:s} {unit}"
  source: 기준 출처
  from_standard: "{standard}({basis:@basis}). {remark}"
  short_test: 이 규격에서는 단기 노화시험의 합격 기준이며, 여기서는 고장판정 기준으로 사용합니다.
  brief:
    fraction:
      decrease: "−{amount:pct}"
      increase: "+{amount:pct}"
      either: "±{amount:pct}"
    points:
      decrease: "−{amount}포인트"
      increase: "+{amount}포인트"
      either: "±{amount}포인트"
    level:
      decrease: "{value} 미만"
      increase: "{value} 초과"
chart:
  with_unit: "{label} ({unit})"
  ageing_time: 노화 시간
  temperature: 온도 (°C)
  arrhenius_temperature: 온도 (°C, 1/T 눈금)
  time_to_limit: 한계 도달 시간
  unaged: 노화 전
  unaged_mean: 노화 전 평균
  excluded: 제외
  limit: 한계 {value:s}
  off_line: 직선과의 차이 (%)
  off_curve: 곡선과의 차이 (%)
  ovens: 시험값
  fitted: 적합선
  extrapolated: 외삽 구간
  band: "{confidence:pct} 신뢰한계"
  bounds: 신뢰하한~신뢰상한
  estimate: 추정값
  shown: 입증 수명
  required: 요구 수명 {required_h:duration}
  service: 사용 조건
  cool_end: 저온 쪽 시험만
  field: 실사용 결과
  not_reached: 한계 미도달
caption:
  readings: 시험온도별 측정값.
  readings_fitted: 시험온도별 측정값과 적합 곡선, 고장판정 기준.
  residuals: 잔차. 적합이 타당하면 규칙적인 모양이 없습니다.
  line_residuals: 시험온도별 도달 시간과 직선의 차이. 활 모양이면 선도가 휜 것입니다.
  arrhenius: 아레니우스 선도. 시험온도별 한계 도달 시간을 사용온도로 외삽한 것입니다.
  oven_times: 시험온도별 한계 도달 시간.
  levels: 변화 수준별 수명({service_c:temp})
  curves: 시험온도별 곡선
  rates: 1차 반응속도 상수
  regression: 회귀분석 결과
  ovens: 시험온도별 가속계수
  lives: 온도별 수명
  tests: 통계 검정
  field: 실사용 결과와 예측의 비교
  cross_checks: 다른 방법에 의한 교차 검증
  cross_check_chart: 방법별 중앙 수명과 신뢰한계.
  damage: 온도 구간별 손상 기여도
  overview: 물성별 추정 수명과 신뢰한계.
table:
  oven: 시험온도
  temperature: 온도
  level: 수준
  estimate: 추정값
  lower: 신뢰하한
  upper: 신뢰상한
  more_than: "{time} 초과"
  not_reached: 미도달
  time_to_limit: 한계 도달 시간
  fitted_time: 적합값
  rate: k (1/일)
  term: 항
  coefficient: 계수
  standard_error: 표준오차
  acceleration: 가속계수
  equals_required: "{required_h:duration} 상당 시험 시간"
  in_service: 사용온도 분포
  measured: 실측값
  predicted: 예측값
  error: 예측 오차
  energy: Ea (kJ/mol)
  range: "{low_c:s}~{high_c:temp}"
  time_share: 시간 비율
  damage_note: 1쪽의 신뢰한계는 온도 분포 전체에 대해 합산한 값이므로, 일정한 등가온도에서의 값과 조금 다릅니다.
  damage_share: 손상 비율
  lives_note: "{percentile:percentile} 수명. 검토 의견은 1쪽의 입증 수명에만 반영되어 있습니다."
