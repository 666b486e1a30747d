origin:
  title: 제목
  sheet: 시트 이름
  file: 파일 이름
  plan: 계획서
use:
  reading: 측정값
  condition: 노화 조건
  label: 구분
  unit: 단위
  header: 머리글
  title: 제목 또는 시험 정보
  repeated_header: 반복된 머리글
  notes: 주석
  summary: 통계량
  where: 계획서에서 선택하지 않은 행
  missing: 측정값 없음
  zero_count: 개수가 0인 행
  unaged_copy: 중복된 초기값
  derived: 다른 셀에서 계산된 값
  numbering: 행 번호
  date: 날짜
  constant: 모든 행에서 같은 값
  remark: 비고
  ignored: 계획서에서 무시한 항목
  cover: 측정값이 없는 시트
  unread: 평가하지 않은 측정값
  unexplained: 역할이 없는 셀
unread:
  sheet: "\"{name}\" 시트"
  file: "\"{name}\" 파일"
  columns: "\"{name}\""
  rows: "\"{name}\" 행"
  withheld: "{name:@?property}(첨부한 발췌본에서 제외)"
  withheld_other: 그 밖의 측정값(첨부한 발췌본에서 제외)
  in_file: "{file}의 {what}"
marks:
  row: "{row}행"
  value: "{row}행의 {value}"
  remark: "\"{text}\"({rows}행)"
hint:
  no_temperature: >-
    노화 온도는 "70 °C"와 같이 머리글, 제목, 시트 이름에 쓰거나 test.temperatures에 하나만 적어도 됩니다.
  no_time: >-
    노화 시간은 "168 h"와 같이 머리글에 쓰거나 "70℃×168h"와 같이 조건 열에 써도 됩니다. 단위가 없는 시편 코드이면 그 열을 temperature와 time
    모두에 지정하십시오.
  no_status: "모든 행이 고장이면 \"all_failed: true\"를 추가하십시오."
  maybe_status: >-
    "{header}" 열에는 두 가지 값이 있습니다. 고장과 관측중단의 구분이면 이 열을 지정하고 "status_codes:"로 각 값의 뜻을 적으십시오. 모든 행이 고장일 때에만
    "all_failed: true"를 추가하십시오.
  sheet_setting: "\"sheet: {value}\""
read:
  stated: "{origin:@origin}에서 읽은 {role:@role}: {value}."
  coded: 노화 조건은 {header} 열의 글에서 읽었습니다.
  from_dates: 시간은 투입 일시부터 인출 일시까지로 계산했습니다.
  joined: 조건이 서로 다른 표 {count}개를 합쳤습니다.
  unit_stated: "파일에 적힌 대로(\"{text}\") {role:@?role} 단위를 {unit} 단위로 읽었습니다."
  unaged_before: 노화 전 측정값을 초기값으로 사용했습니다.
  unaged_repeated: 행마다 되풀이된 초기값은 한 번만 사용했습니다.
  unaged_line: "{row:id}행에서 초기값을 읽었습니다."
  statistic_rows: "시편 번호 사이에 다음 낱말이 있는 행은 통계량으로 보아 건너뛰었습니다: {words}."
  specimens_found: "{header} 열의 각 이름이 한 온도에서 시간에 따라 이어지므로 시편으로 읽었습니다."
  ignored: "계획서에서 결과와 무관하다고 밝힌 항목: {names}."
  difference: 값은 노화 후 측정값에서 노화 전 측정값을 뺀 것입니다.
  percent_of_before: 값은 노화 전 측정값 대비 변화율(%)입니다.
  share_of_before: 값은 노화 전 측정값 대비 노화 후 측정값(%)입니다.
  displacement: 부피는 공기 중 질량에서 수중 질량을 빼어 구했습니다.
  monthly: 각 값은 해당 월 전체에 적용했습니다. 월평균에는 한낮의 고온이 빠져 있어 실제 노화는 조금 더 빠릅니다.
  year_first: 날짜는 연, 월, 일 순서로 읽었습니다.
