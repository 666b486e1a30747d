finding:
  not_estimable:
    lifetimes:
      no_failures: >-
        고장난 시료가 없어 수명을 추정할 수 없습니다. 무고장 입증시험으로 평가하려면 와이블 형상모수의 가정이 필요하므로 "assume: {{shape: 2}}"처럼 추가하십시오. 또는 두 수준 이상에서
        각각 5개 이상 고장날 때까지 시험을 계속하십시오.
      all_failed_before_first_look: >-
        모든 시편이 첫 관측 전에 이미 고장 나 고장 시점을 알 수 없습니다. 더 일찍 관측하거나 더 완화된 조건에서 다시 시험하십시오.
      one_level: 한 수준에서만 시험한 스트레스가 있어 그 영향을 알 수 없습니다. 스트레스마다 3개 이상의 수준에서 시험하십시오.
      too_few_failures: 고장 수가 모형의 모수 개수보다 적습니다. 2개 이상의 시험 조건에서 각각 5개 이상 고장 날 때까지 시험을 계속하십시오.
      failures_at_one_level: >-
        고장이 한 스트레스 수준에서만 발생하여 그 스트레스가 수명에 미치는 영향을 알 수 없습니다. 다른 수준에서도 고장이 날 때까지 시험을 계속하십시오.
      stresses_confounded: 두 스트레스를 항상 함께 높여 시험하여 각각의 영향을 구분할 수 없습니다. 한 스트레스만 높인 조건을 추가하십시오.
      no_maximum: >-
        고장 데이터로 수명분포가 정해지지 않습니다(우도의 최댓값 없음). 조건마다 시편이 모두 같은 관측 구간에서 고장 난 경우 등이 이에 해당합니다. 고장이 나는 기간에 더 자주
        관측하고 시편 수를 늘리십시오.
      negative_life: "정규분포로는 사용 조건 부근의 수명이 0 이하가 됩니다. \"distribution: auto\"를 쓰십시오."
  not_accelerated:
    stress: 스트레스({stress})가 높아져도 수명이 짧아지지 않아 사용 조건으로 외삽할 수 없습니다. 해당 열을 확인한 뒤 더 넓은 범위에서 시험하십시오.
  unequal_shape:
    lifetimes: >-
      시험 조건에 따라 형상모수가 달라({p_value:p=}) 가속성이 성립하지 않을 수 있습니다. 확률도의 기울기와 고장 시편을 비교하고, 고장 메커니즘이 다른 조건은 사유를 적어
      제외하십시오.
  lack_of_fit:
    stress_law: >-
      시험 조건별 수명이 수명-스트레스 관계식을 따르지 않습니다({p_value:p=}). 각 시험 조건을 확인하십시오. 가장 가혹한 조건에서 다른 메커니즘이 작용했을 수 있으며, 더
      완화된 조건을 추가하면 확인할 수 있습니다.
  outlier:
    lifetime: >-
      {rows:id}행의 시간({level}, {time_h:hours})이 나머지 시편으로 예상한 값({expected_h:hours})과 크게 다릅니다. 제외하지는 않았습니다. 기록을
      확인하고 잘못된 값이면 고치거나 사유를 적어 제외하십시오.
  open_bound:
    lifetimes: 신뢰수준 {confidence:pct}에서는 이 데이터로 수명의 하한을 정할 수 없습니다. 시편 수를 늘리고, 대부분이 고장 나기 전과 후에 모두 관측하십시오.
  few_failures: 고장 수가 {failures}개뿐이어서 수명분포와 수명-스트레스 관계식을 검증하기 어렵습니다. 고장이 더 날 때까지 시험을 계속하십시오.
  optimistic_bounds: >-
    계획서에 "bounds: {bounds}" 설정이 있습니다. 고장 수가 {failures}개일 때 이 신뢰하한은 명시된 신뢰수준보다 자주 실제 수명을 넘을 수 있습니다. 기본값인
    "calibrated"는 이를 보정합니다.
  poor_distribution: >-
    계획서의 분포({named:@distribution})보다 훨씬 잘 맞는 분포({best:@distribution})가 있으며 그 수명은 {best_h:life}입니다. 확률도를 비교하고
    "distribution: auto" 사용을 검토하십시오.
problem:
  stress_not_positive: >-
    데이터 또는 사용 조건에 "{law}" 관계식에 쓸 수 없는 "{stress}" 수준({level})이 있습니다. 값을 고치거나, 0이 될 수 있는 스트레스라면 "exponential"
    관계식을 쓰십시오.
bounds:
  calibrated: 소표본 보정 우도비
  likelihood_ratio: 우도비
  wald: Wald(정규근사)
test:
  equal_shape: 형상모수의 동일성(우도비)
  equal_shape_wald: 형상모수의 동일성(Wald, 참고용)
distribution:
  weibull: 와이블분포
  lognormal: 대수정규분포
  loglogistic: 로그로지스틱분포
  exponential: 지수분포
  normal: 정규분포
