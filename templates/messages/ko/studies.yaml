export:
  simulated: "{label} (모의 데이터)"
  summary: 요약
web:
  tab:
    schedule: 시험 계획
    add: 데이터 추가
    data: 전체 데이터
    form: 기준과 사용 조건
    plan: YAML 계획서
    result: 결과
    history: 이력
  state:
    planned: 계획됨
    open: 진행 중
    submitted: 승인 대기
    returned: 반려됨
    issued: 발행됨
    closed: 종료됨
  study:
    untitled: 새 시험
    pages: 이 시험의 화면
    saved: 버전 {revision:id} · {name} · {time} 저장
    no_result: 결과 없음
    was_issued: 이 시험은 성적서 {number}(으)로 발행되었습니다. 고치려면 성적서를 개정하십시오.
    open_report: 성적서 열기
    was_returned: "{name} 님이 반려했습니다: “{reason}”"
    is_submitted: "{name} 님이 승인을 요청했습니다. 내용을 고치면 요청이 취소됩니다."
    is_trial: 열람 전용 계정이므로 연습용으로 저장됩니다. 팀의 시험 목록에 나오지 않으며, 마지막으로 고친 뒤 일주일이 지나면 삭제됩니다.
    open: 시험 열기
    close: 시험 종료
    reopen: 시험 다시 열기
    close_hint: 종료한 시험은 처음 화면에서 빠집니다. 내용은 삭제되지 않습니다.
  list:
    active: 진행 중인 시험 {count}건
    all: 전체 시험
    empty: 아직 시험이 없습니다.
    study: 시험
    state: 상태
    verdict: 판정과 입증 수명
    next: 다음 시편 인출
    changed: 최근 변경
    revision: 버전
    what: 내용
    who: 일시와 담당자
  action:
    started: 시험 등록
    example: 예제 열기
    edited: 계획 변경
    data: 데이터 추가
    excluded: "제외: {place}"
    included: "제외 취소: {place}"
    corrected: "셀 수정: {place}"
    uncorrected: "셀 수정 취소: {place}"
    restored: 버전 {revision:id} 복원
    revised: 성적서 {number} 개정 시작
    submitted: 승인 요청
    returned: 반려
    closed: 시험 종료
    reopened: 시험 재개
    issued: "승인 및 발행: {number}"
  file:
    first: "{name}: 계획한 시험의 첫 결과입니다."
    same: "{name}: 같은 이름의 이전 파일을 대신합니다."
    replace: "{name}: {of} 파일을 대신합니다."
    append: "{name}: {of} 파일에 행을 더합니다."
    other: "{name}: 다른 물성의 파일로 보았습니다."
  add:
    lead: >-
      통합 문서 전체를 다시 올리거나(이름은 달라도 됩니다) 새 행만 올리십시오. 추가되거나 바뀐 값과 판정의 변화를 보여 드립니다. 이전 파일은 모두 보존됩니다.
    purpose: 새 데이터의 종류
    found_out: 셀 내용으로 자동 판단
    replace: "{name} 파일의 새 버전"
    append: "{name}에 더할 행"
    other: 다른 물성
    drop_hint: 엑셀, CSV, ODS 파일.
    go: 데이터 추가
  revision:
    title: 버전 {number:id}
    before: 변경 전
    after: 변경 후
    readings: 측정값
    counts: 추가 {new}개, 변경 {changed}개, 삭제 {removed}개.
    unreadable: 이 버전의 데이터는 지금 상태로는 읽을 수 없습니다.
    oven: 시험온도
    plan: 계획의 변경 내용
    key: 항목
    see_why: 고칠 곳 보기
    undo: 이 변경 취소
    restore: 이 버전으로 복원
    lapsed:
      exclude: "새 파일의 셀이 달라 제외 설정을 해제했습니다: {place}(“{reason}”)"
      corrections: "새 파일의 셀이 달라 셀 수정을 해제했습니다: {place}(“{reason}”)"
  clash:
    field: "편집하는 동안 {name} 님이 이 값을 바꾸었습니다: “{value}”. 다시 저장하면 입력하신 값으로 바뀝니다."
    cleared: 편집하는 동안 {name} 님이 이 값을 지웠습니다. 다시 저장하면 입력하신 값으로 바뀝니다.
    gone: 편집하는 동안 {name} 님이 시트나 물성을 바꾸었습니다. 확인한 뒤 다시 저장하십시오.
    files: 편집하는 동안 {name} 님이 이 시험을 바꾸어 파일을 받지 않았습니다. 다시 올리십시오.
  schedule:
    sheet: 빈 기록지 내려받기
    ics: 일정 내려받기(.ics)
    pdf: 시험 계획서 내려받기(PDF)
    calendar: 시편 인출 일정
    readings: 측정값
    done: 입력됨
    overdue: 기한 지남
    as_planned: 계획 당시의 시험
    then: 결과를 빈 기록지에 적고, 시편을 인출할 때마다 "데이터 추가"에 올리십시오.
  check:
    title: 발행 전 점검
    look: 확인 필요
    fine: 지적 없음
    name:
      units: 단위
      unread: 읽지 않은 시트와 열
      outliers: 이상값
      edits: 제외와 셀 수정
      limits: 고장판정 기준
      rules: 시험 설계 규칙
      embedded: PDF에 첨부되는 내용
    unit: "{role} {unit}"
    all_read: 읽지 않고 남긴 측정값 시트나 열이 없습니다.
    unread_files: "읽지 않는 파일: {files}"
    no_outliers: 이상값으로 지적된 측정값이 없습니다.
    no_edits: 모든 측정값을 받은 그대로 사용합니다.
    excluded: 측정값 {count}개 제외
    other_standard: 시험 규격({standard})이 아닌 규격에서 가져온 기준이 있습니다. 계약서와 대조하십시오.
    rules_met: "{standard}의 설계 규칙을 충족합니다."
    rules_unmet: "{standard}의 설계 규칙 중 다음을 충족하지 않습니다."
    no_rules: 설계 규칙이 있는 규격을 지정하지 않았습니다.
    with_sheets: "{file}(시트: {sheets})"
    embeds: "사용한 행만 첨부하도록 선택하지 않으면, PDF를 받은 사람은 모든 시트와 메모를 포함한 파일 전체를 꺼낼 수 있습니다: {files}"
    embeds_plan: 데이터가 적힌 계획서가 PDF에 첨부됩니다.
  revise:
    title: 개정 발행
    hint: 성적서가 입력 화면에 다시 열립니다. 개정본을 발행하기 전까지는 이 성적서가 유효합니다.
    go: 개정 시작
  settings:
    lead: 새 시험은 모두 이 설정으로 시작합니다. 이미 등록한 시험의 조건은 바뀌지 않습니다.
    address: 주소
    logo: 로고
    logo_hint: PNG 또는 JPEG 파일. 성적서 첫 쪽 머리에 인쇄됩니다.
    no_logo: 로고 삭제
    terms: 기본 조건
    save: 설정 저장
    saved: 설정을 저장했습니다.
    read_only: 발행(issuer) 권한이 있는 계정만 바꿀 수 있습니다.
  rule:
    assured: "보증 수명: 산포, 오븐 오차, 사용온도에서의 다른 노화 과정까지 여유를 두고 판정"
    lower_bound: "신뢰하한: 산포만 고려하고, 오븐에서 얻은 직선이 사용온도까지 이어진다고 가정"
    estimate: "추정값: 여유가 없어 실제 수명이 더 짧을 가능성이 절반"
  data:
    times: "{text} × {count}"