finding:
  unexplained_column:
    status: >-
      "{name}" 열({groups})은 고장과 관측중단의 구분일 수 있으나 읽지 않았습니다. 맞으면 "columns: {{status: {header}}}"를 추가하고
      "status_codes:"로 각 값의 뜻을 적으십시오. 아니면 "ignore: [{header}]"를 추가하십시오.
    codes: >-
      "{name}" 열의 이름에 따라 측정값이 유의차 있는 집단으로 나뉘므로({groups}; {p_value:p=}) 한데 묶어 평가할 수 없습니다. 집단을 구분하는 열을 따로 두고
      "where:"로 한 집단을 선택하십시오.
    groups: >-
      "{name}" 열에 따라 측정값이 유의차 있는 집단으로 나뉘므로({groups}; {p_value:p=}) 한데 묶어 평가할 수 없습니다. "where: {{{header}:
      {first}}}"와 같이 한 집단을 선택하거나 "columns:"로 이 열의 역할을 지정하십시오. 같은 데이터가 맞으면 "ignore: [{header}]"를 추가하십시오.
    measured: >-
      측정값이 모형에 없는 "{name}" 열에 따라 달라집니다({p_value:p=}). 스트레스이면 "stresses:"와 "columns:"에 추가하고, 아니면 "where:"로 한
      수준을 선택하십시오. 제품 고유의 산포이면 "ignore: [{header}]"를 추가하십시오.
    names: >-
      시편 코드, 시트, 파일의 이름에 따라 측정값이 유의차 있는 집단으로 나뉘므로({groups}; {p_value:p=}) 한데 묶어 평가할 수 없습니다. "sheet:"로 한 집단의
      시트만 지정하거나, 구분 열을 두고 "where:"로 선택하십시오.
    censoring: >-
      "{name}" 열에 따르면 일부 값은 측정값이 아닌 한계값입니다({groups}). 이런 값을 쓸 수 있는 방법이 없으며, 제외하면 수명이 치우칩니다. 고장판정 기준에 도달한
      시간을 lifetimes로 입력하십시오. 모두 정확한 측정값이면 "ignore: [{header}]"를 추가하십시오.
  ignored_column: >-
    계획서는 "{name}" 열을 무시하지만 측정값은 이 열에 따라 달라집니다({groups}; {p_value:p=}). 결과는 이들을 합친 것이며 가장 나쁜 집단의 수명은 더 짧을 수
    있습니다.
  follows_the_oven:
    column: >-
      "{name}" 열이 노화 온도와 함께 바뀌어({groups}) 그 영향을 온도의 영향과 구별할 수 없습니다. 영향이 있다면 수명이 틀린 것이며, 없다면 "ignore:
      [{header}]"를 추가하십시오.
    names: >-
      노화 온도마다 시트나 시편 코드의 이름이 다르지만({groups}) 같은 재료, 같은 노화 방법으로 보고 평가했습니다. 맞는지 확인하십시오.
  step_test: >-
    계단 스트레스 시험입니다. 시편의 시간과 측정값이 한 온도에서 다음 온도로 이어집니다({ovens_c:temp}). 여기의 방법은 시편이 한 온도에 머물러야 하므로 수명을 산출하지
    않았습니다. 온도마다 별도의 시편을 노화시키십시오.
  unread_readings: >-
    데이터에 이 성적서에서 평가하지 않은 측정값이 있습니다: {names}. 판정은 이 값들과 무관합니다. 각각을 물성으로 추가하거나 "ignore:"에 적으십시오.
  struck_through: >-
    시트에서 취소선이 그어진 측정값을 사용했습니다(모두 {count}개): {rows}. 무효이면 "exclude"에 사유와 함께 적어 제외하십시오.
  remark: >-
    비고가 달린 측정값을 사용했습니다: {remarks}. 무효이면 "exclude"에 사유와 함께 적어 제외하십시오.
  unit_doubted:
    log: >-
      {file}의 온도에 단위가 없어 °C로 읽었으나 평균({mean_c:temp})이 기온으로는 너무 높습니다. °F라면 {converted_c:temp}입니다. "units:
      {{temperature: °F}}" 또는 "units: {{temperature: °C}}"로 지정하십시오.
    title: >-
      {role:@?role} 단위를 {unit} 단위로 읽었으나 시트에는 "{text}" 표기도 있습니다. 단위를 확인하여 열 머리글에 적으십시오.
  unaged_assumed: >-
    "{name}" 열은 노화 조건 열 바로 앞에 있고 값도 비슷하여 초기값으로 읽었습니다. 맞으면 머리글을 "초기값"으로 바꾸고, 아니면 "ignore:"에 적으십시오.
  unaged_unclear: >-
    {row:id}행("{text}")은 초기값일 수 있으나 이 물성의 값인지 분명하지 않아 사용하지 않았습니다. 그 행에 물성 이름을 쓰거나 시간이 0인 행으로 표에 넣으십시오.
  row_not_numbered: >-
    시편 번호 자리에 낱말이 있는 행을 통계량으로 보아 건너뛰었습니다: {words}({rows:id}행). 시편이면 번호를 매기십시오.
