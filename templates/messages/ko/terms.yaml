terms:
  title:
    comparison: 구매자 조건에 따른 입찰 업체 비교
    check: "공급업체 성적서 검토: {name}"
  kind: 구매자 조건 검토서
  label: 구매자 조건
  recomputed: 모든 수치는 업체의 데이터에 구매자 조건({file})을 적용하여 다시 계산한 것이며, 조건 파일은 이 문서에 첨부되어 있습니다.
  figure: "{life}({verdict:@verdict})"
  index: 온도지수 {index_c:temp1}
  no_life: 입증 수명 없음
  left_out: 평가에서 뺌
  sought: "첨부 파일에서 찾음: {source}"
  own_property: "구매자 조건에 없는 물성. 업체 계획서에 따른 결과: {figure}"
  all_exclusions: 제외 {count}건 전체
  all_corrections: 셀 수정 {count}건 전체
  answer:
    complete: "구매자 조건에 따른 결과: {sentence}"
    incomplete: 공급업체의 데이터로는 구매자 조건을 평가할 수 없어 입증되는 수명이 없습니다.
    fails: 공급업체의 데이터로는 구매자 조건의 일부만 평가할 수 있으며, 그 일부에서 부적합합니다.
    claims: "공급업체가 제시한 결과는 이와 다릅니다: {claim}."
    agrees: 공급업체가 제시한 결과도 이와 같습니다.
  caution:
    claim: "{name}의 제시값은 {claim}이지만 구매자 조건에서는 {figure}입니다. 차이를 만든 계획서 항목: {keys}."
    reading: "{name}의 결과는 업체가 계획서에 적은 데이터 읽기 설정에 따라 달라집니다: {keys}. 업체의 파일과 대조하십시오."
  effect:
    with: "업체 방식대로면 {figure}"
    without: "적용하지 않으면 {figure}"
    with_hidden: "업체 방식대로면 이 물성은 {figure}. 수명은 다른 물성이 결정"
    without_hidden: "적용하지 않으면 이 물성은 {figure}. 수명은 다른 물성이 결정"
    with_nothing: 업체 방식대로면 구매자 조건으로 평가 불가
    without_nothing: 적용하지 않으면 평가 불가
    none: 변화 없음
    same_verdict: 판정 변화 없음
    not_tried: 계산하지 않음
  heading:
    requests: 업체에 요청할 자료
    requests_one: 공급업체에 요청할 자료
    departures: 업체 계획서와 구매자 조건의 차이
    test: 공급업체의 시험과 검토 의견
    limits: 이 검토로 알 수 없는 것
  limits:
    data: 데이터가 사실이며 빠짐없다는 것. 업체의 파일에 처음부터 없는 측정값은 알아낼 수 없습니다.
    next_lot: 납품 로트가 시험한 로트와 같은 속도로 노화한다는 것. 이는 수입검사 결과를 이 시험과 대조하여 확인할 수 있습니다.
  departures_intro: >-
    업체에서 가져오는 것은 데이터와 그 읽기 설정뿐입니다. 마지막 열은 항목을 하나씩 바꾸었을 때의 입증 수명과 판정입니다. 굵은 글씨는 결과를 바꾸거나 결과 산출에 꼭 필요한
    항목입니다.
  no_departures: "{name}의 계획서는 구매자 조건과 다르지 않습니다."
  caption: "{name}: 구매자 조건에서 {figure}, 업체 제시값 {claim}"
  column:
    claim: 업체 제시값
    key: 계획서 항목
    bidder: 업체
    terms: 구매자 조건
    effect: 결과에 미치는 영향
  applied: 업체 값 사용
  asked_of: "{name}: {text}"
  request:
    not_measured:
      whole: 구매자 조건에 있는 {label}의 측정값. 업체의 파일에서 찾지 못했습니다.
      excerpt: 구매자 조건에 있는 {label}의 측정값 또는 데이터 파일 전체. 성적서에는 업체 계획서가 사용한 행만 첨부되어 있으며 그 안에는 없습니다.
    ambiguous: "어느 측정값이 {label}의 것인지 밝힌 계획서. 계획서에는 지정되어 있지 않고 파일에는 여러 개가 있습니다: {places}."
    other_limit:
      times: "{label}의 측정값 또는 구매자 조건의 고장판정 기준에 도달한 시간. 업체가 제출한 시간은 다른 기준({limit})에 도달한 시간입니다."
      levels: "{label}의 측정값 또는 구매자 조건의 고장판정 기준에 도달한 시간. 업체의 데이터에는 다른 수준에 도달한 시간만 있습니다."
    other_data: "구매자 조건의 분석 방법을 적용할 수 있는 {label} 데이터(보통 개별 측정값). 업체가 제출한 것: {kind:@terms.data}."
    other_ageing: "구매자 조건의 노화 조건({wanted})에서 얻은 {label} 결과. 업체의 노화 조건: {given}."
    ageing_not_fixed: >-
      {label}의 노화 조건({given})이 요구한 조건과 같다는 확인. 구매자 조건에 시험온도와 시간("test.temperatures", "test.duration")이 모두 정해져
      있지는 않습니다.
    other_unit: 고장판정 기준의 단위({wanted})로 기록한 {label} 측정값. 업체 데이터의 단위는 {unit}입니다.
    other_medium: "구매자 조건의 시험 매질({wanted})에서 수행한 시험. 업체의 시험 매질: {medium}."
    initial: "{label}의 초기값. 초기값이 없으면 구매자 조건의 고장판정 기준을 적용할 수 없습니다."
    unreadable: "구매자 조건에서 그대로 평가할 수 있는 {label} 데이터. {where}: {fault}"
    ovens: "{ovens_c:temp}에서의 {label} 시험 결과. 구매자 조건에 있는 시험온도이지만 데이터에 없습니다."
    readings: "{label}의 측정값. 제출된 데이터({kind:@terms.data})는 업체가 직접 산출한 값이어서 확인할 수 없습니다."
    finding: "다음 검토 의견을 해소할 {label} 데이터: {finding}"
    whole_file: >-
      {files} 파일 전체. 업체 계획서가 사용한 행과 열만 첨부되어 있어 무엇이 빠졌는지 알 수 없습니다. 전체 파일의 SHA-256은 업체의 성적서에 적혀 있습니다.
  data:
    measurements: 측정값
    threshold_times: 한계 도달 시간
    rates: 노화 속도
    lifetimes: 고장 시간
