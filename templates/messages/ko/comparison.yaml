comparison:
  kind: 신뢰성 비교 성적서
  title: 공급업체 수명 비교
  several: "{count}개사"
  nothing_assumed: 가정 없음
  not_stated: 기재 없음
  profile: "{service}, {low_c:s}~{high_c:temp}"
  held_by: "{value}({names})"
  and_next: "{first}; {second}"
  money: "{amount} {currency}"
  limit: "{label} {limit}"
  interval: "{lower} ~ {upper}"
  under: "{value} 미만"
  over: "{value} 초과"
  required: 요구 수명
  rule:
    assured: 보증 수명
    lower_bound: 신뢰하한
    estimate: 추정값
  data:
    simulated: 모의 데이터
    real: 실측 데이터
  answer:
    both: "{first} {second}"
    unlike: "시험이 서로 달라 순위를 매기지 않습니다. 다른 항목: {aspects}."
    left_out: "순위 제외: {names}."
  meets:
    all: "{service}에서 모든 업체가 요구 수명({required_h:duration})을 입증했습니다."
    some: "{service}에서 요구 수명({required_h:duration})을 입증한 업체는 {names}입니다."
    one: "{service}에서 요구 수명({required_h:duration})을 입증한 업체는 {names}입니다."
    none: "{service}에서 요구 수명({required_h:duration})을 입증한 업체가 없습니다."
    none_alike: 같은 조건으로 시험한 업체 중 {service}에서 요구 수명({required_h:duration})을 입증한 업체가 없습니다.
    own: "{service}에서의 요구 수명이 계획서마다 다릅니다. 각자의 요구 수명을 입증한 업체는 {names}입니다."
    own_none: "{service}에서의 요구 수명이 계획서마다 다르며, 이를 입증한 업체가 없습니다."
    no_requirement: "{service}에서의 요구 수명이 없어 판정하지 않습니다."
  leads:
    nobody: 순위를 매길 입증 수명이 있는 업체가 없습니다.
    alone: 순위를 매길 입증 수명이 있는 업체는 {name}({shown_h:floor})뿐이어서 우열을 가릴 수 없습니다.
    clear: 입증 수명은 {name}({shown_h:floor}) 제품이 가장 길며, {names} 대비 유의차가 있습니다.
    close: 입증 수명은 {name}({shown_h:floor}) 제품이 가장 길지만, {names} 대비 유의차가 없습니다.
    untested: 입증 수명은 {name}({shown_h:floor}) 제품이 가장 깁니다. 신뢰한계가 없어 {names} 대비 차이는 검정할 수 없습니다.
    tied: "{names}의 입증 수명({shown_h:floor})이 같아 단독 선두가 없습니다."
    overtaken: 입증 수명은 {name}({shown_h:floor}) 제품이 가장 길지만, 추정 수명은 {names}보다 유의하게 짧습니다.
  ranked_by: 순위는 입증 수명 순입니다. 순위 제외는 최하위라는 뜻이 아닙니다.
  longest_estimate: 추정 수명은 {name}({estimate_h:life}) 제품이 가장 길지만 입증된 수명은 더 짧습니다. 시험을 추가하면 순위가 바뀔 수 있습니다.
  flip: 상위 두 업체의 추정 수명은 약 {at_c:temp}에서 역전됩니다. 그보다 낮은 온도에서는 {below}, 높은 온도에서는 {above} 제품의 수명이 더 깁니다.
  cheapest: 요구 수명을 입증한 업체 중 입증 수명 1년당 비용은 {name} 제품이 가장 낮습니다({cost}).
  cheapest_of_all: 입증 수명 1년당 비용은 {name} 제품이 가장 낮습니다({cost}).
  concern: "{name}({labels}): {text}"
  more: 그 밖의 검토 의견 {count}건은 다음 쪽 이후에 있습니다.
  severity:
    difference: 비교 불가
    warning: 주의
    note: 참고
  not_ranked: 순위 제외 사유
  brief_reason:
    different_test: "순위 제외: 시험 조건이 다름"
    no_trend: "순위 제외: 노화 경향 없음"
    no_life: "순위 제외: 수명 산출 불가"
    blocked: "순위 제외: 판정 불가 사유 있음"
    no_bounds: "순위 제외: 신뢰한계 없음"
    open_bound: "순위 제외: 신뢰하한이 0"
    stability: "순위 제외: 안정성 평가만 있음"
    not_stable: "순위 제외: 안정성 미입증"
    monitored: "순위 제외: 고장판정 기준 없음"
  reason:
    different_test: "다른 업체의 시험과 다른 항목: {aspects}."
    no_trend: "{label}: 노화 경향이 확인되지 않아 수명을 산출할 수 없습니다. 다른 업체보다 우수할 수도, 못할 수도 있습니다."
    no_life: "{label}: 이 데이터로는 수명을 산출할 수 없습니다. 사유는 검토 의견에 있습니다."
    blocked: "{label}: 판정 불가 사유가 있어 추정 수명을 인정할 수 없습니다."
    no_bounds: "{label}: 추정값에 신뢰한계가 없어 입증되는 수명이 없습니다."
    open_bound: "{label}: 데이터가 적거나 산포가 커서 매우 짧은 수명을 배제할 수 없습니다."
    stability: 안정성 평가는 관찰한 기간만 보여 주며 수명을 산출하지 않습니다.
    not_stable: "{label}: 측정값이 기준 안에 머문다는 것이 입증되지 않았습니다."
    monitored: 고장판정 기준이 있는 물성이 없어 수명을 산출하지 않습니다.
  aspect:
    property: 물성
    service: 사용 조건
    medium: 시험 매질
    confidence: 신뢰수준
    rule: 판정 규칙
    criterion: 고장판정 기준
    unit: 고장판정 기준의 단위
    percentile: 백분위수
  remark:
    property: "판정 대상 물성이 다릅니다: {values}."
    service: "사용 조건이 다릅니다: {values}."
    medium: "시험 매질이 다릅니다: {values}."
    confidence: "신뢰수준이 다릅니다: {values}."
    rule: "입증 수명으로 보는 값이 다릅니다: {values}."
    criterion: "{label}의 고장판정 기준이 다릅니다: {values}."
    unit: "{label}의 고장판정 기준 단위가 다릅니다: {values}."
    percentile: "{label}의 수명 백분위수가 다릅니다: {values}."
    required_life: "요구 수명이 다릅니다: {values}. 수명은 비교할 수 있지만 판정은 비교할 수 없습니다."
    specimen: "시편이 다릅니다: {values}. 크기와 형상은 노화에 영향을 줍니다."
    medium_not_stated: "시험 매질이 없는 계획서가 있습니다: {values}. 공기로 가정했습니다."
    currency: "가격의 통화가 다릅니다: {values}. 환산하지 않았으므로 비용은 비교하지 않습니다."
    simulated: "모의 데이터와 실측 데이터가 섞여 있습니다: {values}."
    method: "{label}의 분석 방법이 다릅니다: {values}. 수명 차이의 일부는 분석 방법 때문일 수 있습니다."
    bounds: "{label}의 신뢰한계 산출 방법이 다릅니다: {values}. 입증 수명과 순위에 영향을 줍니다."
    same_data: "{label}의 데이터가 완전히 같습니다: {names}. 계획서마다 해당 업체의 파일, 시트 또는 열을 지정했는지 확인하십시오."
  differences_remedy: 같은 조건으로 시험한 업체만 순위를 매깁니다. 모두 비교하려면 계약 계획서를 하나 작성하고 각 업체의 계획서에서 extends로 지정하십시오.
  heading:
    overview: 수명과 요구 수명
    pairs: 업체 간 비교
    differences: 시험 간 차이
    vendors: 업체별 시험과 검토 의견
    limits: 이 비교로 알 수 없는 것
  pairs_intro: >-
    수명비가 2이면 기준 업체 제품의 추정 수명이 비교 업체의 두 배라는 뜻입니다. 신뢰구간은 모든 쌍이 {confidence:pct} 신뢰수준에서 동시에 성립하도록 쌍의 수에 맞춰 넓혔습니다.
    구간에 1이 포함되면 두 업체 사이에 유의차가 없습니다.
  pairs_shortest: 제품의 수명은 가장 먼저 한계에 도달하는 물성의 수명이며, 그 물성은 업체마다 다를 수 있습니다.
  column:
    rank: 순위
    a: 기준 업체
    b: 비교 업체
    ratio: 수명비
    interval: "{confidence:pct} 신뢰구간"
    outcome: 결과
    flip: 기준 업체 우세 온도
    price: 단가
    cost: 1년당 비용
  outcome:
    distinguishable: 유의차 있음
    not_distinguishable: 유의차 없음
    untested: 신뢰한계 없음
  flips:
    first: "{at_c:temp} 초과"
    second: "{at_c:temp} 미만"
  flip_note: >-
    활성화 에너지가 다르면 마지막 열의 온도에서 추정 수명의 순서가 역전됩니다. 이 온도에는 신뢰한계가 없으며 시험온도 범위 밖에서는 외삽값입니다. 줄표는
    {low_c:temp}~{high_c:temp}에서 역전이 없다는 뜻입니다.
  cost_note: 부품 1개의 단가를 입증 수명으로 나눈 값이며 교체 작업 비용은 포함하지 않습니다.
  unlike_note: "† 시험 조건이 달라 다른 업체의 수치와 비교할 수 없습니다."
  caption:
    overview: 업체별 추정 수명, 신뢰한계와 요구 수명.
    pairs: 추정 수명의 비
    costs: 입증 수명 1년당 비용
    property: 업체별 수명
    property_marked: 업체별 수명(굵은 글씨는 이 물성이 입증 수명을 결정하는 업체)
    arrhenius: 아레니우스 직선. 점선은 외삽 구간, 채운 기호는 사용온도의 추정 수명, 빈 기호는 시험온도별 한계 도달 시간입니다.
    arrhenius_profile: 아레니우스 직선. 점선은 외삽 구간, 채운 기호는 업체별 등가 온도의 추정 수명, 빈 기호는 시험온도별 한계 도달 시간입니다.
    one_oven: "{oven_c:temp}에서 측정한 노화 곡선(측정 시점별 평균). 시험온도에서의 순서는 사용온도에서의 순서와 다를 수 있습니다."
    in_service: 사용 조건에서 예상되는 노화 곡선. 모든 시험온도의 측정 시점별 평균을 업체별 가속계수로 환산했습니다.
  chart:
    different_test: 시험 조건이 다름
    change: "{label} 변화량"
    service_time: 사용 기간
  own_result: 자체 시험 결과
  excluded: 제외한 데이터
  rows: "{count}개 행. {reasons}"
  files: 계획서
  no_findings: 검토 의견이 없습니다.
  limits:
    equal: 두 업체의 성능이 같다는 것. "유의차 없음"은 이 시험의 규모로는 차이를 가릴 수 없다는 뜻일 뿐입니다.
    one_lot: 로트, 오븐 또는 시험기관 사이의 차이. 신뢰구간은 각 시험 안의 산포만 반영하므로 우열은 시험한 로트에 한한 것입니다.
  and_last: "{others} 및 {last}"
  verified:
    none: 재계산 결과가 일치합니다. 서명이 없어 작성자는 확인할 수 없습니다.
    untrusted: 재계산 결과가 일치합니다. 서명자는 확인하지 않았습니다. --trust 옵션으로 시험기관의 인증서를 지정하십시오.
    valid: "재계산 결과가 일치합니다. 서명자: {signer}."
  no_pdf: "PDF가 필요하면 다음을 덧붙이십시오: -o comparison.pdf"