problem:
  fewer_sheets: "\"{value}\" 파일에는 표가 하나뿐인데, 이 시험은 {file} 파일의 여러 시트를 읽습니다. 통합 문서 전체를 올리거나 어느 시트에 더할 행인지 선택하십시오."
  export_is_input: 계획서가 읽는 파일이어서 덮어쓰지 않았습니다. 성적서의 이름을 바꾸십시오.
  needs_preparer: 이 계정은 시험을 열람만 할 수 있습니다. 작성(preparer) 권한을 요청하십시오.
  no_such_study: 없는 시험입니다. 팀의 시험은 처음 화면에 있으며, 연습용은 일주일 뒤에 삭제됩니다.
  no_such_revision: 이 시험에 없는 버전입니다. 이력에서 확인하십시오.
  study_changed: 화면을 연 뒤에 {name} 님이 이 시험을 바꾸어 처리하지 않았습니다. 현재 내용을 확인하고 다시 시도하십시오.
  plan_changed: >-
    화면을 연 뒤에 {name} 님이 이 시험을 바꾸어 저장하지 않았습니다. 입력한 내용은 그대로 있습니다. 다른 창에서 이력을 확인하십시오. 다시 저장하면 입력하신 내용으로 바뀝니다.
  settings_changed: 화면을 연 뒤에 {name} 님이 설정을 바꾸어 저장하지 않았습니다. 다시 저장하면 입력하신 내용으로 바뀝니다.
  study_issued: 이미 발행된 시험({number})이어서 고칠 수 없습니다. 다시 열려면 성적서를 개정하십시오.
  not_submitted: 승인 대기 중인 시험이 아닙니다. 작성자가 먼저 승인을 요청해야 합니다.
  own_submission: 본인이 승인을 요청한 시험은 다른 사람이 승인해야 합니다.
  being_revised: "이미 개정 중인 성적서입니다: {value}. 해당 시험을 여십시오."
  cannot_be_revised: 이 시험기관이 발행했고 데이터가 첨부된 성적서만 개정할 수 있습니다.
  revision_of_issued: 이미 발행된 성적서에 속한 버전입니다. 입력 화면에서 고치십시오.
  which_file: "\"{value}\" 파일이 다음 중 어디에 속하는지 알 수 없습니다: {files}. 새 데이터의 종류를 선택하십시오."
  not_a_data_file: "데이터 시트가 아닙니다: \"{value}\". 엑셀, CSV, ODS 파일을 올리십시오."
  temperature_and_profile: 사용온도와 변동 온도 중 하나만 입력하십시오.
  no_calendar: 시험 계획이 없어 일정도 없습니다.
  no_blank_sheet: 이미 데이터가 있거나 제안할 시험이 없어 빈 기록지가 없습니다.
  unfit_logo: 로고는 {limit} MB 이하의 PNG 또는 JPEG 그림이어야 합니다.
  out_of_memory: 메모리가 {limit} MB를 넘어 작업을 중단했습니다. 물성이나 행을 줄이거나 서비스 관리자에게 한도 상향을 요청하십시오.
