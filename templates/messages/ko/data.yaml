role:
  temperature: 온도
  time: 시간
  value: 측정값
  specimen: 시편
  rate: 속도상수
  level: 변화 수준
  status: 고장 여부
  start: 구간 시작
  end: 구간 끝
  count: 개수
  share: 비율
  timestamp: 기록 시각
  thickness_before: 시험 전 두께
  thickness_after: 시험 후 두께
  spacer: 스페이서 두께
  lot: 로트
  medium: 매질
  humidity: 습도
  before: 노화 전
  before_in_water: 노화 전 수중
  after_in_water: 노화 후 수중
  date_in: 투입 일시
  date_out: 인출 일시
  clock_in: 투입 시각
  clock_out: 인출 시각
  year: 연
  month: 월
  day: 일
  hour: 시
  minute: 분
skipped:
  title: 머리글 위의 제목
  repeated_header: 반복된 머리글
  other_table: 다른 표
  notes: 주석과 소제목
  summary: 평균과 합계
  where: 계획서에서 선택하지 않은 행
  missing: 측정값 없음
  zero_count: 개수가 0인 행
  unaged_copy: 중복된 초기값
separator:
  tab: 탭
  semicolon: 세미콜론
  bar: 세로줄
read:
  separator: 셀 구분 기호는 {name:@separator}입니다.
  decimal_comma: 쉼표를 소수점으로 읽었습니다.
  sheet_ignored: 계획서에 "{name}" 시트가 지정되어 있으나 데이터는 표 하나뿐입니다.
  filled_down: 빈 셀은 "위와 같음"으로 읽었습니다.
  temperature_from_headers: 노화 온도는 머리글 또는 소제목에서 읽었습니다.
  time_from_headers: 노화 시간은 머리글 또는 소제목에서 읽었습니다.
  means: 값이 평균이므로 시편 간 산포는 데이터에 들어 있지 않습니다.
  unaged_once: 같은 초기값이 여러 노화 온도에 되풀이되어 있어 한 번만 사용했습니다.
  unused_columns: "이 물성에 사용하지 않은 열: {headers}."
  where: "{header} 값이 \"{value}\"인 행만 읽었습니다."
  retained: 값은 초기값 대비 유지율(%)입니다.
  retained_ratio: 값이 초기값 대비 비이므로 100을 곱했습니다.
  percent_change: 값이 초기값 대비 변화율(%)이므로 유지율(%)로 바꾸었습니다.
  change_added: 값이 변화량이므로 초기값({initial})에 더했습니다.
  change_kept: 값은 물성 자체의 단위로 나타낸 초기값 대비 변화량입니다.
  compression_set: 압축영구줄음률은 100 × (시험 전 두께 − 시험 후 두께) / (시험 전 두께 − 스페이서 두께)로 계산했습니다.
  all_failed: 고장 여부 열이 없으므로 ">"가 없는 시간은 모두 고장시간으로 읽었습니다.
  shares_scaled: 비율의 합({total} %)을 100 %로 맞추었습니다.
  logger: 각 기록값은 다음 기록까지 유지되며 마지막 기록은 종료 시각으로만 씁니다.
  clock_change: 서머타임 종료 때처럼 시각이 한 시간 이내로 되돌아가는 곳이 있어 기록을 시간순으로 정렬했습니다.
  day_first: 날짜는 일, 월, 연 순서로 읽었습니다.
  month_first: 날짜는 월, 일, 연 순서로 읽었습니다.
