method:
  acceptance: 노화 후 합부 판정
acceptance:
  kind: 노화시험 성적서
  ageing: "{oven_c:temp} × {time_h:hours}"
  lot: 로트 {lot}
  fraction: "{sign}{number}\u00a0%"
  points: "{sign}{number}"
  level: "{sign}{number}"
  median: "{value:s}\u00a0({count})"
  given: "{value:s}"
  allowed:
    decrease: "{least} 이상"
    increase: "{most} 이하"
    either: "{least} ~ {most}"
  column:
    condition: 노화 조건
    unaged: 노화 전
    aged: 노화 후
    result: 결과
    bounds: 불확도
    limit: 기준
  note: >-
    노화 전후의 값은 중앙값이며 괄호 안은 시편 수입니다. 불확도 범위의 양 끝은 각각 단측 {confidence:pct} 신뢰한계입니다.
  caption:
    readings: 시편별 측정값
    table: "노화 조건: {condition}"
    chart: "{label}"
    numbered: "{label}. 조건의 번호는 데이터의 순서입니다."
  chart:
    aged: 노화 후
    result: 결과
    fraction: 변화율 (%)
    points: 변화량 (포인트)
  headline:
    pass: 노화 후의 모든 결과가 기준을 만족합니다.
    fail: "노화 후 기준을 벗어난 항목: {failed}."
    inconclusive: "노화 후 결과가 없는 항목: {failed}."
  rule: >-
    판정 규칙: 불확도를 고려하지 않고 중앙값을 기준과 비교하며(단순 채택), 기준과 같은 값은 적합입니다. 이 시험은 사용 수명을 입증하지 않습니다.
  standard: "{standard}({basis:@basis})"
  restored: "{verdict:@verdict}"
  interpretation: 시험결과는 시험한 시료에만 적용됩니다.
finding:
  one_ageing: >-
    측정값이 한 가지 노화 조건뿐입니다. 수명 없이 기준과 비교하려면 분석 방법으로 "acceptance"(노화 후 합부 판정)를 고르십시오.
  limit_within_uncertainty:
    pass: >-
      결과({condition})는 적합이지만 기준이 불확도 범위({range}) 안에 있습니다. 다른 시편으로는 부적합이 나올 수 있습니다. 시편을 늘리면 범위가 좁아집니다.
    fail: >-
      결과({condition})는 부적합이지만 기준이 불확도 범위({range}) 안에 있습니다. 다른 시편으로는 적합이 나올 수 있습니다. 시편을 늘리면 범위가 좁아집니다.
  end_of_life_limit: >-
    {standard}의 이 기준은 수명 평가용이며 단기 노화시험의 합격 기준이 아닙니다. 계약서가 이 시험에 정한 기준을 쓰십시오.
  few_specimens:
    one: >-
      시편 1개로 구한 값이 있어 불확도를 알 수 없습니다. 노화 전후 각각 3개 이상을 시험하고 측정값을 모두 입력하십시오.
    two: 시편 2개로 구한 중앙값이 있습니다. 노화 전후 각각 3개 이상을 시험하십시오.
  not_estimable:
    nothing_aged: 기준과 비교할 노화 후 측정값이 없습니다. 노화 시간과 함께 추가하십시오.
problem:
  lot_without_unaged: >-
    로트 "{lot}"에는 노화 전 측정값이 없고 다른 로트의 값으로 대신할 수 없습니다. 시간 0의 측정값을 추가하거나 노화 전 값을 "initial:"로 적으십시오.
  percentile_of_acceptance: 합부 판정 시험은 중앙값을 비교하므로 백분위수가 없습니다. "percentile"을 지우십시오.
  acceptance_shows_no_life: >-
    합부 판정 시험으로는 "{key}" 요구를 입증할 수 없고, 이를 입증할 다른 물성도 없습니다. 이 줄을 지우거나 여러 온도에서 노화시킨 물성을 추가하십시오.
  schedule_acceptance: >-
    합부 판정 시험의 온도와 시간은 계약으로 정해지므로 계획할 것이 없습니다. 계획할 때는 이 물성을 삭제하십시오.
