steps:
  caption: "{label}: 실제 시험한 기간에서 추정 수명까지(로그 눈금)"
  tested: 최장 시험기간
  tested_at: 최장 시험기간({oven_c:temp})
  not_stated: 알 수 없음
  lower: "{confidence:pct} 신뢰하한"
grounds:
  heading: 결과의 근거
  label:
    test: 분석 및 시험
    margin: 안전 여유
    excluded: 제외
    contract: 조건 변경
    descriptions: 기타 변경
  methods: "{methods}."
  method_of: "{method}({labels})"
  ran: 시험기간은 최장 {time_h:elapsed}({where})입니다.
  ran_unknown: 속도상수만으로는 시험기간을 알 수 없습니다.
  lot: 이 수명은 시험한 로트({lot})의 것이며, 다른 로트는 더 빨리 노화할 수 있습니다.
  lots: 이 수명은 시험한 로트의 것이며, 다른 로트는 더 빨리 노화할 수 있습니다.
  two: "{first} {second}"
  of_property: "{label}: {text}"
  readings: {one: 측정값 1개, many: "측정값 {count}개"}
  rows: {one: 1개 행, many: "{count}개 행"}
  exclusion: "{where}({rows})."
  reason: "사유: “{reason}”"
  row: "{row:id}행"
  specimen: 시편 {specimen}
  restored:
    one: "제외하지 않으면: {result}."
    all: "아무것도 제외하지 않으면: {result}."
    verdict: "{verdict:@verdict}, {life}"
    shown: 입증 수명 {shown_h:floor}
    nothing: 입증 수명 없음
  override:
    changed: "{key}: {was}({base}) 대신 {now}."
    removed: "{base}의 {key} 항목을 삭제했습니다."
    added: "{key}: {base}의 기본값 대신 {now}."
    descriptions: "{keys}. 수치에는 영향이 없습니다."
finding:
  contract_changed: 이 계획서는 바탕이 되는 계획서의 조건({keys})을 변경했습니다. 계약에서 허용하는지 확인하십시오.
  exclusion_decides: >-
    판정이 데이터 제외에 따라 달라집니다. 제외한 행을 모두 포함하면 판정은 "{verdict:@verdict}"입니다. 제외 사유가 불리한 결과가 아니라 시험상의 결함인지
    확인하십시오.
  low_confidence: >-
    신뢰수준이 {confidence:pct}에 불과하여 시험의 {risk:pct}에서는 신뢰하한이 실제 수명보다 깁니다. 계약에서는 보통 90 % 또는 95 %를 요구합니다.
  initial_differs:
    unused: >-
      계획서의 초기값({given:s})이 노화 전 측정값의 평균({measured:s})과 다릅니다. 측정값을 사용했습니다. "initial:"을 고치거나 삭제하십시오.
    used: >-
      고장판정 기준을 계획서의 초기값({given:s})으로 계산했으나, 제외된 노화 전 측정값의 평균은 {measured:s}입니다. 수명은 초기값에 크게 좌우되므로 어느
      쪽이 맞는지 확인하십시오.
  narrow_span: >-
    시험온도의 범위가 {span_k:kelvin}에 불과하여 오븐 온도가 1도만 달라도 수명이 크게 바뀝니다. 범위를 {least_k:kelvin} 이상으로 넓히십시오.
  long_oven_run: >-
    {oven_c:temp}의 시험기간이 {time_h:elapsed}로, 가속시험으로는 이례적으로 깁니다. 시간 단위가 맞습니까? 시간(h) 값을 일(day) 열에 적으면 모든 수명이
    24배로 계산됩니다.
  curvature:
    beyond: >-
      시험온도별 결과가 하나의 아레니우스 직선에서 벗어나, 저온 쪽 시험({ovens_c:temp})만의 수명이 전체 온도의 수명과 다릅니다. 수치는 해당 물성의 절에 있습니다.
      더 낮은 온도의 시험을 추가하십시오.
    uneven: >-
      시험온도별 결과가 하나의 아레니우스 직선에서 유의하게 벗어납니다. 저온 쪽 시험({ovens_c:temp})만의 수명({cool_h:life})은 전체 온도의
      수명({life_h:life})보다 짧지 않습니다. 입증 수명은 최대 {cap_h:floor}까지만 인정합니다. 각 오븐의 기록을 확인하고 더 낮은 온도의 시험을 추가하십시오.
  service_contradiction:
    excluded_readings: >-
      제외한 {oven_c:temp}의 측정값이 {time_h:elapsed} 만에 {value:s3}에 이르러, 가속시험의 예측보다 훨씬 빠릅니다. 가속시험에 나타나지 않는 변화가 사용
      조건에서 일어납니다. 원인을 찾거나 사용 온도에 더 가까운 온도에서 시험하십시오.
    other_level: >-
      {oven_c:temp}에서 {time_h:elapsed} 만에 변화 수준 {level:s}에 이르러, 다른 온도의 예측보다 훨씬 빠릅니다. 가속시험에 나타나지 않는 변화가 사용 조건에서 일어납니다. 이 온도에서 한계에 이를 때까지 계속 노화하십시오.
    excluded_time: >-
      제외한 {oven_c:temp}의 결과는 {time_h:elapsed} 만에 고장판정 기준에 도달했으나 다른 온도로 예측한 값은 {predicted_h:life}입니다. 가속시험이 사용
      조건을 대표하지 못하므로 다른 노화 원인을 찾으십시오.
    wrong_way: >-
      {oven_c:temp}에서는 측정값이 고장판정 기준의 반대쪽으로 변하여 초기값 {initial:s}에서 {time_h:elapsed} 후 {value:s3}에 이르지만, 더 높은 온도에서는
      기준 쪽으로 변합니다. 사용 조건에서는 팽윤 등 다른 현상이 작용하며 가속시험으로는 그 영향을 알 수 없습니다. 반대쪽에도 기준을 두거나 사용 조건에 더 가깝게 시험하십시오.
margin:
  counted: >-
    저온에서는 가속시험의 예측만큼 노화가 느려지지 않는 경우가 많으므로, {below_c:temp} 미만에서는 추정한 활성화 에너지 {fitted:f0} kJ/mol 중
    {credited:f0} kJ/mol만 인정합니다.
  earned:
    cooler_oven: "{oven_c:temp} 아래의 직선성은 더 낮은 온도의 시험으로 확인했습니다."
    straight_line: 시험 결과의 직선성이 확인되어 {oven_c:temp} 아래의 일부 구간까지 직선을 인정합니다.
  whole: 추정한 활성화 에너지를 모두 인정하고 오븐의 오차를 반영했습니다.
  assumed: 가정한 가속 조건을 그대로 인정하고 오븐의 오차를 반영했습니다.
  survived: 사용 온도 이상에서 시편이 이 기간 동안 기준을 만족한 것을 직접 확인했습니다.
  break_even: 요구 수명을 만족하는 최소 활성화 에너지는 {kj_mol:f0} kJ/mol입니다.
  any_energy: 인정하는 에너지와 관계없이 요구 수명을 만족합니다.
