chance:
  about: 약 {chance:pct0}
  slight: 5 % 미만
schedule:
  kind: 노화시험 일정표
  footer: "노화시험 일정표: 가정값에 근거한 계획이며 수명의 증빙이 아닙니다."
  end: 끝.
  length: 시험기간
  per_property: 물성별 시편 수
  days: "{days}일"
  range: "{low} ~ {high}"
  after_test: 시험 후 확인
  rules_note: 시간은 가정값으로 계산했으며 성적서에서 측정값으로 다시 대조합니다. 규격에 대한 적합성 선언은 아닙니다.
  how_found: >-
    가정값과 똑같은 재료로 이 시험을 10,000회 모의실험하고, 곡률 검토를 포함하여 성적서와 같은 규칙으로 판정했습니다. 아레니우스 직선이 사용온도까지 성립하고 물성끼리는 서로 독립이라고
    보았습니다. 확률은 5 % 단위로 내림했습니다. 근사 계산은 선형화한 모형과 일반적인 노화 곡선에 근거하므로 10 %p 정도 차이 날 수 있습니다.
  stops_short: >-
    {label}: {ovens_c:temp}에서는 시험기간 안에 고장판정 기준에 도달하지 않을 것으로 예상됩니다. 성적서에 주의 사항으로 표시되므로 가능하면 더 오래 노화시키십시오.
  assumed: "{label}: 가속 조건을 가정하면 신뢰하한이 없어 적합 판정을 받을 수 없습니다. 물성에서 assume 키를 지우십시오."
  outlook:
    likely: 적합 가능성 높음
    unlikely: 입증력 부족
    unknown: 시험 제안
    no_test: 가능한 시험 없음
  headline:
    likely: >-
      {ovens_c:temp}에서 최장 {days}일 노화시키십시오. 가정값이 맞다면 요구 수명({required_h:duration})을 입증할 확률은 {chance}입니다.
    unlikely: >-
      시험기간 {available_h:duration}, 최고 온도 {hottest_c:temp} 안에서는 요구 수명({required_h:duration})의 입증을 기대하기 어렵습니다.
      아래는 그중 가장 나은 시험이며 적합 확률은 {chance}입니다.
    cannot: >-
      시험기간 {available_h:duration}, 최고 온도 {hottest_c:temp} 안에서는 요구 수명({required_h:duration})을 입증할 수 없을 것으로
      예상됩니다. 아래는 그에 가장 가까운 시험입니다.
    falls_short: >-
      예상 수명이 요구 수명({required_h:duration})을 넘지 않으므로 어떤 시험으로도 입증을 기대할 수 없습니다. 아래 시험으로 수명을 측정할 수는 있습니다.
    unknown: "{ovens_c:temp}에서 최장 {days}일 노화시키십시오. 이 계획서에 대해서는 적합 확률을 산출할 수 없습니다."
    no_requirement: >-
      {ovens_c:temp}에서 최장 {days}일 노화시키십시오. 가정값이 맞다면 다섯 번 중 네 번은 {usual_h:floor} 이상의 수명이 입증됩니다.
    no_test: >-
      시험기간 {available_h:duration}, 최고 온도 {hottest_c:temp} 안에서는 가능한 시험이 없습니다. 일 단위로 추적할 수 있는 속도로 기간 안에 고장판정 기준에
      도달하는 시험온도가 부족합니다.
    other_ovens: >-
      이 계획서가 허용하는 시험온도와 시편 수로는 입증을 기대하기 어렵지만, 시험기간 {available_h:duration}, 최고 온도 {hottest_c:temp} 안에서 가능한
      다른 시험이 있습니다.
  heading:
    remedies: 입증하려면
    test: 시험 설계
    chance: 적합 확률
    bench: 시험실 작업표
  remedy:
    longer: "시험기간을 늘리십시오: {available_h:duration}."
    hotter: 최고 온도를 {hottest_c:temp}까지 높이십시오. 그 온도에서도 노화 메커니즘이 사용 조건과 같아야 합니다.
    ovens: >-
      시험온도를 {ovens_c:temp}, 1회 시편을 {count}개로 하십시오. max_ovens, specimens 또는 test.temperatures 키를 그에 맞게 바꾸면
      됩니다.
    less: 요구 수명을 {required_h:floor} 이하로 협의하십시오. 그 정도는 이 시험으로 입증될 가능성이 높습니다.
    none: 시험기간 연장(최장 10년), 40 K 승온, 시험온도 추가 중 어느 하나만으로는 부족합니다. 수명이 더 긴 배합이나 더 작은 산포가 필요합니다.
    check: 시험기간 연장(최장 10년)이나 40 K 승온만으로는 부족합니다. 예상 수명과 활성화 에너지를 확인하십시오.
  no_chance:
    stability: >-
      {label}: 안정성 평가는 모든 측정값이 기준 안에 있어야 적합이며 이는 가정값으로 알 수 없습니다. 이 시험은 사용 기간 {covered_h:floor}에 해당합니다.
    pass_or_fail: >-
      {label}: 측정값에 수명분포를 적용하면 시편의 고장 여부만 쓰이므로 확률을 산출하지 않습니다. degradation_path 방법을 쓰면 같은 시험에서 더 많은 정보를
      얻습니다.
    wlf: "{label}: WLF 이동은 상수를 가정하지 않으므로 확률을 산출하지 않습니다. 시험은 아레니우스 이동을 기준으로 설계했습니다."
    repeated: "{label}: 같은 시편을 반복 측정하는 경우에는 시편 간 노화 속도 차이에 좌우되므로 확률을 산출하지 않습니다."
  basis:
    exact: 가정값 기준 정확 계산
    approximate: 근사 계산
    none: 모의실험 없음
  scatter:
    fraction: "{amount:pct}"
    points: "{amount}포인트"
    point: "{amount}포인트"
  case:
    as_guessed: 가정값과 같을 때
    shorter: 수명이 25 % 짧을 때
    longer: 수명이 25 % 길 때
    wider: 산포가 1.5배일 때
    flatter: 시험온도에서의 수명은 비슷하고 활성화 에너지가 10 % 낮을 때
  caption:
    ovens: 시험온도, 측정 시점과 물성별 시편 수
    timeline: 시험 일정과 고장판정 기준 도달 예상 시점
    guesses: 가정값
    chances: 예상되는 시험결과
    wrong: 가정값이 틀렸을 때의 적합 확률
    rules: "{standard}의 내용으로 알려진 규칙과의 대조"
    checklist: 일자별 작업
  column:
    oven: 시험온도
    withdrawals: 인출일(경과 일수)
    stop: 종료일(경과 일수)
    each_time: 1회 시편 수
    specimens: 투입 시편 수
    expected: 한계 도달 예상
    property: 물성
    method: 분석 방법
    energy: 활성화 에너지 (kJ/mol)
    life: 예상 수명
    scatter: 산포
    chance: 적합 확률
    curvature: 우연한 곡률로 잃는 확률
    usual: 5회 중 4회의 최소 입증 수명
    basis: 모의실험
    case: 실제 재료
    true_life: 실제 수명
    day: 경과일
    hours: 시간
    date: 날짜
    task: 작업
    done: 담당자 확인
  chart:
    withdrawal: 인출
    stop: 시험 종료
    expected: "{label} 한계 도달"
    available: 가능한 시험기간
  task:
    load: 모든 오븐에 시편 투입
    withdraw: "{ovens_c:temp} 인출"
    stop: "{ovens_c:temp} 종료"
  step:
    start_monday: 월요일에 투입하면 인출일이 주말과 겹치지 않습니다. 날짜를 옮겼다면 시트에 실제 시간을 적으십시오.
    start_given: 인출일은 주말과 겹치지 않으며 공휴일은 확인하지 않았습니다. 날짜를 옮겼다면 시트에 실제 시간을 적으십시오.
    unaged: 물성마다 노화 전 시편 {count}개를 측정하여 시트의 0시간 행에 적으십시오.
    measurements: 인출할 때마다 물성별로 시편 {count}개를 무작위로 꺼내 측정값을 한 행에 하나씩 적으십시오.
    threshold_times: 온도별 측정값에서 고장판정 기준 도달 시간을 구해 해당 온도의 행에 적으십시오.
    rates: 온도별 측정값에서 1차 반응속도상수를 구해 해당 온도의 행에 적으십시오.
    lifetimes: 고장 난 시편은 고장 시간과 상태 F를, 종료 시까지 정상인 시편은 종료 시간과 상태 C를 적으십시오. 고장 시간을 촘촘히 관측해야 산출한 확률이 유효합니다.
    followed: 시트에 이름이 있는 시편은 측정 후 같은 오븐에 다시 넣으십시오.
    keep_on: 가정값은 최고 온도에서 가장 먼저 확인됩니다. 한계 도달이 예상보다 훨씬 빠르거나 늦으면 다른 온도의 남은 일정도 같은 비율로 조정하십시오.
    report: "결과는 {files} 파일에 적은 뒤 다음 명령을 실행하십시오: elastolife report {plan}"
  sheet:
    name: 노화시험
    temperature: 온도
    time: 시간
    rate: 속도상수
    status: 상태
    specimen: 시편
    wrote: "빈 시트를 만들었습니다: {path}. 측정값을 적은 뒤 실행하십시오: elastolife report {plan}"
    kept: "{path} 파일이 이미 있어 그대로 두었으며 이 일정과 다를 수 있습니다. 빈 시트를 새로 만들려면 파일을 옮긴 뒤 다시 실행하십시오."
  too_fast: "{label}: {ovens_c:temp}에서는 첫 인출 전에 고장판정 기준을 지날 것으로 예상되어 확률 계산에서 제외했습니다. 더 낮은 온도를 쓰십시오."
