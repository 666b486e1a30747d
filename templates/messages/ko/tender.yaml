web:
  nav:
    compare: 비교
  form:
    delivery: 납품 로트를 재료 승인 성적서와 비교
    qualified: 승인 성적서
    qualified_hint: 성적서 대장의 번호. 공급업체의 PDF는 먼저 대장에 등록하십시오. 각 물성의 분석 방법은 합부 판정이어야 합니다.
tender:
  title: 공급업체 성적서 비교
  lead: >-
    성적서에는 데이터가 첨부되어 있으므로 업체의 분석을 그대로 받아들일 필요가 없습니다. 성적서와 구매자 조건을 넣으면 수명을 다시 계산합니다. 성적서가 하나이면 그 업체의 성적서를
    검토합니다.
  drop: 성적서를 여기에 끌어다 놓으십시오
  drop_hint: elastolife로 작성한 PDF를 업체별로 하나씩 넣습니다.
  not_stored: 비교 성적서를 발행하지 않는 한 성적서 대장에는 아무것도 기록되지 않습니다.
  from_archive: 대장에 있는 성적서는 대장에서 선택할 수 있습니다.
  on_terms: 구매자 조건으로 비교
  reports: 성적서
  add: 성적서 추가
  add_go: 추가
  remove: 삭제
  remove_one: "{name} 삭제"
  has_fault: 사용할 수 없는 성적서가 있어 비교하지 않았습니다. 성적서 목록에서 삭제하십시오.
  needs_more: 구매자 조건을 입력하여 이 성적서를 검토하거나, 비교할 성적서를 추가하십시오.
  needs_one: 성적서를 추가하십시오.
  signature:
    none: 재계산 결과 일치. 서명 없음.
    untrusted: 재계산 결과 일치. 이 서비스가 신뢰하는 서명자가 아닙니다.
    valid: "재계산 결과 일치. 서명자: {signer}."
  holds_all: 모든 업체의 데이터와 가격이 첨부되어 있으므로 업체에 전달하지 마십시오.
  sheets: 업체별 검토서
  save_terms: 구매자 조건 저장
  terms:
    none: 지정하지 않음. 각 성적서의 자체 조건을 따릅니다.
    typed: 입력한 조건 적용 중. 펼쳐서 바꿀 수 있습니다.
    file: "{name} 적용 중. 펼쳐서 보거나 바꿀 수 있습니다."
  pick:
    label: 조건 가져오기
    none: "조건 없음: 각 성적서의 자체 조건"
    bidder: "{name}의 성적서"
    earlier: 비교 성적서 {number}, {title}
    go: 가져오기
    file: 파일에서 가져오기
  type_instead: 다른 조건 직접 입력
  life_hint: 연 단위로 적거나 단위를 붙입니다.
  ovens_hint: 요구하는 시험온도를 쉼표로 구분해 적습니다.
  duration: 노화 시간
  duration_hint: 합부 판정 시험에만 적습니다.
  rule: 입증 수명으로 보는 값
  rules:
    assured: 보증 수명
    lower_bound: 신뢰하한
    estimate: 추정값
  property_number: 물성 {number}
  another: 물성 추가
  failure: 시편의 고장(고장 시간 데이터)
  amount: 기준값
  second_amount: 둘째 기준값
  usual_method: 기본 방법
  terms_hint: 모든 성적서가 일치하는 값은 미리 채웠습니다. 물성을 삭제하려면 이름을 지우십시오.
  apply: 조건 적용
  choose:
    title: 이 성적서로 무엇을 하시겠습니까?
    verify: 작성된 뒤에 변경되었는지, 누가 서명했는지 확인합니다.
    verify_go: 검증하기
    compare: 구매자 조건으로 수명을 다시 계산하거나 다른 업체의 성적서와 비교합니다.
    compare_go: 비교하거나 구매자 조건으로 검토하기
    no_data: 새 성적서를 만들려면 스프레드시트를 넣으십시오. PDF 안의 표는 읽지 않습니다.
problem:
  form:
    qualified_not_found: 성적서 대장에서 유효한 성적서 "{value}"을(를) 찾지 못했습니다. 번호를 확인하거나 공급업체의 PDF를 대장에 등록하십시오.
    qualified_without_acceptance: 승인 성적서와 비교하는 것은 합부 판정 시험뿐입니다. 분석 방법으로 합부 판정을 선택하거나 이 칸을 비우십시오.
    qualified_property_missing: 승인된 수명을 가장 크게 좌우하는 물성은 {label}이므로 로트도 이 물성을 시험해야 합니다.
  no_reports: 성적서 PDF를 하나 이상 선택하십시오.
  no_such_tender: >-
    이 비교는 더 이상 남아 있지 않습니다. 비교 화면의 성적서는 올린 계정에 한해 몇 시간 동안만 유지되며 저장되지 않습니다. 다시 올리십시오.
  terms_file_needed: 구매자 조건을 찾지 못했습니다. YAML 계획서와 거기에 적힌 파일, 또는 구매자 조건으로 작성한 비교 성적서 PDF를 넣으십시오.
archive:
  status:
    foreign: elastolife 성적서로 읽을 수 없음
