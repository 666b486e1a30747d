web:
  form:
    only_oven: 시험온도
    only_oven_hint: 온도 열이 없는 시트에 씁니다. 모든 행을 이 온도에서 노화한 것으로 봅니다.
    index: 내열온도지수 요구
    index_hint: 케이블과 절연재 계약에서 씁니다. 요구 수명이 없으면 사용 온도는 비워 두어도 됩니다.
    assumed_shape: 가정한 와이블 형상모수
    assumed_shape_hint: 고장이 없거나 적은 입증시험에 씁니다. 계약서의 값을 입력하십시오.
  role:
    lot: 로트
    medium: 매질(합부 판정 시험)
problem:
  form:
    acceptance_shows_no_life: 합부 판정 시험은 수명을 입증하지 않습니다. 이 칸을 비우십시오.
