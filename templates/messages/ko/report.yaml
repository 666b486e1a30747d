report:
  kind: 신뢰성 보증 시험성적서
  logo: 로고
  no_number: 미부여
  draft: 초안
  draft_notice: 성적서 번호, 시험기관 또는 기술책임자가 없어 초안입니다.
  simulated: 모의 데이터
  simulated_notice: 이 성적서의 데이터는 모의 생성한 것이며 실제 재료의 시험결과가 아닙니다.
  supersedes: "이 성적서는 성적서 {number}호를 개정 발행한 것입니다. 사유: {reason}"
  signature: "(서명)"
  interpretation: 시험결과는 시험한 시료에만 적용됩니다. 수명은 측정값이 아니라 시험결과에 대한 해석입니다.
  figure: 그림 {number}
  table: 표 {number}
  end: 끝.
label:
  number: 성적서 번호
  issued: 발행일
  prepared_by: 작성자
  approved_by: 기술책임자
  material: 시료명
  vendor: 공급업체
  lot: 로트
  customer: 의뢰자
  contract: 계약 번호
  service: 사용 조건
  laboratory: 시험기관
  location: 시험장소
  condition: 접수 시 상태
  received: 접수일
  period: 시험기간
  standard: 시험방법
  ovens: 시험온도
  tested: 시험온도
  medium: 시험 매질
  specimen: 시편
  sampling: 시료 채취
  data_from: 데이터 출처
  storage: 보관기간(참고)
  remarks: 비고
  translated: 번역한 항목
conditions:
  period: "{start} ~ {end}"
  storage: ISO 2230에 따른 이 고분자의 보관기간은 {years}년이며 검사 후 {extension}년 연장할 수 있습니다(간접 인용).
service:
  stress: "{name:@?stress} {level}"
  profile: 변동 온도(평균 {mean_c:temp})
headline:
  pass: "{service}에서 요구 수명 {required_h:duration} 이상이 입증되었습니다. 입증 수명은 {shown_h:at_least}입니다."
  pass_by_estimate: >-
    추정값 기준으로 {service}에서의 수명은 {shown_h:floor}이며 요구 수명({required_h:duration})을 만족합니다. 잘못 합격시킬 위험은 최대 50 %입니다.
  fail: "{service}에서 요구 수명({required_h:duration})을 만족하지 못합니다. 미달 물성: {failed}."
  inconclusive_bound: >-
    {service}에서 요구 수명({required_h:duration})의 충족 여부를 판정할 수 없습니다. 입증된 수명은 {shown_h:at_least}입니다({limiting}).
  inconclusive_estimate: >-
    {service}에서 요구 수명({required_h:duration})의 충족 여부를 판정할 수 없습니다. 인정되는 수명은 {shown_h:floor}입니다({limiting}).
  inconclusive_nothing: >-
    {service}에서 요구 수명({required_h:duration})의 충족 여부를 판정할 수 없습니다. 이 데이터로 입증되는 수명이 없습니다({limiting}).
  predicted_bound: "{service}에서 입증된 수명은 {shown_h:at_least}입니다({limiting}). 추정값은 {estimate_h:life}입니다."
  predicted_estimate: "{service}에서 추정값 기준으로 인정되는 수명은 {shown_h:floor}입니다({limiting})."
  predicted_nothing: "{service}에서 가장 짧은 추정 수명은 {estimate_h:life}({governing})이지만, 이 데이터로 입증되는 수명은 없습니다."
  covered: "{service}에서 측정값이 {shown_h:at_least} 기준 안에 있습니다."
  no_life: 이 데이터로는 {service}에서의 수명을 산출할 수 없습니다. 사유는 검토 의견에 있습니다.
  monitored: 고장판정 기준이 있는 물성이 없어 수명과 판정 없이 측정값만 제시합니다.
rule:
  lower_bound: "판정 규칙: 입증 수명은 단측 {confidence:pct} 신뢰하한이며, 검토 의견에 따라 더 낮아질 수 있습니다."
  estimate: "판정 규칙: 계획서에 따라 추정값을 입증 수명으로 봅니다. 실제 수명이 이보다 짧을 가능성과 길 가능성은 같습니다. 신뢰한계는 단측 {confidence:pct}입니다."
  median: 수명은 중앙값(B50)이며, 그 시점에는 부품의 절반이 한계를 지날 것으로 예상됩니다.
  percentile: 수명은 {percentile:percentile}이며, 그 시점에는 부품의 {percentile:pct}가 한계를 지날 것으로 예상됩니다.
  stability: 안정성 평가 물성은 수명을 산출하지 않으며, 모든 측정값이 기준 안에 있고 노출 기간이 요구 수명 이상이면 적합입니다.