further:
  joined: "{first} {second}"
  run: "{oven_c:temp} {days}일"
  add:
    one: "시험온도 하나를 추가하십시오: {runs}({how}). 이것으로 판정이 날 확률은 {chance}입니다."
    many: "시험온도를 추가하십시오: {runs}({how}). 이것으로 판정이 날 확률은 {chance}입니다."
  how:
    as_before: 기존과 같은 방법으로 측정
    to_limit: 기존과 같은 방법으로 한계를 지날 때까지 측정
    lifetimes: 온도별 시편 {count}개, 고장까지 관측
  ending:
    pass: 적합이 될 가능성이 더 큽니다.
    fail: 부적합이 될 가능성이 더 크므로 배합 개선도 검토하십시오.
    either: 적합과 부적합 모두 가능합니다.
    bend: 저온 구간만으로는 수명이 {cool_h:life}에 그치므로, 이 곡률이 실제라면 적합은 기대하기 어렵습니다.
  assume: 기울기를 데이터로 구하도록 그때 계획서에서 assume 키를 지우십시오.
  scatter: 아직 산포를 알 수 없어 온도 간 산포를 {scatter:pct}로 가정했습니다.
  hopeless: "{longest_h:duration} 이내의 추가 시험으로는 판정이 나기 어렵습니다. 가장 나은 안({runs})도 확률이 {chance}입니다. {otherwise}"
  too_slow: >-
    시험온도를 추가해도 판정이 나기 어렵습니다. 기존 최고 온도 이하에서 {longest_h:duration} 안에 고장판정 기준을 지나는 온도가 부족합니다. {otherwise}
  rely: 입증 수명에 맞춰 교체하거나 여유가 더 큰 배합을 선택하십시오.
  start_again: "\"elastolife schedule\" 명령으로 시험을 새로 설계하십시오."
  stability: 사용온도에서 {required_h:duration} 동안 저장하거나 근거 있는 가속 조건을 지정한 뒤 다시 측정하십시오.
  unlikely: 추정값부터 요구 수명에 못 미치므로 시험을 추가해도 부적합이 될 가능성이 더 큽니다. 배합 개선을 검토하십시오.
  more_specimens: 추정값은 요구 수명을 넘지만 아직 입증되지는 않았습니다. 고장이 나는 가장 낮은 스트레스 수준을 중심으로 시료를 늘리십시오.
  more_withdrawals: >-
    추정값은 요구 수명을 넘지만 아직 입증되지는 않았습니다. 모든 온도에서 측정값이 고장판정 기준을 지날 때까지 인출을 추가하십시오. {oven_c:temp}에서는 약 {time_h:life}
    걸릴 것으로 예상됩니다.
