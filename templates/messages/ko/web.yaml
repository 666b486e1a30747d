web:
  skip: 본문으로 건너뛰기
  api: API 명세(OpenAPI)
  working: 처리 중…
  choose_file: 파일 선택
  nav:
    studies: 시험
    settings: 설정
    label: 주 메뉴
    archive: 성적서 대장
    verify: 검증
  start:
    no_data: 아직 데이터가 없습니까?
    plan_hint: 시험온도, 시편 인출 일정, 빈 기록지를 만들어 드립니다.
    plan: 시험 계획 세우기
    title: 이 재료는 얼마나 오래 쓸 수 있습니까?
    lead: 노화시험 결과를 넣으면 수명과 신뢰한계, PDF 성적서가 나옵니다.
    drop: 시트를 여기에 끌어다 놓으십시오
    drop_hint: 엑셀, CSV, ODS 파일. YAML 계획서는 데이터 파일과 함께 놓으십시오. 성적서 PDF를 놓으면 검증하거나 비교합니다.
    paste: 또는 엑셀의 셀을 머리글과 함께 붙여 넣으십시오
    sample: "온도(°C)\t시간(h)\t신장률(%)\n23\t0\t452\n70\t168\t418\n70\t336\t391\n85\t168\t357\n…"
    layouts: 측정값, 한계 도달 시간, 반응속도 상수, 고장 시간 모두 시험기관의 양식 그대로 읽습니다.
    go: 데이터 읽기
    examples: 예제 열어 보기
    simulated: 모의 데이터
    published: 논문 데이터
  form:
    own_guesses: 이 물성만의 예상값
    refused: 표시된 곳을 고쳐 주십시오.
    remove: 삭제
    remove_file: 파일 삭제
    give: 파일 올리기
    awaited: 계획서에 적힌 파일이 아직 없습니다.
    inline: 계획서에 적힌 데이터
    to_measure: 측정할 물성
    no_table: "{name}: 결과 표를 찾지 못했습니다"
    reading: 셀 읽는 방식 변경
    another: 물성 추가
    unit_for: "{label} 단위"
    limit_follows: "{limit}, 시험방법에 연동"
    limit_usual: "{limit}, 일반적인 기준"
    second_amount: 둘째 값
    rule: 판정 규칙
    rule_hint: 요구 수명과 비교할 수명입니다. 계약에 정한 대로 고르고, 정함이 없으면 보증 수명을 쓰십시오.
    statistics: 백분위수, 신뢰수준, 여유, 다른 온도
    oven_error: 오븐 오차
    oven_error_hint: 설정 온도에 대한 실제 오븐 온도의 표준편차입니다.
    credited_energy: 인정 활성화 에너지
    credited_energy_hint: 오븐보다 낮은 온도에서 보증 수명에 인정하는 비율입니다. 60 kJ/mol처럼 값으로 적어도 됩니다.
    profile: 사용온도가 변하는 경우(변동 온도)
    profile_hint: 사용온도는 비워 두고, 온도별 시간 비율을 적거나 온도 기록 파일을 올리십시오.
    profile_temperature: 사용 중 온도
    profile_share: 시간 비율
    profile_upload: 온도 기록 파일 올리기
    profile_file: "온도 기록 파일: {name}"
    assume: 가정값
    assume_hint: 시험온도나 고장 수가 적어 추정할 수 없을 때 입력합니다. 활성화 에너지와 Q10은 하나만 입력합니다. 가정한 값임이 성적서에 표시되며, 쓸 수 없는 분석 방법도 있습니다.
    assumed_energy: 가정한 활성화 에너지
    assumed_q10: 가정한 Q10
    assumed_q10_hint: 10 K 높아질 때 빨라지는 배수입니다.
    field: 실사용 결과
    field_hint: 예측과 대조합니다. 아직 정상인 부품은 >6처럼 시간 앞에 >를 붙이십시오.
    field_temperature: 사용한 온도
    field_time: 기준 도달까지의 기간
    field_level: 도달한 수준(다른 경우)
    guesses: 예상값과 시험 여건
    guessed_energy: 활성화 에너지
    guessed_energy_hint: 비슷한 배합에서 얻은 예상값입니다.
    expected_life: 예상 수명
    expected_life_hint: 사용 조건에서의 실제 수명 예상값입니다.
    scatter: 산포
    scatter_hint: 시편 간 표준편차입니다. 초기값 대비 % 또는 2 포인트처럼 적습니다.
    hottest_oven: 최고 시험온도
    hottest_oven_hint: 사용 조건과 같은 방식으로 노화하는 가장 높은 온도입니다.
    time_available: 가능한 시험 기간
    start: 시편 투입일
    ovens: 시험온도(정해진 경우)
    ovens_hint: "예: 70, 85, 100. 비워 두면 자동으로 정합니다."
    specimens: 측정 시점별 시편 수
    specimens_hint: 비워 두면 자동으로 정합니다.
    write_hint: 입력란이 없는 키를 쓸 수 있습니다. 입력 화면은 그 키를 그대로 유지합니다.
    propose: 시험 계획 만들기
    pasted: 붙여 넣은 셀
    row_count: "{count}행"
    more_rows: 그 밖에 {count}행
    replace: 파일 바꾸기
    add_sheet: 다른 물성의 파일 추가
    sheet: 시트
    kind: 표의 내용
    choose: 선택…
    unit_of: "{role:@role} 단위"
    as_written: 시트에 적힌 대로
    detected: 자동
    where: "사용할 행: {header}"
    law: "{header}: 수명-스트레스 관계"
    level: "{header}: 사용 조건"
    roles_hint: 각 열 위에 그 열을 무엇으로 읽었는지 표시했습니다. 잘못된 곳은 바꾸십시오.
    table: 읽은 시트
    role_of: "{header} 열의 내용"
    unused_stress: >-
      사용하지 않는 열: {headers}. 하중이나 전압처럼 행마다 다른 스트레스라면 "다른 스트레스"로 지정하십시오. 그대로 두면 조건이 다른 시험이 함께 분석됩니다.
    edit_cells: 붙여 넣은 셀 고치기
    failed_mark: 고장을 뜻하는 값
    sound_mark: 정상(관측중단)을 뜻하는 값
    decimal: 숫자 표기
    encoding: 문자 인코딩
    limits:
      measurements: 어느 수준을 고장으로 봅니까?
      rates: 어느 수준을 고장으로 봅니까?
      threshold_times: 어느 한계에 도달한 시간입니까?
      lifetimes: 어떤 고장입니까? 물성이나 고장의 이름을 적으십시오.
    use: 성적서에 포함
    own_limit: 직접 지정
    from_standard: 규격의 기준(원문 확인 필요)
    standard_limit: "{limit} ({standard})"
    amount: 값
    initial: 초기값
    optional: 선택 사항
    requirement: 사용 조건과 요구 수명
    temperature: 사용온도
    temperature_hint: 부품을 사용하거나 보관하는 온도입니다.
    life_hint: 비워 두면 판정 없이 수명만 예측합니다.
    standard_hint: 시험 설계를 이 규격과 대조합니다.
    no_standard: 없음
    percentile: 백분위수
    percentile_hint: B10은 부품의 10 %가 고장 나는 시점입니다.
    confidence: 신뢰수준
    confidence_hint: 단측입니다.
    also_at: 수명을 함께 구할 온도
    also_at_hint: "쉼표로 구분합니다(예: 25, 30)."
    details: "성적서 기재 사항: 공급업체, 시험기관, 날짜"
    language: PDF 언어
    same_language: 이 화면과 같게
    write: YAML 계획서로 편집
    reread: 변경 사항 반영
    assess: 결과 보기
  kind:
    measurements: 시간별 측정값
    threshold_times: 한계 도달 시간
    rates: 반응속도 상수
    lifetimes: 시편별 고장 시간
  role:
    temperature: 시험온도
    time: 시간
    value: 측정값
    specimen: 시편 번호
    rate: 속도상수
    level: 변화 수준
    status: 고장 여부
    start: 구간 시작(정상 확인)
    end: 구간 끝(고장 확인)
    count: 개수
    stress: 다른 스트레스
    thickness_before: 시험 전 두께
    thickness_after: 시험 후 두께
    spacer: 스페이서 두께
    share: 시간 비율
    timestamp: 기록 시각
    property: 물성 이름
    where: 공급업체·재료 구분
    unused: 사용 안 함
  unit:
    min: 분
    h: 시간
    d: 일
    weeks: 주
    months: 개월
    years: 년
    change %: 변화율(%)
    change points: 변화량(물성의 단위)
  limit:
    outside: "… 미만 또는 … 초과"
    either_share: 초기값 대비 … % 감소 또는 … % 증가
    either_points: "… 포인트 감소 또는 … 포인트 증가"
    as_written: 계획서에 적힌 대로
    decrease_share: 초기값 대비 … % 감소
    increase_share: 초기값 대비 … % 증가
    change_share: 초기값 대비 ± … % 변화
    decrease_points: "… 포인트 감소"
    increase_points: "… 포인트 증가"
    change_points: "± … 포인트 변화"
    below: "… 미만으로 저하"
    above: "… 초과"
    monitor: 기준 없음(관찰만 함)
  label:
    title: 제목
    polymer: 고분자 종류
    received: 접수일
    test_start: 시험 시작일
    test_end: 시험 종료일
    reason: 사유
  plan:
    to_form: 입력 화면에서 편집
    title: 계획서 편집
    refused: 아직 결과를 낼 수 없습니다. 다음을 고쳐 주십시오.
    which: 계획서가 여러 개입니다. 어느 것을 쓰시겠습니까?
    files: "파일: {names}"
    add: 파일 추가 또는 바꾸기
  result:
    tables: 표 내려받기(xlsx)
    figures: 그림 내려받기(PNG, SVG)
    departures: 이 시험은 {standard}의 설계 규칙 {rules}개 중 {unmet}개를 충족하지 않습니다(“발행 전 점검” 참조).
    pdf: PDF 내려받기
    plan: 계획서와 데이터 내려받기
    change: 입력 내용 고치기
    how_read: 데이터를 읽은 방식
  issue:
    hint: 성적서 번호가 부여되고 성적서 대장에 영구히 남습니다.
    to_issue: 점검 후 발행
    to_submit: 승인 요청
    to_approval: 승인
    embed: PDF에 첨부할 데이터
    whole: 받은 파일 전체
    rows: 사용한 행만
    note: 기술책임자에게 남길 말
    submit: 승인 요청
    submit_hint: 성적서의 작성자는 {name}입니다. 승인은 다른 사람이 해야 합니다.
    approve: 승인하고 발행
    approve_hint: 성적서의 기술책임자는 {name}입니다. 성적서 번호가 부여되고 성적서 대장에 영구히 남습니다.
    return: 반려
    return_reason: 반려 사유
    waiting: 발행(issuer) 권한이 있는 다른 계정의 승인을 기다립니다. 이 화면의 주소를 보내 주십시오.
    title: 성적서 발행
    corrects: 이전 성적서를 개정 발행하는 경우
    supersedes: 이전 성적서 번호
    go: 발행
  archive:
    add: 공급업체 PDF 등록
    add_go: 등록
    search: 검색
    search_hint: 번호, 제목, 공급업체, 시료명, 로트…
    filters: 상세 조건
    any: 전체
    since: 발행일(부터)
    until: 발행일(까지)
    due_before: 교체 예정일(이전)
    compare: 선택한 성적서 비교
    newer: 이전 쪽
    older: 다음 쪽
    empty: 성적서 대장이 비어 있습니다. 성적서를 발행하면 여기에 나타납니다.
    nothing_found: 조건에 맞는 성적서가 없습니다.
    show_all: 모든 성적서 보기
    open: "{number} 열기"
    done:
      issued: "발행했습니다. 성적서 번호: {number}"
      added: 검증을 마치고 성적서 대장에 등록했습니다.
    supersede: 개정본 지정
    supersede_hint: 이 성적서의 개정본을 지정합니다. 성적서 대장에 이미 있어야 하며, 되돌릴 수 없습니다.
    by: 개정본 번호
    withdraw: 철회
    withdraw_hint: 성적서는 철회 표시와 함께 성적서 대장에 남습니다. 되돌릴 수 없습니다.
  verify:
    title: 성적서 검증
    lead: 성적서에는 계획서와 데이터가 들어 있습니다. 그것으로 결과를 다시 계산해 본문과 대조합니다.
    drop: PDF를 여기에 끌어다 놓으십시오
    drop_hint: 스캔하거나 다시 인쇄한 것이 아닌 원본이어야 합니다. 파일은 저장하지 않습니다.
    trust: 인증서로 서명 확인
    certificate: 서명자의 인증서
    certificate_hint: 서명자에게서 직접 받은 .pem, .crt, .cer 파일입니다. PDF보다 먼저 선택하십시오.
    another: 다른 성적서 검증
    spent: 파일에는 이상이 없지만, 성적서 대장에서 개정 또는 철회 처리된 성적서입니다.
    word:
      spent: 효력 없음
      verified: 검증됨
      recomputed: 재계산 일치
      outdated: 이전 계산
      altered: 검증 실패
      unchecked: 확인 불가
      lacks_signature: 서명자 미확인
    lacks_signature: 결과는 데이터와 일치하지만, 지정한 인증서의 서명이 없습니다.
    recomputed: 다시 계산한 결과
    files_give: 본문과 관계없이 첨부 데이터에서 나오는 결과
    archived: "같은 파일이 성적서 대장에 있습니다: {status:@archive.status}"
    not_archived: 이 성적서 대장에는 없는 파일입니다.
  refused:
    title: 요청을 처리하지 못했습니다
    retry: 다시 시도
    back: 뒤로
    home: 처음 화면
  login:
    title: 로그인
    name: 이름
    password: 비밀번호
    hint: 계정이나 새 비밀번호는 서비스 관리자에게 문의하십시오.
    out: 로그아웃
  serve:
    archive: "시험과 발행한 성적서의 보관 위치: {path}"
    open: "브라우저에서 여십시오: {address} (중지: Ctrl+C)"
    alone: 계정이 없으므로 이 컴퓨터에서는 누구나 쓸 수 있고, 다른 컴퓨터에서는 쓸 수 없습니다.
    with_accounts: 로그인이 필요합니다. 비밀번호가 그대로 전송되지 않도록 앞단에 TLS를 두십시오.
  account:
    ask: "새 비밀번호:"
    again: "한 번 더 입력:"
    added: "계정을 추가했습니다: {name}"
    changed: "비밀번호를 바꾸었습니다: {name}"
    token: "{name} 계정의 토큰입니다. 다시 볼 수 없으니 지금 보관하십시오."
    revoked: "모든 토큰과 세션을 끝냈습니다: {name}"
    removed: "계정을 삭제했습니다: {name}"
    name: 이름
    role: 역할
    tokens: API 토큰
