corrected:
  one: "{cell} {was} → {value}(“{reason}”)"
  few: "{cells}."
  many: 셀 {count}개. 각각의 내용과 사유는 “수정한 셀” 절에 있습니다.
  blank: 빈칸
  unreadable: 수정하지 않으면 결과를 낼 수 없습니다.
  heading: 수정한 셀
  caption: 계획서에서 수정한 셀. 첨부 파일에는 받은 값이 그대로 있습니다.
  column: {file: 파일, cell: 셀, was: 받은 값, value: 수정한 값, reason: 사유}
grounds:
  cell: "{cell} 셀"
  label:
    corrected: 셀 수정
  restored:
    received: "수정하지 않으면: {result}."
finding:
  unit_doubted:
    overruled: 머리글에 적힌 {role:@?role} 단위({own}) 대신 계획서에서 지정한 단위({given})로 읽었습니다.
web:
  form:
    overrule_units: 시트에 적힌 단위가 틀렸으므로 여기서 고른 단위를 사용
  data:
    before: "변경 전:"
    place: 셀 또는 행
    reason: 사유(성적서에 표시)
    scope: 제외할 범위
    scopes:
      reading: 이 측정값 또는 이 행
      withdrawal: 같은 측정 시점 전체
      oven: 같은 시험온도 전체(모든 물성)
    exclude: 제외
    value: 또는 셀의 올바른 값
    correct: 수정
    none: 이 시험에는 데이터 파일이 없습니다. 계획서에 적힌 데이터는 YAML 계획서에서 고치십시오.
    where: 위치
    changed: "{was} → {value}"
    undo: 취소
    unreadable: 아직 데이터를 읽을 수 없습니다. 여기서 셀을 수정하거나 새 파일을 올리십시오.
    skipped: 확인 후 건너뜀
    unexplained: 용도를 알 수 없음
    corrected: 수정됨
    thinned: 측정값이 많아 일부만 그렸습니다.
problem:
  not_a_cell: "셀 주소가 아닙니다: \"{value}\". C12처럼 적으십시오."
  not_a_column: "열 문자가 아닙니다: \"{value}\". C처럼 적으십시오."
  not_a_place: 점, 셀, 행 번호를 클릭하거나 C12(셀) 또는 12(행)처럼 적으십시오.
  no_reading_there: "{value} 위치에는 분석에 쓰는 측정값이 없습니다. 그림에 있는 값을 고르십시오."
  nothing_to_exclude: "{value} 위치에서 이 범위로 더 제외할 것이 없습니다. 이미 제외되었을 수 있습니다."
  same_as_received: 파일에 이미 그 값이 있습니다. 수정을 되돌리려면 "취소"를 누르십시오.
  which_sheet: 파일과 시트를 지정하십시오. {hint}
  correction_of_unread_file: "\"{value}\" 파일은 읽지 않으므로 이 수정은 효과가 없습니다. {hint}"
  correction_needs_sheet: 수정할 셀의 시트를 "sheet"로 지정하십시오. {hint}
  correction_of_merged_cell: "{cell} 셀은 병합된 셀의 일부입니다. 왼쪽 위 셀을 수정하십시오."
  correction_mismatch: >-
    파일의 {cell} 셀 값("{held}")이 수정 전 값("{was}")과 다릅니다. 파일이 바뀌었을 수 있으니 주소를 확인하거나 이 수정을 삭제하십시오.
  exclusion_in_several_sheets: 함께 읽는 여러 시트 또는 파일의 {row:id}행에 측정값이 있습니다. "sheet"나 "file"로 어느 것인지 지정하십시오.
  form:
    units_disagree: 머리글의 단위는 {own}입니다. 틀렸다면 "셀 읽는 방식 변경"의 확인란을 선택하십시오.
