comparison:
  verified:
    untrusted_web: 재계산 결과가 일치합니다. 서비스에 해당 인증서가 없어 서명자는 확인하지 않았습니다.
verify:
  note:
    other_standard_web: "내장 규격으로 첨부되었으나 설치된 것과 다른 파일: {names}. 결과는 첨부된 내용으로 계산했습니다. PDF 뷰어의 첨부 파일에서 확인하십시오."
    custom_template_web: 시험기관 자체 템플릿을 쓴 성적서이며, 검증할 때는 템플릿을 실행하지 않습니다. 본문은 신뢰하는 서명이나 발행 기관의 성적서 대장으로만 확인할 수 있습니다.
    pages_need_signature_web: 본문이 온전한지 여부. 신뢰하는 서명이나 발행 기관의 성적서 대장이 있으면 확인할 수 있습니다. 첨부 파일로 새로 만든 사본은 믿을 수 있습니다.
    signature_untrusted_web: 서명자의 신원. 서명은 손상되지 않았고 이름은 "{signer}"(SHA-256 {fingerprint})이지만, 신뢰하는 인증서로 확인되지 않았습니다. 서명자의 인증서를 함께 올리십시오.
    stamp_untrusted_web: 서명 시각. 타임스탬프({time})가 있으나 발급 기관의 인증서가 신뢰 목록에 없습니다.
problem:
  source_not_verified_web: 이 성적서는 검증을 통과하지 못해 비교하지 않았습니다. {why} 자세한 내용은 검증해서 확인하십시오.
  source_withdrawn_web: 철회된 성적서는 비교할 수 없습니다. 사유는 성적서 대장에서 확인하십시오.
  source_superseded_web: 개정된 성적서입니다. 개정본의 번호는 성적서 대장에서 확인하십시오.
  source_not_trusted_web: 신뢰하는 인증서로 서명된 성적서가 아니어서 비교하지 않았습니다.
  comparison_is_draft_web: 초안은 발행할 수 없습니다. 발행 기관과 기술책임자를 입력하십시오.
  no_such_report_web: "성적서 대장에 없는 성적서입니다: \"{value}\". 번호를 확인하십시오."
  archive_damaged_web: 성적서 대장이 손상되었습니다({reason}). 서비스 관리자에게 알려 백업으로 복구하십시오.
  not_a_plan_web: "계획서 파일이 아닙니다. 계획서는 \"키: 값\" 줄로 이루어진 YAML 문서 하나입니다. 예제를 참고하십시오."