front:
  not_found: 산출 불가
  word:
    pass: 적합
    inconclusive: 판정 보류
    fail: 부적합
    none: 판정 없음
  required: 요구 수명
  shown: 입증 수명
  estimate: 추정 수명
  interval: 교체 주기
  none: 없음
  no_life: 수명 산출 불가
  at_percentile: "{life} ({percentile:percentile})"
  property: 물성
  limit: 고장판정 기준
  verdict: 판정
  advice: 판정에 필요한 추가 시험
  concerns: 주요 검토 의견
  departures: 이 시험은 {standard}의 설계 규칙 {rules}개 중 {unmet}개를 충족하지 않습니다("규격과의 차이" 참조).
  also: "같은 의견: {labels}."
  also_many: 다른 물성 {count}개도 같습니다.
  more: 그 밖의 주의 사항 {count}종은 각 물성의 절에 있습니다.
heading:
  contents: 목차
  conditions: 시험 조건
  analysis: 고장 분석
  rules: 규격과의 차이
  limits: 이 시험으로 알 수 없는 것
  data: 시험 데이터
  record: 입력 파일과 소프트웨어
qfd:
  stresses:
    caption: 스트레스 조건과 고장 모드
    rows: 스트레스
    highest: "중요도가 가장 높은 고장 모드: {highest}."
  tests:
    caption: 고장 모드와 시험 방법
    rows: 고장 모드
    highest: "고장을 가장 잘 재현하는 시험: {highest}."
  total: 합계
  score: "{name}({total})"
  weights: "가중치: 9 가장 중요, 3 중요, 1 보통."
rules:
  intro: 시험 설계를 {standard}의 내용으로 알려진 다음 규칙과 대조했습니다. 규격에 대한 적합성 선언은 아닙니다.
  note: 온도별 도달 시간을 따로 구하지 않는 방법에서는 적합값을 썼습니다. 해당 수치가 없는 규칙은 확인 불가로 표시합니다.
  column:
    header: 규칙
    basis: 근거
    this_test: 이 시험
    status: 결과
  found: "{label}: {value}"
  status:
    met: 충족
    not_met: 미충족
    not_applicable: 확인 불가
  rule:
    min_temperatures: 시험온도 {value}개 이상
    min_time_coolest: 최저 온도의 한계 도달 {value:hours} 이상
    min_time_hottest: 최고 온도의 한계 도달 {value:hours} 이상
    max_extrapolation: 외삽 폭 {value:kelvin} 이하
    min_r_squared: R² {value} 이상
    index_time: 내열온도지수의 기준 수명 {value:hours}
    default_q10: 가정한 Q10 {value} 이하
    min_field_results: 실시간 노화 결과 {value}건 이상
limits:
  mechanism: >-
    최저 시험온도 아래에서의 노화 메커니즘 변화. 신뢰한계는 모형이 옳다는 전제에서 데이터의 산포만 반영합니다. 저온에서 다른 반응이 지배하면 실제 수명은 신뢰하한보다 짧을 수 있습니다.
  collapse: >-
    마지막 측정 이후의 급격한 변화. 산화방지제가 소진될 때처럼 물성이 오래 유지되다가 갑자기 나빠질 수 있으며, 그 이전의 측정값으로 그린 곡선으로는 이를 예측할 수 없습니다.
  other_stresses: 피로, 마모, 오존, 빛, 그리고 시험에 포함되지 않은 유체나 하중의 영향.
  thick_parts: 두꺼운 제품의 거동. 얇은 시편은 전체가 산화되지만 두꺼운 제품은 표면만 산화되므로 노화 양상이 다릅니다.
  items: 시험한 시료와 로트, 배합 또는 가황 조건이 다른 제품의 수명.
read:
  source: 출처
  columns: 열
  rows: 행
  inline: 계획서에 직접 입력
  column: "\"{header}\" → {role}"
  column_in_unit: "\"{header}\" → {role}({unit})"
  used: "{count}개 사용"
  skipped: "{rows}행 건너뜀({reason:@skipped})"
  missing: 결측값 {count}개
data:
  caption: "{label} 입력값"
  row: 행
  time: 시간 (h)
  count: 개수
  readings: 측정값
  values: "{values}"
  of_specimen: "{value} [{specimen}]"
  marked: "{text}†"
  excluded: "† 적합에서 제외한 {rows}행: {reason}"
  summarised: "{count}개 행을 요약한 것입니다. 데이터 파일은 이 PDF에 첨부되어 있습니다."
  first: 최초 시간 (h)
  last: 최종 시간 (h)
  failure:
    header: 고장 시간 (h)
    exact: "{start}"
    sound: "{start} 관측중단"
    between: "{start}~{end}"
    before: "{end} 이전"
record:
  intro: >-
    elastolife {version} 버전으로 아래 파일에서 계산했으며, 파일은 이 PDF에 첨부되어 있습니다. "elastolife verify" 명령으로 결과를 다시 계산하여 이
    문서와 대조할 수 있습니다.
  file: 파일
problem:
  missing_glyph: "성적서 글꼴에 없는 문자 {char}({code}), 위치: \"{value}\". 계획서나 시트에서 다른 문자로 바꾸십시오."
  bad_template: "시험기관 템플릿을 쓸 수 없습니다: {detail}. 템플릿을 고치거나 templates 키를 지워 기본 템플릿을 쓰십시오."
page: {before: "", between: " / ", after: " 쪽"}
