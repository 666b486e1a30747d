place:
  sheet: 시트 {value}
  line: "{value}번째 줄"
  row: "{value}행"
  column: "{value}열"
hint:
  did_you_mean: 혹시 "{word}"입니까?
  choices: "사용할 수 있는 값: {choices}."
problem:
  cannot_write: 파일을 쓸 수 없습니다({reason}). 열려 있으면 닫거나 다른 위치를 지정하십시오.
  cannot_read: "\"{value}\" 파일을 읽을 수 없습니다({reason}). 열려 있으면 닫고 권한을 확인하십시오."
  no_such_file: "\"{value}\" 파일이 없습니다. 이름을 확인하십시오. 계획서 안의 경로는 계획서가 있는 폴더가 기준입니다. {hint}"
  file_too_large: "\"{value}\" 파일이 {limit} MB를 넘습니다. 필요한 시트와 행만 남기십시오."
  plan_too_large: 계획서는 {limit} MB를 넘을 수 없습니다. 데이터 행을 별도 파일로 옮기십시오.
  plan_too_deep: 계획서의 중첩이 {limit}단계를 넘습니다. 괄호와 들여쓰기를 확인하십시오.
  plan_too_many_values: 별칭을 펼친 계획서의 값이 {limit}개를 넘습니다. 데이터 행을 별도 파일로 옮기십시오.
  not_a_plan: "계획서 파일이 아닙니다. 계획서는 \"키: 값\" 줄로 이루어진 YAML 문서 하나입니다. \"elastolife new\" 명령으로 기본 계획서를 만들 수 있습니다."
  yaml_syntax: >-
    이 부분의 YAML을 읽을 수 없습니다({detail}). 들여쓰기는 공백으로 하고, 괄호를 모두 닫고, 콜론이 들어 있거나 >, % 등의 기호로 시작하는 값은 따옴표로 묶으십시오.
  unknown_alias: "\"*{value}\" 별칭이 앞에서 정의되지 않았습니다. 문자열이면 따옴표로 묶으십시오."
  key_not_text: "키가 비어 있거나 문자열이 아닙니다. \"키: 값\" 형식으로 쓰십시오."
  key_without_colon: >-
    중괄호 안의 "{value}" 뒤에 콜론과 공백이 없습니다. 중괄호 안에서는 쉼표가 새 키를 시작하므로 숫자는 쉼표 없이 쓰고,
    쉼표가 든 글은 따옴표로 묶으십시오.
  repeated_key: "\"{key}\" 키가 {first:id}번째 줄에 이미 있습니다. 둘 중 하나만 남기십시오."
  unknown_key: 알 수 없는 키 "{key}". {hint}
  missing_key: "\"{key}\" 키가 없거나 값이 비어 있습니다. 값을 입력하십시오."
  unknown_choice: 여기에 쓸 수 없는 값 "{value}". {hint}
  unknown_format: "계획서 형식이 \"{value}\"이지만 이 버전은 형식 {known}까지 읽습니다. \"format: {known}\"로 쓰거나 새 버전을 설치하십시오."
  wanted_one_value: 여기에는 목록이나 빈 값이 아닌 값 하나를 쓰십시오.
  wanted_mapping: "여기에는 {{키: 값}} 형식을 쓰십시오. 콜론 뒤에는 공백이 필요합니다."
  wanted_list: "여기에는 목록을 쓰십시오. 예: [a, b]."
  empty: 비어 있습니다. 항목을 하나 이상 입력하십시오.
  too_many: 항목이 너무 많습니다. {limit}개 이하로 줄이십시오.
  exactly_one: "다음 키 가운데 하나만 지정하십시오: {keys}."
  text_too_long: 글이 너무 깁니다. {limit}자 이하로 줄이십시오.
  control_character: "\"{value}\"에 제어 문자가 있습니다. 다시 입력하십시오. 큰따옴표 안에서는 역슬래시를 \\\\로 씁니다."
  not_a_number: 숫자가 아닌 값 "{value}". 12.5와 같이 쓰십시오.
  comma_in_number: "\"{value}\"의 쉼표가 천 단위 구분이 아닙니다. 소수점은 마침표로 쓰십시오."
  not_positive: "\"{value}\": 0보다 큰 값이어야 합니다."
  not_whole: "\"{value}\": 정수여야 합니다."
  not_a_date: 날짜가 아닌 값 "{value}". 2026-03-31과 같이 연도부터 쓰십시오.
  not_a_price: 가격이 아닌 값 "{value}". 12000 KRW와 같이 쓰십시오.
  not_kelvin: "\"{value}\": 7830 K와 같이 켈빈 단위로 쓰십시오."
  time_without_unit: 시간 "{value}"에 단위가 없습니다. "{value} h" 또는 "{value}년"과 같이 쓰십시오.
  unknown_time_unit: "\"{value}\"의 시간 단위를 알 수 없습니다. 초, 분, 시간, 일, 주, 개월, 년 가운데 하나를 쓰십시오."
  negative_time: 음수인 시간 "{value}". 노화 시작 시점부터 센 시간을 쓰십시오.
  unknown_temperature_unit: "\"{value}\"의 온도 단위를 알 수 없습니다. °C, °F, K 가운데 하나를 쓰십시오."
  impossible_temperature: 있을 수 없는 온도 "{value}". 숫자와 단위를 확인하십시오.
  maybe_kelvin: 온도 "{value}"에 단위가 없고 섭씨로는 매우 높습니다. 켈빈입니까? "{value} K" 또는 "{value} °C"로 쓰십시오.
  unknown_energy_unit: "\"{value}\"에 에너지 단위가 필요합니다: kJ/mol, J/mol, kcal/mol, cal/mol, eV."
  change_without_unit: >-
    두 가지로 읽을 수 있는 값 "{value}". 초기값 대비 비율이면 "{amount} %", 물성 자체의 단위이면 "{amount} points"로 쓰십시오.
  bad_confidence: 쓸 수 없는 신뢰수준 "{value}". 95 %와 같이 50 % 초과 99.99 % 이하로 쓰십시오.
  bad_percentile: 백분위 수명 표기가 아닌 값 "{value}". B10, B50과 같이 쓰십시오.
  bad_q10: "Q10 값 \"{value}\": 1 초과 100 이하여야 합니다. 보통 2를 씁니다."
  bad_oven_error: "오븐 오차 \"{value}\": 오븐 온도의 표준편차를 0 K 이상 10 K 이하로 쓰십시오. 보통 1 K를 씁니다."
  bad_credited_energy: >-
    인정 활성화 에너지 "{value}": 80 %처럼 추정한 활성화 에너지에 대한 비율(0 % 초과 100 % 이하)이나 60 kJ/mol처럼 에너지를 쓰십시오.
  exclusion_of_nothing: 제외할 행을 temperature, time, specimen, row 가운데 하나로 지정하십시오.
  extends_loop: "계획서가 서로를 순환 참조합니다: {chain}. \"extends\" 하나를 지우십시오."
  extends_too_long: 이어진 계획서가 {limit}개를 넘습니다. 일부를 합치십시오.
  unknown_standard: 등록되지 않은 규격 "{value}". {hint}
  no_limit_in_standard: >-
    {standard}에는 "{name}"의 고장판정 기준이 없습니다(있는 물성: {known}). {{decrease: 50 %}}와 같이 직접 쓰십시오.
  needs_criterion: "고장판정 기준이 필요합니다. \"criterion: {{decrease: 50 %}}\" 또는 \"criterion: iso-11346\"을 추가하십시오."
  needs_criterion_for_key: 고장판정 기준이 없는 물성은 관찰만 하므로 "{key}" 키는 쓰이지 않습니다. criterion을 추가하거나 이 키를 지우십시오.
  needs_initial: 이 기준과 방법에는 노화 전 초기값이 필요합니다. 물성에 "initial:"을 추가하거나 시간 0의 측정값을 넣으십시오.
  fraction_of_zero: "이 물성은 0에서 시작하므로 초기값 대비 비율을 쓸 수 없습니다. {{above: {amount}}}와 같이 한계값을 쓰십시오."
  decrease_to_nothing: 물성은 100 % 이상 감소할 수 없습니다. 50 %와 같이 감소하는 비율을 쓰십시오.
  failed_when_new: 초기값({initial})이 이미 한계값({level})에 이르렀거나 넘었습니다. above와 below의 방향과 단위를 확인하십시오.
  method_for_other_data: "{method} 방법은 {kind} 데이터에 쓸 수 없습니다. 사용할 수 있는 방법: {methods}."
  option_of_other_method: "\"{key}\" 키는 {method} 방법에서 쓰이지 않습니다. 지우거나 method를 다음 가운데 하나로 지정하십시오: {methods}."
  option_for_other_data: "\"{key}\" 키는 {kind} 데이터에만 쓰입니다. 지우십시오."
  field_without_life: "{method} 방법은 수명을 산출하지 않아 현장 결과와 비교할 수 없습니다. field를 지우거나 측정값으로 넣으십시오."
  percentile_needs_scatter: >-
    {percentile:percentile} 수명에는 시편 간 산포를 다루는 방법({methods})이 필요하지만 "{name}"의 방법은 {method}입니다. 방법을 바꾸거나 이 물성에
    "percentile: B50"을 지정하십시오.
  stress_without_level: >-
    스트레스 "{stress}"의 사용 조건 수준이 없습니다. "service: {{stresses: {{{stress}: 35}}}}"와 같이 추가하십시오.
  unused_stress: >-
    스트레스 "{stress}"의 수준을 쓰는 물성이 없습니다. 물성의 stresses에 지정하거나 지우십시오. 온도는 service.temperature에 씁니다.
  qfd_row_length: 열은 {wanted}개인데 이 행의 가중치는 {given}개입니다. 열마다 하나씩 쓰십시오.
  dates_out_of_order: "\"{later}\" 날짜가 \"{earlier}\" 날짜보다 앞섭니다. 날짜를 확인하십시오."
  bad_logo: "\"{value}\": 읽을 수 있는 PNG 또는 JPEG 그림이 아닙니다. 로고를 이 형식으로 저장하십시오."
  no_templates: "\"{value}\" 폴더에 .html 또는 .css 파일이 없습니다. 바꾸려는 템플릿을 이 폴더에 복사하십시오."
starter:
  name: 시험 배합고무
  medium: 공기
