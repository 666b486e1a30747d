comparison:
  title_without_life: 공급업체 비교
  purpose:
    acceptance: 노화 후 합부 판정
    life: 수명 평가
  meets:
    requirements:
      all: 모든 업체가 요구 조건을 만족합니다.
      some: "요구 조건을 만족하는 업체: {names}."
      none: 요구 조건의 만족이 입증된 업체가 없습니다.
  leads:
    no_estimate: >-
      입증 수명이 가장 긴 업체는 {name}({shown_h:floor})입니다. 무고장 시험에서는 추정값을 구할 수 없으므로, 다른 업체({names})와의 차이는 시험시간이나 시료 수의 차이일 수 있습니다.
    index_clear: >-
      내열온도지수가 가장 높은 업체는 {name}({index_c:temp_floor} 이상)이며, 다른 업체({names})의 신뢰상한보다 높습니다.
    index_close: >-
      내열온도지수가 가장 높은 업체는 {name}({index_c:temp_floor} 이상)이지만 다른 업체({names})와 신뢰구간이 겹치므로 그 차이는 우연일 수 있습니다.
  result:
    index: 내열온도지수 {index_c:temp_floor} 이상
    no_index: 입증된 내열온도지수 없음
    within: 모든 결과가 기준 이내
    outside: "기준 미충족: {failed}"
    of: "{name}: {condition}"
  outside: "{result}‡"
  outside_note: ‡ 기준을 벗어남. 단기 시험에서 변화가 작다고 해서 수명이 더 길다는 뜻은 아닙니다.
  reason:
    acceptance: 합부 판정 시험에는 판정만 있고 순위를 매길 수명이 없습니다.
    index: 사용 온도가 없으므로 수명이 아닌 내열온도지수로 순위를 매깁니다.
  aspect:
    assumptions: 가정값
    purpose: 시험 종류
    ageing: 노화 조건
    index_time: 내열온도지수의 기준 시간
  remark:
    assumptions: "{label}의 입증시험 가정이 다릅니다: {values}."
    purpose: "{label}의 시험 목적이 다릅니다: {values}."
    ageing: "{label}의 노화 조건이 다릅니다: {values}."
    index_time: "내열온도지수의 기준 시간이 다릅니다: {values}."
    required_index: "요구 내열온도지수가 다릅니다: {values}. 판정은 서로 비교할 수 없습니다."
    lots: >-
      {label}의 시험 로트 수가 다릅니다: {values}. 여러 로트 중 가장 나쁜 로트의 결과는 한 로트의 결과보다 낮게 나오기 쉽습니다.
  caption:
    acceptance: 노화 후 결과
    arrhenius_index: >-
      아레니우스 직선(점선은 외삽). 채운 표식은 요구 내열온도지수에서의 값, 빈 표식은 온도별 시험값입니다.