comparison:
  drafts: "성적서 번호, 시험기관 또는 기술책임자가 없는 초안을 근거로 한 업체: {names}."
  draft_number: "{number}(초안)"
  everyone: 모든 업체
  shared_concern: "{name}({labels}), 수치는 {example} 기준: {text}"
  severity:
    request: 요청 자료
  brief_reason:
    cannot_answer: "순위 제외: 자료 부족"
  reason:
    cannot_answer: 제출된 데이터로는 구매자 조건을 모두 평가할 수 없습니다. 요청할 자료를 참고하십시오.
problem:
  duration_without_data: >-
    계획서의 노화 시간은 {planned_h:hours}인데 "{name}"에는 그 측정값이 없습니다. 데이터의 시간: {times_h:hours}. 계획서나 데이터를 고치십시오.
  terms_without_criterion: >-
    구매자 조건에 고장판정 기준이 있는 물성이 없어 수명을 산출할 수 없습니다. "criterion: {{decrease: 50 %}}"처럼 기준을 추가하십시오. 고장 시간 데이터라면
    "method: life_distribution"을 적으십시오.
  sheets_need_terms: 업체별 검토서는 구매자 조건에 따른 결과이므로 구매자 조건이 필요합니다. 조건이 없으면 업체의 성적서와 내용이 같습니다.
  terms_hold_a_bid: 업체별 검토서에는 구매자 조건이 첨부되는데, 이 조건에 업체명, 가격 또는 측정값이 들어 있습니다. 조건 파일과 그 기반 계획서에서 이를 삭제하십시오.
