lot_check:
  headline:
    as_qualified: 이 로트는 승인된 재료와 같은 속도로 노화합니다.
    faster: 이 로트는 승인된 재료보다 빨리 노화하므로 승인된 수명을 적용할 수 없습니다.
    too_short: 시험이 너무 짧아 승인된 재료와 같은 속도로 노화하는지 판정할 수 없습니다.
    cannot_tell: 이 시험으로는 승인된 재료와 같은 속도로 노화하는지 판정할 수 없습니다.
    several: "로트별 결과: {answers}."
    of_lot: "{lot} {answer:@lot_check.phrase}"
  phrase:
    as_qualified: 승인 재료와 동등
    faster: 노화가 더 빠름
    cannot_tell: 판정 불가
  answer:
    as_qualified: 동등
    faster: 더 빠름
    cannot_tell: 판정 불가
  brief:
    too_short: 시험이 너무 짧음
    far_below: 노화가 너무 적음
    medium: 매질이 다름
    oven: 시험온도 범위 밖
    too_long: 측정 범위 밖
    unaged: 초기 측정값 없음
    unit: 단위가 다름
  reason:
    too_short: 시험이 너무 짧거나 산포가 커서, 두 배 빨리 노화하는 로트를 검출할 확률이 {power:pct0}에 그칩니다.
    far_below: 승인된 재료보다 노화가 훨씬 적습니다. 다른 재료이거나 오븐 온도가 낮았을 수 있습니다. 오븐의 온도 기록을 확인하십시오.
    medium: 승인 시험은 다른 매질에서 수행되었습니다.
    oven: 승인 시험에서 노화가 확인된 온도는 {coolest_c:temp}~{hottest_c:temp}뿐입니다.
    too_long: 승인 시험의 어느 측정값보다도 노화가 더 진행되는 조건입니다.
    unaged: 이 로트의 노화 전 시편이 필요합니다. 그 측정값을 시간 0에 추가하십시오.
    unit: 승인 시험의 측정값과 단위가 다릅니다.
  qualified: 승인 성적서
  report: "성적서 번호 {number}, {issued:date} 발행, {material}. {sentence}"
  next_test: "승인 성적서가 제안한 시험을 시편 {count}개로 실시하십시오: {ageing}."
  speed:
    between: "{speed:s2}({lower:s2}~{upper:s2})"
    at_least: "{lower:s2} 이상"
    at_most: "{upper:s2} 이하"
  column:
    measured: 측정값
    expected: 예측값
    limit: 허용 한계
    speed: 노화 속도비
    answer: 결과
  note: >-
    예측값은 이 온도와 시간에 대해 승인 시험에서 구한 값이며, 허용 한계에는 두 시험의 산포와 오븐의 오차가 반영되어 있습니다. 속도비 1은 승인 재료와 같다는 뜻이고, "동등"은
    속도비가 2였다면 대부분 검출되었을 것이라는 뜻입니다. 동등 판정은 {label} 결과로만 하며, 더 빠르다는 판정은 어느 물성으로든 합니다.
  caption:
    table: 승인 시험과의 비교
    chart: "{oven_c:temp}에서의 {label}: 이 로트와 승인 시험의 노화 곡선."
  chart:
    qualified: 승인 재료
    faster: 두 배 빠른 노화
    lot: 이 로트
  proposal:
    heading: 납품 로트 확인용 단기 시험
    intro: 이 성적서의 수명은 시험한 로트의 수명입니다. 납품 로트가 같은 속도로 노화하는지는 다음 시험으로 확인할 수 있습니다.
    test: 시험
    ageing: "{oven_c:temp}에서 {time_h:hours} 노화 후 {label}"
    none: 변화량에 비해 산포가 커서, 12주 이내의 단일 조건 노화 시험으로는 두 배 빨리 노화하는 로트를 가려낼 수 없습니다. 새 로트는 여러 온도에서 시험하십시오.
    specimens: 시편
    both: 노화 후 {count}개와 노화 전 {count}개. 형상과 매질은 이 시험과 같게 합니다.
    aged: "{count}개. 형상과 매질은 이 시험과 같게 합니다."
    accept: 합격 기준
    limit: 중앙값의 변화가 {limit} 이내이면 합격입니다. 같은 재료의 예상 변화는 {expected}입니다.
    risks: 판정 위험
    chances: >-
      같은 재료의 로트가 더 빠르다고 판정될 확률은 약 5 % 이하, 두 배 빨리 노화하는 로트를 검출할 확률은 약 {power:pct}입니다. 그보다 작은 차이는 검출되지
      않을 때가 많습니다.
    how: 성적서 작성
    plan: '로트의 계획서에서 이 물성에 "method: acceptance"를 지정하고, "qualified:" 뒤에 이 성적서를 적으십시오.'