problem:
  vendor_count: "비교에는 계획서나 성적서가 2~{most}개 필요합니다(구매자 조건이 있으면 1개도 됩니다). 지정한 수: {count}개."
  issue_needs_archive: "--archive FILE 옵션으로 성적서 대장을 지정하십시오."
  comparison_needs_output: "서명하거나 발행하려면 PDF가 필요합니다. 다음을 덧붙이십시오: -o comparison.pdf"
  output_is_source: 입력 파일을 덮어쓰게 됩니다. -o 뒤에 다른 이름을 지정하십시오.
  source_not_verified: 이 성적서는 검증을 통과하지 못해 비교하지 않았습니다. {why} 자세한 내용은 "elastolife verify" 명령으로 확인하십시오.
  source_is_comparison: 이 문서는 비교 성적서입니다. 각 업체의 성적서나 계획서를 지정하십시오.
  source_withdrawn: 철회된 성적서는 비교할 수 없습니다. 사유는 "elastolife archive show" 명령으로 확인하십시오.
  source_superseded: 개정된 성적서입니다. "elastolife archive show" 명령으로 개정본의 번호를 확인하여 지정하십시오.
  source_not_trusted: "--trust 옵션으로 지정한 인증서로 서명된 성적서가 아니어서 비교하지 않았습니다."
  comparison_is_draft: 초안은 발행할 수 없습니다. --laboratory 및 --approved-by 옵션으로 발행 기관과 기술책임자를 지정하십시오.