problem:
  no_schedule: "계획서에 schedule 항목이 없습니다. 다음 내용을 추가하고 가정값과 제약 조건을 실제에 맞게 고치십시오: {lines}"
  nothing_to_schedule: 고장판정 기준이 있는 물성이 없어 시험을 설계할 수 없습니다. criterion 키를 지정하십시오.
  count_out_of_range: "범위를 벗어난 값입니다: {value}. {least}부터 {most}까지의 정수를 입력하십시오."
  time_available_out_of_range: 1일 이상 50년 이하의 기간을 입력하십시오.
  oven_below_service: 최고 시험온도가 사용온도({service_c:temp})보다 낮습니다. 더 높은 온도를 입력하십시오.
  oven_above_hottest: >-
    시험온도({oven_c:temp})가 hottest_oven({hottest_c:temp})보다 높습니다. 둘 중 하나를 고치거나 temperatures 키를 지워 자동으로 정하게
    하십시오.
  schedule_other_stress: 온도가 유일한 스트레스인 시험만 설계할 수 있습니다. stresses 키를 지우거나 시험을 직접 설계하십시오.
  schedule_energy_unusable: 이 활성화 에너지로는 사용온도 분포의 등가온도를 구할 수 없습니다. 고무는 보통 40~160 kJ/mol입니다.
  scatter_needs_share: >-
    "{name}"의 산포는 5 %처럼 백분율로 입력하십시오. 물성별 값은 schedule.properties.{name}.scatter 키에 지정합니다.
  scatter_needs_points: >-
    "{name}"의 산포는 2 points처럼 물성 단위의 포인트로 입력하십시오. 물성별 값은 schedule.properties.{name}.scatter 키에 지정합니다.
  scatter_needs_initial: >-
    "{name}"의 기준이 절대 수준이어서 초기값 없이는 산포를 평가할 수 없습니다. 물성에 initial 키를 추가하십시오. 노화 전 측정값이 있으면 그 값이 쓰이므로 예상값이면 됩니다.
  scatter_too_wide: 이 산포라면 "{name}" 시편 상당수가 노화 전부터 고장판정 기준을 벗어납니다. 산포와 고장판정 기준을 확인하십시오.
  sheet_format: "\"{value}\" 형식으로는 빈 시트를 만들 수 없습니다. .csv 또는 .xlsx 파일을 지정하십시오."
  sheet_encoding: 이 인코딩으로는 빈 시트를 만들 수 없습니다. encoding 키를 지우십시오.
  sheet_layout: "\"{name}\" 물성이 다시 읽을 수 있는 빈 시트를 만들지 못했습니다. 다른 키 없이 별도의 .xlsx 파일만 지정하십시오."
