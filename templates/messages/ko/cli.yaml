cli:
  unexpected: "작업을 마치지 못했습니다: {detail} (ELASTOLIFE_DEBUG=1로 자세한 내용을 볼 수 있습니다)."
  labelled: "{label}: {text}"
  wrote: "저장: {path}"
  writing: 성적서 작성 중
  plan: 계획서
  report: 성적서
  error: 오류
  started: "{sheet} 시트를 채우고 {plan} 계획서를 고친 뒤 실행하십시오: elastolife report {plan}"
  any_property: 모든 물성
  with_basis: "- {text} ({basis:@basis})"
  standards_note: 이 수치는 규격 원문에서 가져온 것이 아닙니다. 계획서에는 규격 id 대신 직접 작성한 YAML 파일을 지정할 수 있습니다.
problem:
  one_file_for_many: 여러 계획서를 PDF 하나에 쓸 수 없습니다. -o 뒤에 폴더를 지정하십시오.
  already_exists: 이미 있는 파일이어서 아무것도 쓰지 않았습니다. 다른 폴더를 지정하십시오.
  unused_table: 계획서에 이 표로 대신할 파일 "{value}" 이름이 없습니다. {hint}
  folder_for_file: 폴더입니다. 그 안의 파일을 지정하십시오.
  document_for_plan: >-
    계획서가 아니라 PDF 또는 엑셀 파일입니다. 계획서는 시트를 지정하는 YAML 파일입니다. "elastolife new" 명령으로 새로 만들거나 "elastolife verify
    --extract" 명령으로 성적서에서 꺼내십시오.
  output_not_pdf: PDF가 아닌 파일이어서 덮어쓰지 않았습니다. -o 뒤에 .pdf로 끝나는 이름이나 폴더를 지정하십시오.
  output_is_signed: 서명된 PDF여서 서명 없는 PDF로 덮어쓰지 않았습니다. 이 파일을 옮기거나 -o 뒤에 다른 이름을 지정하십시오.