problem:
  foreign_host: 이 서비스는 "{value}" 이름으로는 응답하지 않습니다. 127.0.0.1 또는 localhost로 접속하십시오. 다른 이름을 쓰려면 계정을 두고 서비스를 시작해야 합니다.
  proxy_needs_accounts: 프록시를 거친 요청인데 서비스에 계정이 없습니다. 관리자가 계정을 두고 서비스를 시작해야 합니다.
  needs_issuer: 이 계정으로는 할 수 없습니다. 발행(issuer) 권한이 있는 사람에게 요청하십시오.
  out_of_time: 작업이 {limit}초를 넘어 중단했습니다. 물성이나 행을 줄이거나 서비스 관리자에게 한도 상향을 요청하십시오. 발행 중이었다면 성적서 대장을 먼저 확인하십시오.
  needs_accounts: >-
    "{value}" 주소는 다른 컴퓨터에서도 접속할 수 있으므로 계정이 필요합니다. "elastolife account add 이름 --role issuer --accounts 파일"
    명령으로 만들고 여기에도 --accounts 옵션을 지정하십시오.
  cannot_listen: 이 주소에서 서비스를 시작할 수 없습니다({reason}). --port 또는 --host 값을 바꾸십시오.
  no_accounts: 계정 파일이 없습니다. "elastolife account add" 명령으로 만드십시오.
  not_accounts: 이 버전이 읽을 수 있는 계정 파일이 아니어서 그대로 두었습니다. 이름을 확인하십시오.
  accounts_unusable: 계정 파일을 쓸 수 없습니다({reason}). 이름과 권한을 확인하십시오.
  bad_account_name: "쓸 수 없는 이름입니다: \"{value}\". 일반 문자 1~100자로 적으십시오."
  account_exists: "이미 있는 계정입니다: \"{value}\". 역할을 바꾸려면 삭제한 뒤 다시 추가하십시오."
  no_such_account: "없는 계정입니다: \"{value}\". \"elastolife account list\" 명령으로 확인하십시오."
  short_password: 비밀번호는 {limit}자 이상이어야 합니다. 단어 몇 개를 이어 쓰면 됩니다.
  passwords_differ: 두 비밀번호가 다릅니다. 다시 입력하십시오.
  wrong_password: 이름이나 비밀번호가 맞지 않습니다.
  too_many_attempts: 시도 횟수가 너무 많습니다. 1분 뒤에 다시 시도하십시오.
  not_signed_in: "로그인하거나 \"Authorization: Bearer 토큰\" 헤더를 보내십시오."
  cross_site: 다른 사이트에서 온 요청이어서 처리하지 않았습니다. 이 서비스의 화면을 이용하십시오.
  bad_request: 요청을 읽을 수 없습니다({detail}).
  missing_parameter: 요청에 이 항목이 없습니다. /openapi.json 명세를 참고하십시오.
  bad_parameter: 요청의 이 항목에 쓸 수 없는 값이 있습니다. /openapi.json 명세를 참고하십시오.
  no_such_page: 이 주소에는 아무것도 없습니다.
  wrong_method: 이 주소는 그런 방식의 요청을 받지 않습니다.
  upload_too_large: 한도({limit} MB)를 넘습니다. 필요한 시트와 행만 남기십시오.
  service_busy: 서비스가 바빠서 처리하지 못했습니다. 잠시 뒤에 다시 시도하십시오.
  worker_died: 작업 프로세스가 예기치 않게 끝났습니다. 다시 시도하십시오. 발행 중이었다면 성적서 대장을 먼저 확인하십시오.
  unexpected: 서비스 내부에서 오류가 났습니다. 자세한 내용은 서비스 로그에 있습니다.
  bad_file_name: "쓸 수 없는 파일 이름입니다: \"{value}\". 콜론, \"..\", 맨 앞의 빗금이 없는 짧은 이름을 쓰십시오."
  repeated_file_name: "내용이 다른 두 파일의 이름이 같습니다: \"{value}\". 하나의 이름을 바꾸십시오."
  too_many_files: 파일은 {limit}개까지 올릴 수 있습니다.
  bad_zip: 압축 파일이 손상되었거나 잠겨 있거나 지원하지 않는 방식입니다. 압축을 풀어 파일을 올리십시오.
  uploaded_templates: 업로드한 계획서에는 자체 템플릿을 쓸 수 없습니다. 이 키를 지우거나 명령줄을 이용하십시오.
  nothing_sent: 파일을 선택하거나 셀을 붙여 넣으십시오.
  one_pdf: PDF 파일 하나를 선택하십시오.
  fill_in: 입력하십시오.
  choose_one: 하나를 선택하십시오.
  name_twice: 같은 이름의 물성이 둘입니다. 이름을 바꾸거나 하나를 해제하십시오.
  no_property: 물성을 하나 이상 선택하거나 측정값 열을 지정하십시오.
  form:
    idempotency_key_reused: 다른 기재 사항으로 이미 발행되었습니다. 성적서 대장을 확인하십시오.
    missing_key: 입력하십시오.
    exactly_one: 입력하십시오.
    stress_without_level: 입력하십시오.
    dates_out_of_order: 앞 단계의 날짜보다 이릅니다. 둘 중 하나를 고치십시오.
    needs_criterion: 고장판정 기준을 선택하십시오.
    needs_initial: 이 기준과 방법에는 초기값이 필요합니다. 입력하거나 시간 0의 측정값을 추가하십시오.
    retained_needs_initial: 측정값이 유지율(%)이므로 이 기준에는 초기값이 필요합니다.
    change_needs_initial: 측정값이 변화량이므로 이 기준에는 초기값이 필요합니다.
    fraction_of_zero: 이 물성은 0에서 시작하므로 초기값에 대한 비율은 의미가 없습니다. "… 초과"를 선택하십시오.
    percentile_needs_scatter: >-
      {percentile:percentile} 수명에는 시편별 측정값이나 고장 시간, 그리고 다음 방법 중 하나가 필요합니다: {methods:@method}.
    no_column: "\"{role:@?role}\" 열을 찾지 못했습니다. 해당 열 위에서 선택하거나 시트에 추가하십시오."
    several_columns: "\"{role:@?role}\" 열로 볼 수 있는 열이 여럿입니다: {found}. 맞는 열 위에서 선택하십시오."
    no_header: "머리글을 찾지 못했습니다. 첫 행: \"{value}\". 데이터 위에 온도(°C), 시간(h), 신장률(%)처럼 열 이름을 적은 행을 넣으십시오."
    mixed_rows: 함께 분석할 수 없는 여러 종류의 행이 있습니다({found}). {header} 열을 "공급업체·재료 구분"으로 지정하고 하나를 고르십시오.
    no_time_unit: 시간에 단위가 없습니다. 선택하십시오.
    no_rate_unit: 속도상수에 단위가 없습니다. 선택하십시오.
    column_maybe_kelvin: "\"{value}\" 값은 °C로 보기에 너무 높습니다. 단위를 선택하십시오."
    negative_loss: 머리글은 감소량인데 값이 음수입니다. 부호가 있는 변화라면 여기서 선택하십시오.
    change_of_unknown_kind: 값이 변화입니다. %인지 물성의 단위인지 선택하십시오.
    needs_status_codes: "\"{value}\" 값이 고장인지 정상인지 알 수 없습니다. 두 값을 모두 적으십시오(예: 1, 0)."
    unknown_status: "\"{value}\" 값의 뜻을 알 수 없습니다. 시트에서 쓰는 값을 적으십시오."
    ambiguous_number: "\"{value}\" 값은 {point:id} 또는 {comma:id}일 수 있습니다. 숫자 표기를 선택하십시오."
    unknown_encoding: 문자 인코딩을 알 수 없습니다. 선택하거나 파일을 xlsx로 저장하십시오.
    vendor_count: 비교할 성적서를 2~{most}건 선택하십시오.