lot_history:
  title: "로트별 추이: {material}"
  link: 이 재료의 로트별 추이
  all_vendors: 모든 업체 보기
  limit_used: 기준 대비 변화
  answer: 승인 재료 대비
  left_out: 개정되거나 철회된 성적서와 검증되지 않은 성적서는 제외했습니다.
  axis:
    lots: 로트(성적서 발행 순, {first:date}~{last:date})
    speed: 노화 속도비
    limit_used: 기준 대비 변화(%)
    shown_life: 입증 수명
  caption:
    table: 로트 목록(최근 순)
    speed: 승인 시험 대비 로트별 노화 속도. 막대 전체가 1보다 위에 있으면 노화가 더 빠른 로트입니다.
    limit_used: 로트별 합부 판정 시험에서 가장 큰 변화를 허용 기준에 대한 비율로 나타낸 것.
    shown_life: 로트별 성적서의 입증 수명(각 성적서의 자체 조건 기준).
finding:
  lot_ages_faster: >-
    {condition} 노화 후 변화가 {measured}입니다. 승인 시험의 예측값은 {expected}, 허용 한계는 {limit}입니다. 다른 오븐에서 재시험하거나 이 로트의 수명
    시험을 따로 하십시오.
  lot_ages_slower: "{condition} 노화 후 변화가 승인 시험의 예측보다 작습니다. 오븐 온도가 낮았던 것이 아니라면 수명에는 문제가 없습니다. 오븐의 온도 기록을 확인하십시오."
  lot_not_told: "승인된 재료와 같은 속도로 노화하는지 판정할 수 없습니다({condition}). {reason}"
  lot_starts_elsewhere: 초기값이 {unaged:s}이며 승인된 재료는 {qualified:s3}였습니다. 배합, 가황 조건과 단위가 같은지 확인하십시오.
  lot_other_specimen: 시편({specimen})이 승인 시험의 시편({qualified})과 다릅니다. 두꺼운 시편일수록 느리게 노화합니다.
  qualified_not_passed: 승인 성적서 자체가 요구 수명을 입증하지 못했습니다. 그와 같은 속도로 노화하는 로트도 마찬가지입니다.
  qualified_draft: 승인 성적서가 초안입니다. 성적서 번호, 시험기관 또는 기술책임자가 없습니다.
  qualified_limited_elsewhere: "승인된 수명을 결정하는 물성({label})은 승인 성적서에 노화 곡선이 없어 이 시험으로 확인하지 못했습니다."
problem:
  no_lots: "성적서 대장에 재료명이 \"{value}\"인 유효한 성적서가 없습니다. {hint}"
  chart_is_svg: 그래프는 SVG 그림입니다. .svg로 끝나는 이름을 지정하십시오.
  nothing_to_chart: 이 성적서들에는 그래프로 그릴 수치가 없습니다.
  qualified_without_acceptance: >-
    승인 성적서와 비교하는 것은 합부 판정 시험뿐입니다. 물성에 "method: acceptance"를 지정하거나 이 줄을 삭제하십시오.
  qualified_not_found: >-
    성적서 "{value}"을(를) 찾지 못했습니다. PDF 파일 이름을 적으십시오. 성적서 번호를 적었다면 성적서 대장을 지정하거나, PDF를 계획서 옆에 "{file}" 이름으로
    두십시오.
  qualified_does_not_stand: "성적서 {number}은(는) 개정되거나 철회되었거나 검증되지 않아 승인의 근거가 될 수 없습니다. 유효한 성적서를 지정하십시오."
  qualified_not_a_report: elastolife가 작성한 성적서 PDF가 아닙니다. 스캔본, 인쇄본이나 비교 성적서가 아닌 공급업체의 원본 파일을 지정하십시오.
  qualified_altered: 이 성적서의 첨부 파일이 변경되었습니다. 검증해 보고 시험기관에 원본을 요청하십시오.
  qualified_is_lot_check: 이 성적서는 로트 확인 시험의 성적서입니다. 그 비교 대상이었던 여러 온도의 수명 시험 성적서를 지정하십시오.
  qualified_not_recomputed: "이 성적서의 결과를 다시 계산할 수 없습니다: {detail}"
  qualified_without_curve: >-
    이 성적서에는 단기 시험과 비교할 노화 곡선이 없습니다. 온도만을 스트레스로 하여 여러 온도에서 시간에 따라 측정했고 수명이 산출되는 측정값이 필요합니다. 한계 도달 시간, 노화 속도나
    고장 시간만으로는 비교할 수 없습니다.
  qualified_property_missing: >-
    승인된 수명을 가장 크게 좌우하는 물성은 {label}이므로 로트도 이 물성을 시험해야 합니다. "method: acceptance"로 "{name}" 물성을 추가하십시오.