problem:
  same_conditions: >-
    시트 {sheets}에 같은 조건이 들어 있어(원자료와 요약, 또는 두 업체의 자료) 합치지 않았습니다. 계획서의 "file:" 옆에 다음 중 하나를 지정하십시오: {offers}.
  same_conditions_in_files: >-
    이 파일과 {other}에 같은 조건이 들어 있어 합치지 않았습니다. 노화 온도나 시간이 서로 다른 파일만 나열하십시오.
  parts_differ: >-
    합칠 표({names})의 측정값 단위나 형식이 서로 다릅니다. 통일하거나, 다른 데이터인 시트는 "ignore:"에 적으십시오.
  logs_overlap: 온도 기록의 기간이 겹치거나 종류가 다릅니다. "sheet:"나 파일 목록에 센서 하나의 기록만 남기십시오.
  title_against_sheet: 제목("{value}")과 시트 이름("{named}")의 조건이 다릅니다. 틀린 쪽을 고치십시오.
  units_in_titles: >-
    머리글에 {role:@?role} 단위가 없고 파일에는 여러 단위({units})가 적혀 있습니다. 맞는 단위를 머리글에 넣으십시오.
  several_units: 측정값의 단위가 여러 가지입니다({units}). 하나로 환산하십시오.
  no_condition: >-
    "{value}"에는 다른 행과 달리 노화 온도와 시간이 없습니다. "70℃×168h" 또는 "초기"와 같이 쓰십시오.
  out_before_in: 인출 일시("{out}")가 투입 일시("{start}")보다 앞섭니다. 둘 중 하나를 고치십시오.
  volume_from_mass: >-
    "{name}" 물성은 부피 변화인데 노화 전후 열에는 질량이 있습니다. 수중 질량을 추가하거나 물성 이름을 mass_change로 바꾸십시오.
  before_after_units: 노화 전후 측정값의 단위가 서로 다릅니다({units}). 단위를 통일하십시오.
  unaged_on_other_scale: >-
    노화 후 값은 변화율이나 유지율인데 초기값은 그렇지 않습니다. 측정값 자체를 쓰거나, 초기값 열을 "ignore:"에 적고 그 값을 "initial:"로 지정하십시오.
  status_against_interval: >-
    상태("{value}")만으로는 이 행의 시작과 끝이 무엇을 뜻하는지 알 수 없습니다. 고장이면 끝을 쓰고, 고장 나지 않았으면 끝을 비워 두십시오.
  not_separated: >-
    "{value}" 아래의 셀이 공백으로 구분되어 빈 셀을 알 수 없습니다. 쉼표, 세미콜론, 탭으로 구분하십시오.
grounds:
  label:
    ignored: 무시한 항목
  ignored: "계획서에서 결과와 무관하다고 밝힌 열이나 시트: {names}."
web:
  role:
    condition: 노화 조건
    date: 투입·인출 일시
    unit: 단위
    unaged: 초기값
  form:
    ignore: 결과와 무관한 열이나 시트
    ignore_hint: 쉼표로 구분합니다. 성적서에 표시됩니다.
    all_failed: 모든 행이 고장
    dates: 날짜 순서