lifetimes:
  law:
    arrhenius: 아레니우스
    eyring: 아이링
    inverse_power: 역거듭제곱
    coffin_manson: 코핀-맨슨
    palmgren: 팜그렌
    taylor: 테일러
    exponential: 지수
  stress_law: 수명-스트레스 관계
  second_stress: 두 번째 스트레스
  held: 온도별 수명과 가속계수는 사용 조건({name} {level})에서의 값입니다.
  estimator:
    kaplan_meier: Kaplan-Meier
    turnbull: Turnbull
  specimens: 시편 수
  failures: 고장 수
  level: 시험 조건
  life: 수명
  mean_life: 평균수명
  distribution: 수명분포
  sigma: 산포 σ
  log_likelihood: 로그우도
  own_shape: 형상모수(개별)
  own_sigma: σ(개별)
  own_life: "{share:percentile}(개별)"
  joint_life: "{share:percentile}(공통)"
  in_service: 사용 조건의 {share:percentile}
  service_line: 사용 조건({level})
  reliability_at: "{required_h:duration} 신뢰도"
  still_sound:
    share: "{estimate:pct1}(신뢰하한 {lower:pct1})"
    nearly_all: "{estimate:pct1} 초과(신뢰하한 {lower:pct1})"
  source:
    recorded: "{specimens}개(고장 {failures}개)"
    repeated: "{specimens}개(고장 {failures}개). 같은 시편을 반복 측정하였으며, 마지막 정상 측정과 그다음 측정 사이에 고장 난 것으로 보았습니다."
    destroyed: "{specimens}개(고장 {failures}개). 측정값마다 별개의 시편으로 보고 그 시점까지의 고장 여부만 사용하였습니다."
  scatter:
    shape: 형상모수 {shape:s3}
    sigma: σ = {sigma:s3}
    fixed: 형상모수 1로 고정
  chosen:
    named: "{name:@distribution}, {scatter}(계획서에서 지정)"
    best: "{name:@distribution}, {scatter}(AIC로 선택)"
    with_rivals: >-
      {name:@distribution}, {scatter}(AIC로 선택). 신뢰한계는 적합도가 비슷한 분포({rivals:@distribution})까지 포함합니다.
  term:
    arrhenius: "+ {size:s5} / {stress}"
    eyring: "+ {size:s5} / {stress} − ln {stress}"
    inverse_power: "− {size:s4} ln({stress})"
    exponential: "− {size:s4} × {stress}"
  line:
    of_1: "{intercept:s5} {first}"
    of_2: "{intercept:s5} {first} {second}"
  units:
    kelvin: 단위 h, T는 K
    plain: 단위 h
  equation:
    weibull: ln α = {line}  (α는 척도모수, {units})
    exponential: ln α = {line}  (α는 평균수명, {units})
    lognormal: ln t = {line}  (t는 중앙 수명, {units})
    loglogistic: ln t = {line}  (t는 중앙 수명, {units})
    normal: t = {line}  (t는 평균수명, {units})
  axis:
    failed: 누적 고장률 (%)
    sound: 신뢰도 (%)
    time: 고장 시간
    time_in_service: 사용 기간
  mark:
    failure: 고장
    found: 관측 시 고장 확인
    sound: 미고장(관측중단)
  caption:
    by_level: >-
      {name:@distribution} 확률도({estimators:@lifetimes.estimator} 타점). 직선은 공통의 형상모수로 적합한 것이며, 점들이 직선을 따르면
      가속성이 성립합니다.
    by_level_some: >-
      고장이 가장 많은 {count}개 조건의 {name:@distribution} 확률도({estimators:@lifetimes.estimator} 타점). 직선은 공통의 형상모수로
      적합한 것입니다.
    candidate: "{name:@distribution}(AIC {aic:f1}), 전체 조건 통합."
    stress: 수명-스트레스 관계. 백분위 수명선을 사용 조건까지 외삽한 것입니다.
    stress_of_two: 수명-스트레스 관계. 점과 선은 다른 스트레스를 사용 조건으로 환산한 것입니다.
    times: 시험 조건별 관측 시간.
    reliability: 사용 조건({level})에서의 신뢰도.
    percentiles: 사용 조건({level})에서의 백분위 수명
    counts: 시험 조건별 시편 수와 고장 수
    levels: 시험 조건별 개별 적합과 공통 적합
    coefficients: 모수 추정 결과
    distributions: 수명분포의 적합성 검토
  note:
    percentiles: B10은 10 %가 고장 나는 시점입니다. 검토 의견은 1쪽의 입증 수명에만 반영되어 있습니다.
    levels: 줄표는 단독으로는 적합할 수 없는 조건입니다. 공통 적합에는 모든 조건을 사용합니다.
    distributions: AIC가 작을수록 잘 맞으며 4 미만의 차이로는 우열을 가릴 수 없습니다. 정규분포는 가속 모형을 따르지 않으므로 자동 선택에서 제외합니다.
