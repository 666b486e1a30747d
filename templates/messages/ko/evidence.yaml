record:
  excerpt: "{name} (사용한 행만 발췌)"
  as_received: "{name} (접수한 원본, 첨부하지 않음)"
verify:
  not_strict: --strict 기준을 통과하지 못했습니다. 첨부 파일에서 같은 결과가 나오고 변경된 흔적도 없지만, 본문을 확인하지 못했습니다.
  no_longer_stands: "효력이 없는 성적서입니다. 성적서 대장의 상태: {status:@archive.status}"
  changes: 달라진 항목
  status:
    verified: 검증되었습니다. 첨부 파일에서 같은 결과가 나오며, 본문도 확인되었습니다.
    recomputed: >-
      재계산으로 확인했습니다. 첨부 파일에서 같은 결과가 나오며 변경된 흔적이 없습니다. 다만 다른 버전이나 다른 컴퓨터에서 만든 본문은 확인하지 못했으므로, 아래 결과를
      기준으로 삼으십시오.
    outdated: 이전 계산 방식의 성적서입니다. 작성 후 계산이 정정되어 지금은 다른 수치가 나옵니다. 파일이 변경되었다는 뜻은 아닙니다. 성적서를 새로 요청하십시오.
    altered: 검증에 실패했습니다. 파일이 변경되었거나 첨부 데이터와 다른 내용이 적혀 있습니다. 이 파일을 신뢰하지 마십시오.
    unchecked: 확인하지 못했습니다. 이 컴퓨터에서는 파일이 온전한지 판단할 수 없습니다. 부족한 것은 아래와 같습니다.
  change: "{field}: 기재된 값 {stated}, 현재 값 {now}"
  life_and_hours: "{life_h:floor} ({hours:f0}시간)"
  copy:
    heading: 받은 1쪽과 여기서 새로 만든 1쪽
    lead: 새 사본은 파일에 든 데이터로 여기서 만든 것이므로 믿을 수 있습니다. 문구와 배치는 다를 수 있지만 판정, 수명, 조건은 양쪽이 같아야 합니다.
    received: 받은 파일(확인되지 않음)
    fresh: 새 사본
    download: 새 사본 내려받기
  term:
    rule: 판정 근거
    data: 데이터
    of_property: "{label}: {text}"
    state: 상태
    draft: 초안입니다. 성적서 번호, 시험기관 또는 기술책임자가 없습니다.
    final: 초안이 아닙니다. 번호, 시험기관, 기술책임자가 적혀 있습니다.
  lacks_signature: 결과는 첨부 파일과 일치하지만, 신뢰하는 인증서의 서명이 없습니다.
  level:
    failed: 실패한 항목
    checked: 확인한 항목
    unchecked: 확인하지 못한 항목
  recomputed: "{title} (번호 {number}, {issued:date}) 재계산 결과:"
  files_give: "본문 내용과 관계없이, 첨부 파일({title}, 번호 {number})에서 계산되는 결과:"
  extracted: "첨부 파일을 꺼냈습니다. 계획서: {path}"
  note:
    too_large: 압축을 푼 크기가 성적서의 한도({limit} MB)를 넘어 더 읽지 않았습니다.
    no_manifest: 읽을 수 있는 elastolife 첨부 목록이 없습니다. 손상되었거나, 다시 인쇄·스캔했거나, elastolife 성적서가 아닙니다. 원본 파일을 요청하십시오.
    later_format: 파일 형식은 {found}, 이 elastolife가 읽는 형식은 {known}입니다. 새 버전을 설치하십시오.
    bad_manifest: 첨부 목록이 elastolife가 작성하는 형식과 다릅니다.
    files_altered: "성적서 작성 후 변경, 삭제 또는 추가된 첨부 파일: {names}."
    files_intact: 첨부 파일 {count}개의 해시가 모두 첨부 목록과 일치합니다.
    cannot_recompute: "첨부 파일로 결과를 다시 계산할 수 없습니다: {detail}"
    result_differs: "다시 계산한 결과가 기재된 결과와 다릅니다. 다른 항목: {fields}."
    details_differ: "보조 수치 또는 검토 의견이 기재된 것과 다르게 계산됩니다: {fields}."
    result_agrees: 첨부 파일로 결과를 다시 계산했으며, 모든 수치가 {tolerance:pct} 이내로 일치합니다.
    verdict_agrees: 첨부 파일로 결과를 다시 계산했으며, 판정·수명·신뢰한계가 {tolerance:pct} 이내로 일치합니다.
    pages_match: 그 결과로 본문을 다시 만들어 대조했으며, {count}쪽 모두 글, 그림, 글꼴이 일치합니다.
    pages_differ: "첨부 파일로 다시 만든 본문과 다른 쪽: {pages}."
    document_differs: 제목, 책갈피, 레이어, 양식 등이 첨부 파일로 다시 만든 문서와 다릅니다.
    irregular: 파일이 손상되었거나, 다른 프로그램이 다시 저장했거나, 바이트가 덧붙어 있어 뷰어마다 다르게 보일 수 있습니다. 원본 파일을 요청하십시오.
    unused_files: "계획서에서 쓰지 않는 첨부 파일: {names}."
    other_standard: "내장 규격으로 첨부되었으나 설치된 것과 다른 파일: {names}. 결과는 첨부된 내용으로 계산했습니다. --extract 옵션으로 꺼내 확인하십시오."
    result_outdated: "이 버전에서는 기재된 것과 다른 결과가 나옵니다. 다른 항목: {fields}."
    now_refused: "이 버전은 첨부 파일을 더 이상 받아들이지 않습니다: {detail}"
    correction: "그 뒤의 정정 사항: {text}"
    later_finding: "성적서에는 없고 이 버전이 덧붙이는 검토 의견: {message}"
    later_revision: 파일에 적힌 계산 개정 번호는 {found}, 이 elastolife의 개정 번호는 {known}입니다. 새 버전을 설치하십시오.
    custom_template: >-
      시험기관 자체 템플릿을 쓴 성적서이며, 검증할 때는 템플릿을 실행하지 않습니다. 본문은 신뢰하는 서명(--trust)이나 발행 기관의 성적서 대장(--archive)으로만 확인할 수 있습니다.
    cannot_draw: "본문을 다시 만들 수 없어 대조하지 않았습니다. {detail}"
    other_toolchain: 다른 버전이나 다른 컴퓨터에서 만든 본문이라 배치가 다릅니다. 그래서 다시 만든 본문과 대조해 확인할 수 없었습니다.
    other_version: 파일에 적힌 elastolife 버전은 {theirs}, 설치된 버전은 {ours}입니다.
    seals_intact: "{count}쪽 모두 첨부 목록의 봉인과 일치합니다. 단순한 수정은 없었다는 뜻이며, 첨부 목록까지 새로 쓴 위조는 가려내지 못합니다."
    seal_broken: "성적서 작성 후 변경, 삭제 또는 추가된 쪽: {pages}."
    seal_broken_elsewhere: 성적서 작성 후 제목, 책갈피 또는 파일 구조가 변경되었습니다.
    added_to_pages: "성적서 작성 후 내용이 덧붙은 쪽: {pages}."
    added_to_document: elastolife가 작성하지 않은 제목, 양식, 레이어, 스크립트 등이 들어 있습니다.
    pages_out_of_place: "성적서 작성 후 추가되었거나, 순서가 바뀌었거나, 덧그려진 쪽: {pages}."
    front_agrees: 1쪽 글에 적힌 판정, 수명, 조건, 공급업체, 번호가 결과와 일치합니다.
    front_differs: "1쪽의 {field} 항목이 첨부된 결과와 다릅니다. 적힌 내용: \"{text}\"."
    front_hides: "1쪽에 있어야 할 {field} 항목이 없거나 가려져 있습니다."
    front_unreadable: 1쪽의 배치가 파일에 적힌 버전의 배치와 다릅니다.
    front_unknown: "이 버전이 1쪽에서 읽지 못한 항목: {fields}. 파일을 작성한 버전으로 검증하거나 서명된 사본을 요청하십시오."
    pages_by_signature: 본문은 신뢰하는 서명으로 확인되었습니다. 서명 당시와 같습니다.
    issued_here: 성적서 대장에 바로 이 파일의 발행 기록이 있으며, 그 기록에 이상이 없습니다.
    pages_need_signature: >-
      본문이 온전한지 여부. 신뢰하는 서명(--trust)이나 발행 기관의 성적서 대장(--archive)이 있으면 확인할 수 있습니다. --redraw FILE 옵션을 쓰면 첨부 파일로 믿을 수 있는
      사본을 새로 만듭니다.
    draft: 승인 여부. 성적서 번호, 시험기관 또는 기술책임자가 없는 초안입니다.
    excerpts: "사용한 행만 첨부된 파일: {names}. 원본 파일의 해시는 시험기관이 기재한 값입니다."
    data_as_given: 데이터가 기재된 대로 측정되었는지, 그리고 이후 성적서가 철회되었는지 여부. 철회 여부는 발행 기관의 성적서 대장에서만 알 수 있습니다.
    unsigned: 작성자. 서명이 없으며, 첨부 데이터와 일치하는 성적서는 누구나 만들 수 있습니다.
    signature_invalid: 서명이 유효하지 않습니다. 서명 후 파일이 변경되었거나 내용이 덧붙었습니다.
    signature_valid: "신뢰하는 서명이며, 서명한 내용이 바뀌지 않았습니다. 서명자: {signer}."
    changed_after_signing: "서명 후 변경되었거나, 나중의 서명이 내용을 가리는 쪽: {pages}."
    other_signature_broken: "손상되어 인정하지 않은 다른 서명 또는 타임스탬프: {signer}."
    visible_signature: "서명 이미지에 적힌 내용({pages}쪽). 성적서의 일부가 아닙니다."
    signature_untrusted: >-
      서명자의 신원. 서명은 손상되지 않았고 이름은 "{signer}"(SHA-256 {fingerprint})이지만, --trust 옵션의 인증서로 확인되지 않았습니다.
    signature_expired: >-
      서명자의 신원. 서명은 손상되지 않았고 이름은 "{signer}"이지만, 인증서가 {day:date}에 만료되었고 그 전에 서명했음을 보여 주는 신뢰할 수 있는 타임스탬프가 없습니다.
    stamp_valid: "신뢰하는 타임스탬프로 확인한 서명 시각: {time}."
    stamp_untrusted: 서명 시각. 타임스탬프({time})가 있으나 발급 기관의 인증서를 --trust 옵션으로 지정하지 않았습니다.
    revocation: 인증서 폐지 여부. 검증할 때 네트워크를 쓰지 않습니다.