problem:
  missing_value_code: >-
    "{value}"은(는) 온도가 아니라 기록계의 결측 표시입니다. 셀을 비우거나 행을 삭제하십시오.
  plan_encoding: >-
    UTF-8, UTF-16, CP949, Windows-1252 가운데 어느 인코딩도 아니거나 여러 인코딩이 섞여 있습니다. 메모장의 "다른 이름으로 저장"에서 인코딩을 UTF-8로
    선택하십시오.
  tab_indent: 이 줄은 탭으로, 다른 줄은 공백으로 들여썼습니다. 탭을 공백으로 바꾸십시오.
  unknown_encoding: >-
    문자 인코딩을 알 수 없거나 계획서에 지정한 것과 다릅니다. "CSV UTF-8"로 저장하거나 "encoding: cp932"와 같이 인코딩을 지정하십시오.
  no_such_encoding: 문자 인코딩이 아닌 값 "{value}". utf-8, cp949, cp1252와 같이 쓰십시오.
  not_text: 문자가 아닌 바이트가 들어 있습니다. 문서 보안(DRM)이 걸려 있으면 먼저 해제하고, 아니면 다시 저장하십시오.
  not_a_sheet: 파일 이름과 달리 CSV, xlsx, xls, ods 파일이 아닙니다. 스프레드시트 프로그램에서 열어 xlsx로 저장하십시오.
  damaged_workbook: 통합 문서가 손상되었거나 일부만 저장되었습니다. 스프레드시트 프로그램에서 열어 다시 저장하십시오.
  locked_workbook: 통합 문서에 암호가 걸려 있습니다. 암호 없는 사본을 저장하십시오.
  workbook_too_large: 통합 문서의 압축을 풀면 {limit} MB를 넘습니다. 필요한 시트만 남기거나 CSV로 저장하십시오.
  too_many_rows: 행이 {limit}개를 넘습니다. 필요한 행만 남기거나 측정값을 평균하여 줄이십시오.
  too_many_columns: 열이 {limit}개를 넘습니다. 필요 없는 열을 지우십시오.
  too_many_cells: 셀이 {limit}개를 넘습니다. 필요한 행과 열만 남기십시오.
  too_many_sheets: 시트가 {limit}개를 넘습니다. 필요한 시트만 남기십시오.
  too_many_tables: 시트에 머리글이 {limit}개보다 많습니다. 측정값을 머리글 하나 아래에 모으십시오.
  open_quote: 이 행에서 열린 큰따옴표(")가 아래 행까지 이어집니다. 지우거나 닫으십시오.
  empty_file: 비어 있습니다. 데이터를 다시 저장하거나 내보내십시오.
  no_such_sheet: "\"{value}\" 시트가 없습니다. {hint}"
  several_sheets: >-
    표가 있는 시트가 여러 개({sheets})인데 한 데이터인지 분명하지 않습니다. 계획서의 "file:" 옆에 이 물성의 노화 온도가 든 시트를 "sheet: [A, B]"와 같이 모두
    나열하거나, 전부 들어 있는 시트 하나를 지정하십시오.
  several_tables: >-
    표가 여러 개({rows:id}행에서 시작)여서 어느 것인지 알 수 없습니다. 표마다 시트를 나누거나, 구분 열을 두어 한 표로 합친 뒤 "where:"로 선택하십시오.
  no_header: >-
    머리글을 찾지 못했습니다(첫 행: "{value}"). 데이터 위에 열 이름({roles}) 행을 넣고 셀을 쉼표, 세미콜론, 탭으로 구분하거나 "columns:"로 열을 지정하십시오.
  stray_figures: 이 행에는 숫자가 있지만 {header:id}행 머리글의 표에 속하지 않습니다. 그 표로 옮기거나, 위의 머리글을 고치거나, 다른 시트로 옮기십시오.
  words_amid_rows: >-
    데이터 행 사이에 있는 글("{value}")이 다른 데이터의 시작일 수 있습니다. 주석이면 "비고:"로 시작하고, 아니면 구분 열에 넣은 뒤 "where:"로 행을 선택하십시오.
  no_column: "\"{role}\" 열을 찾지 못했습니다. 머리글: {headers}. 열을 추가하거나 \"columns: {{{role}: ...}}\"로 지정하십시오. {more}"
  no_such_column: 계획서에 지정한 머리글 "{value}"에 해당하는 열을 하나로 정할 수 없습니다. {hint}
  several_columns: >-
    "{role}" 열일 수 있는 열이 여러 개입니다: {found}. "columns: {{{role}: ...}}"에 머리글이나 열 문자(D:D 형식, 시편이 여러 열이면
    C:G)를 지정하십시오.
  column_named_twice: 한 열을 두 역할에 지정했습니다. 역할마다 다른 열을 지정하십시오.
  other_property: >-
    "{name}" 열이 없습니다. 이 표의 측정값: {found}. 파일을 확인하거나 "columns: {{value: ...}}" 또는 "where:"로 지정하십시오.
  too_many_fields: 이 행("{value}")의 셀이 머리글보다 많습니다. 숫자에 쉼표가 있으면 따옴표로 묶거나 쉼표를 없애고, 아니면 그 열에 머리글을 넣으십시오.
  figure_without_header: "표 바로 옆 {letter}열에 값(\"{value}\")이 있으나 머리글이 없습니다. 두 번째 시편이면 #2와 같이 머리글을 넣으십시오."
  where_matches_nothing: "\"where:\"에 지정한 값(\"{value}\")이 있는 행이 없습니다. {hint}"
  mixed_rows: >-
    합쳐서는 안 되는 여러 종류({found})의 행이 섞여 있습니다. "where: {{{header}: {first}}}"와 같이 하나를 선택하십시오. 같은 데이터가 맞으면
    "ignore: [{header}]"를 추가하십시오.
  no_readings: 머리글만 있고 측정값이 아직 없습니다. 값을 입력하고 저장하십시오.
  more_problems: 이와 같은 문제가 {count}건 더 있습니다.
  cell_empty: 이 셀이 비어 있어 행을 쓸 수 없습니다. 값을 입력하거나 행을 지우십시오.
  cell_not_a_number: 숫자가 아닌 값 "{value}". 바로잡으십시오. 측정값이 없으면 셀을 비우거나 n/a로 쓰십시오.
  cell_error: 셀에 {value} 오류가 있습니다. 수식을 고치거나, 측정값이 없으면 n/a로 쓰십시오.
  cell_formula: 수식("{value}")에 저장된 값이 없습니다. Excel이나 LibreOffice에서 열어 xlsx로 저장하거나 숫자를 직접 입력하십시오.
  cell_is_limit: "\"{value}\": 측정값이 아닌 한계 표시입니다. 측정한 숫자를 쓰거나, 결측으로 처리하려면 n/a로 쓰십시오."
  cell_is_date: "\"{value}\": 숫자 자리에 날짜나 시각이 있습니다. 셀 서식을 숫자로 바꾸고 다시 입력하십시오."
  ambiguous_number: >-
    두 가지({point:id}, {comma:id})로 읽을 수 있는 값 "{value}". 계획서의 "file:" 옆에 "decimal: point" 또는 "decimal: comma"를
    지정하십시오.
  not_decimal_point: "이 표의 소수점은 마침표인데 \"{value}\"에는 쉼표가 쓰였습니다. 바로잡거나 \"decimal: comma\"를 지정하십시오."
  not_decimal_comma: "이 표의 소수점은 쉼표인데 \"{value}\"에는 마침표가 쓰였습니다. 바로잡거나 \"decimal: point\"를 지정하십시오."
  no_time_unit: >-
    시간 "{value}"에 단위가 없습니다. 머리글을 "시간(h)"과 같이 쓰거나 계획서의 "file:" 옆에 "units: {{{role}: h}}"를 추가하십시오.
  no_temperature_unit: 온도 "{value}"에 단위가 없고 같은 열의 다른 값은 °C가 아닙니다. 값마다 단위를 쓰거나 머리글에 단위를 넣으십시오.
  column_maybe_kelvin: >-
    온도 "{value}"에 단위가 없고 섭씨로는 매우 높습니다. 켈빈입니까? 머리글에 (K) 또는 (°C)를 넣거나 "units: {{temperature: K}}"를 추가하십시오.
  room_temperature: "\"{value}\" 표기는 시간이 0인 노화 전 행에만 쓸 수 있습니다. 이 행의 온도를 23과 같이 숫자로 쓰십시오."
  no_rate_unit: "속도상수 \"{value}\"에 단위가 없습니다. 머리글을 \"속도상수(1/일)\"와 같이 쓰거나 \"units: {{rate: 1/day}}\"를 추가하십시오."
  unknown_rate_unit: "\"{value}\"의 속도 단위를 알 수 없습니다. 1/h, 1/day와 같이 쓰십시오."
  units_disagree: 머리글의 단위({own})와 계획서 "units"의 단위({given})가 다릅니다. 둘 중 하나를 고치십시오.
  other_unit: "\"{value}\"의 단위가 이 열의 단위({unit})와 다릅니다. 환산하여 쓰십시오."
  other_unit_than_plan: 측정값의 단위({own})와 계획서의 단위({given})가 다릅니다. 계획서의 단위와 한계값을 고치거나 측정값을 환산하십시오.
  unit_in_some_cells: "\"{value}\"에는 단위가 있고 같은 열의 다른 셀에는 없습니다. 모든 셀의 표기와 서식을 통일하십시오."
  negative_loss: "머리글은 감소량인데 값이 음수여서 증가로 읽힙니다. 부호가 있는 변화율이면 \"units: {{value: change %}}\"를 추가하십시오."
  change_of_unknown_kind: >-
    값이 변화량인데 %인지 물성 자체의 단위인지 알 수 없습니다. 머리글에 단위를 넣거나 "units: {{value: change %}}" 또는 "units: {{value: change
    points}}"를 추가하십시오.
  change_needs_initial: 값이 변화량이므로 이 고장판정 기준에는 초기값도 필요합니다. 물성에 "initial:"을 추가하십시오.
  spacer_too_thick: 스페이서({value})가 시험 전 시편({before})보다 얇지 않아 압축이 되지 않습니다. 두 열을 확인하십시오.
  thickness_units: 두께의 단위가 서로 다릅니다({units}). 세 값의 단위를 통일하십시오.
  maybe_count: >-
    이 열은 각 행의 시료 개수일 수 있습니다. 개수가 맞으면 계획서의 "file:" 옆에 "columns: {{count: {header}}}" 설정을 추가하고, 아니면
    "ignore: [{header}]"를 추가하십시오.
  bad_count: "개수 \"{value}\": 0 이상의 정수로 고치십시오."
  needs_status_codes: >-
    상태 값("{value}")은 프로그램에 따라 고장일 수도 관측중단일 수도 있습니다. 계획서의 "file:" 옆에 "status_codes: {{failed: 1, censored:
    0}}"와 같이 지정하십시오.
  unknown_status: 알 수 없는 상태 "{value}". 고장, 관측중단, {known} 가운데 하나를 쓰거나 "status_codes"에 뜻을 지정하십시오.
  no_start_or_end: 이 행에는 끝 시간도, 0보다 큰 시작 시간도 없습니다. 하나를 입력하거나 행을 지우십시오.
  end_before_start: 끝("{value}")이 시작("{start}")보다 앞섭니다. 값을 고치십시오. 고장 나지 않은 시편은 끝을 비워 둡니다.
  oven_not_planned: >-
    노화 온도 {oven_c:temp}가 계획서의 test.temperatures({planned_c:temp})에 없습니다. 데이터나 계획서를 고치거나 "exclude"로 제외하십시오.
  shares_do_not_add_up: 비율의 합이 100 %가 아닌 {total} %입니다. 비율을 고치거나 나머지 시간의 온도를 추가하십시오.
  elapsed_or_duration: >-
    시간이 행마다 증가합니다. 기록 시점이면 "columns: {{timestamp: {header}}}", 각 온도에 머문 시간이면 "columns: {{time: {header}}}"를
    추가하십시오.
  not_a_timestamp: 날짜와 시각이 아니거나 월과 일의 순서가 다른 값 "{value}". 2026-03-31 14:00과 같이 쓰십시오.
  ambiguous_date: >-
    "{value}"에서 연, 월, 일의 순서를 알 수 없습니다. 계획서의 "file:" 옆에 "dates: day_first", "dates: month_first", "dates:
    year_first" 가운데 하나를 추가하십시오.
  stamp_out_of_order: >-
    기록 시각("{value}")의 순서가 맞지 않습니다. 이 값이나 바로 위의 값을 고치거나, "dates:"를 확인하거나, 행을 시간순으로 정렬하십시오.
  one_timestamp: 온도 기록 파일에는 서로 다른 시각이 둘 이상 필요합니다. 기록을 추가하거나 "service.temperature"를 쓰십시오.
  cannot_excerpt: 사용한 행만 떼어 내면 다르게 읽힙니다. 파일 전체를 첨부하거나 해당 행을 별도 파일로 복사하십시오.
  sideways: 머리글이 첫 열에 세로로 놓인 표입니다. Excel의 "선택하여 붙여넣기"로 행과 열을 바꾸어 머리글을 한 행에 두십시오.