sign:
  prompt: "{name} 비밀번호:"
  signed: "서명자: {signer}"
  vouches: 이제 귀하의 서명이 이 본문을 보증합니다. 파일을 보내기 전에 본문을 읽어 보십시오.
  countersigns: "이미 있는 서명은 그대로 남습니다: {signer}"
  draft: 본문에는 여전히 초안 표시가 있습니다. 없애려면 계획서에 number, laboratory, approved_by 항목을 적고 성적서를 다시 작성하십시오.
archive:
  issued: "발행 번호: {number}"
  issued_as: "{path} ({number})"
  found: "찾은 성적서: {total}건"
  found_more: 성적서 {total}건 중 {count}건입니다. 나머지는 --limit, --offset 옵션으로 보십시오.
  exported: "index.csv 파일과 PDF {count}건 저장: {path}"
  intact: "해시 체인과 모든 PDF에 이상이 없습니다. 기록: {count}건"
  head: "이 마지막 해시를 성적서 대장 밖에 적어 두었다가 다음 점검 때 --head 옵션으로 지정하십시오: {head}"
  altered: 성적서 대장이 기록된 상태와 다릅니다. 이 파일을 그대로 두고 백업과 비교하십시오.
  comparison: 비교 성적서
  recheck: 다시 검증
  recheck_hint: 보관된 PDF를 현재 버전과 서비스의 인증서로 검증합니다. 결과는 기록에 추가되며 이전 결과도 남습니다.
  check: "{status:@archive.outcome} ({day}, {issuer})"
  outcome:
    verified: 검증됨
    recomputed: 재계산 일치, 본문 미확인
    outdated: 이전 계산 방식
    altered: 검증 실패(내용 불일치)
    unchecked: 확인 불가
    failed: 검증 실패
  fault:
    removed: "없어진 기록: {ref}"
    link_broken: "앞 기록과 이어지지 않는 기록(순서 변경 또는 교체): {ref}"
    edited: "수정되었거나 순서가 바뀐 기록: {ref}"
    pdf_altered: "PDF가 변경되었거나 없어진 기록: {ref}"
    pdf_without_entry: 기록이 없는 PDF가 있습니다(SHA-256 {detail}).
    damaged: 파일이 손상되었습니다({detail}).
    head_missing: 지정한 해시가 체인에 없습니다. 끝의 기록이 삭제되었거나, 체인이 다시 작성되었거나, 다른 성적서 대장입니다.
  status:
    current: 유효
    superseded: 개정됨
    withdrawn: 철회됨
    unverified: 검증 실패
  action:
    issued: 자체 발행
    added: 외부 접수
  signature:
    none: 서명 없음
    valid: 신뢰함
    untrusted: 손상 없음, 서명자 미확인
    invalid: 유효하지 않음
  notice:
    superseded: "{day} 개정됨(개정본 {other}, 처리자 {issuer}): {reason}"
    withdrawn: "{day} 철회됨(처리자 {issuer}): {reason}"
    supersedes: "개정 전 성적서 {other}: {reason}"
    unverified: 마지막 검증을 통과하지 못했습니다. {reasons}
  field:
    ref: 기록
    number: 성적서 번호
    issued: 발행일
    status: 상태
    title: 제목
    vendor: 공급업체
    material: 시료명
    lot: 로트
    contract: 계약 번호
    laboratory: 시험기관
    customer: 의뢰자
    approved_by: 기술책임자
    verdict: 판정
    shown_life_h: 입증 수명
    replacement_interval_h: 교체 주기
    replacement_due: 교체 예정일
    signer: 서명자
    signature: 서명
    checks: 검증 이력
    action: 구분
    issuer: 기록자
    recorded: 기록 시각(UTC)
    pdf_sha256: PDF SHA-256
    hash: 기록 해시
  text:
    reason: 사유
    issuer: 기록자 이름
    idempotency_key: 멱등성 키
problem:
  file_not_found: "파일이 없습니다: \"{value}\". 이름을 확인하십시오."
  cannot_redraw: 첨부 파일에서 성적서에 기재된 결과가 나오지 않아 사본을 만들지 않았습니다. 첨부 파일로 새 성적서를 만들려면 --extract 옵션으로 꺼내십시오.
  copy_over_original: 새 사본이 받은 파일을 덮어쓰게 됩니다. --redraw 뒤에 다른 이름을 지정하십시오.
  too_much_to_embed: 첨부할 파일이 모두 {limit} MB를 넘습니다. 계획서에 필요한 시트와 행만 남기십시오.
  folder_not_empty: 이미 있고 빈 폴더가 아니어서 아무것도 쓰지 않았습니다. 새 폴더를 지정하십시오.
  bad_certificate: PEM 또는 DER 형식의 인증서가 아닙니다. 서명자에게 .pem, .crt 또는 .cer 파일을 요청하십시오.
  bad_key: >-
    키를 열 수 없습니다. 개인 키와 인증서가 든 PKCS #12 파일(.p12, .pfx)이어야 합니다. 비밀번호를 확인하십시오. 비밀번호는 ELASTOLIFE_KEY_PASSWORD 환경
    변수나 터미널 입력으로 받습니다.
  key_out_of_date: 인증서 유효 기간({first:date} ~ {last:date})이 아닙니다. 유효한 인증서를 쓰십시오.
  timestamp_needs_key: 타임스탬프는 서명의 일부입니다. --sign 옵션도 지정하십시오.
  bad_timestamp_url: "타임스탬프 서비스 주소가 아닙니다: \"{value}\". http:// 또는 https://로 시작해야 합니다."
  timestamp_failed: "{value} 서비스에서 타임스탬프를 받지 못해({detail}) 서명하지 않았습니다. 다시 시도하거나 타임스탬프 없이 서명하십시오."
  already_signed: 이 인증서로 이미 서명된 PDF입니다. 서명을 더하려면 다른 키가 필요합니다.
  cannot_sign: "서명하지 못했습니다: {detail}. 앞선 서명이 추가 서명을 금지한다면 서명 전의 성적서를 요청하십시오."
  not_fit_to_sign: 검증되지 않아 서명하지 않았습니다. {reason} 계획서로 성적서를 다시 작성하십시오.
  no_archive: 성적서 대장이 없습니다. 이름을 확인하십시오. 새 성적서 대장은 "report --archive" 또는 "archive add" 명령으로 만들어집니다.
  archive_gone: >-
    사용하던 성적서 대장이 없어졌거나, 비워졌거나, 기록이 줄었습니다. 성적서 번호가 중복되므로 새로 만들지 않았습니다. 파일을 제자리에 돌려놓거나, 백업을 복원한 뒤 다시 시작하십시오.
  not_exported: "{ref}(번호 {number}) 기록이 손상되어 PDF를 내보내지 못했습니다. 백업에서 가져오십시오."
  rest_exported: "나머지 PDF {count}건과 index.csv 파일 저장: {path}"
  batch_worker_died: 이 계획서를 처리하던 프로세스가 종료되었습니다. 메모리 부족일 수 있습니다. 이 계획서만 따로 실행하십시오.
  batch_worker_died_issuing: >-
    이 계획서를 처리하던 프로세스가 종료되었습니다. 메모리 부족일 수 있습니다. 이미 발행되었을 수 있으니, 다시 실행하기 전에 "elastolife archive list"로 확인하십시오.
  no_temporary_space: >-
    서비스의 임시 폴더({folder})에 올린 파일을 둘 공간이 없습니다({reason}). 파일에는 문제가 없습니다. 서비스 관리자에게 알린 뒤 다시 시도하십시오.
  not_an_archive: elastolife 성적서 대장이 아니어서 건드리지 않았습니다. 이름을 확인하십시오.
  archive_format: 성적서 대장 형식은 {found}, 이 elastolife가 읽는 형식은 {known}입니다. 새 버전을 설치하십시오.
  archive_busy: 다른 프로그램이 성적서 대장을 오래 잠그고 있어 아무것도 바꾸지 않았습니다. 다시 시도하십시오.
  archive_damaged: 성적서 대장이 손상되었습니다({reason}). "elastolife archive check" 명령을 실행하고 백업을 확인하십시오.
  archive_unusable: 성적서 대장을 읽거나 쓸 수 없습니다({reason}). 폴더, 권한, 남은 공간을 확인하십시오.
  output_is_archive: PDF가 성적서 대장을 덮어쓰게 됩니다. -o 뒤에 다른 이름을 지정하십시오.
  issued_not_saved: 성적서는 발행되었습니다(번호 {number}). 다시 발행하지 말고 "elastolife archive get {ref}" 명령으로 꺼내십시오.
  draft_not_issued: "초안은 발행할 수 없습니다. 추가할 항목: {keys}."
  number_in_use: >-
    이 성적서 대장에서 이미 쓰는 번호입니다: "{value}". 다른 번호를 적거나, 비워 두어 다음 번호를 받으십시오. 개정본은 새 번호를 받고 supersedes 항목에 이전 번호를
    적습니다.
  idempotency_key_reused: "다른 요청에 이미 쓴 멱등성 키입니다: \"{value}\". 성적서마다 새 키를 쓰십시오."
  no_such_report: >-
    성적서 대장에 없는 성적서입니다: "{value}". "elastolife archive list" 명령으로 찾아보십시오. 성적서 대장을 쓰기 전의 성적서는 "archive add" 명령으로 넣을 수
    있습니다.
  ambiguous_report: "번호가 \"{value}\"인 성적서가 여럿입니다. 다음 중 하나를 지정하십시오: {refs}."
  already_archived: "똑같은 PDF가 이미 성적서 대장에 있습니다: {ref}."
  not_a_pdf: PDF가 아니거나 {limit} MB를 넘는 파일이어서 등록하지 않았습니다.
  already_superseded: "이미 개정된 성적서입니다: {value}. 개정본({by})을 개정하십시오."
  already_withdrawn: "이미 철회된 성적서입니다: {value}."
  bad_successor: "개정본이 될 수 없습니다: {value}. 개정되거나 철회되지 않은 다른 성적서를 지정하십시오."
  needs_text: "{what:@archive.text} 항목을 {limit}자 이내로 적으십시오."
  too_many_words: 검색어는 {limit}개까지 쓸 수 있습니다.
  bad_head: "올바른 해시가 아닙니다: \"{value}\". \"elastolife archive check\" 명령이 출력한 64자를 모두 적으십시오."
