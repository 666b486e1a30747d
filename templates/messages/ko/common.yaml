language_name: 한국어
unit:
  years: {one: "{n}년", many: "{n}년", name: 년}
  months: {one: "{n}개월", many: "{n}개월", name: 개월}
  days: {one: "{n}일", many: "{n}일", name: 일}
  hours: {one: "{n}시간", many: "{n}시간", name: 시간}
  minutes: {one: "{n}분", many: "{n}분", name: 분}
  retained: "% 유지율"
  unbounded: 한계 없음
  at_least: "{life} 이상"
  beyond: "{time_h:duration} 초과"
date:
  format: "{year}년 {month} {day}일"
  month: {1: 1월, 2: 2월, 3: 3월, 4: 4월, 5: 5월, 6: 6월, 7: 7월, 8: 8월, 9: 9월, 10: 10월, 11: 11월, 12: 12월}
property:
  tensile_strength: 인장강도
  elongation: 신장률
  hardness: 경도
  compression_set: 압축영구줄음률
  abrasion_resistance: 내마모도
  tear_strength: 인열강도
  modulus: 모듈러스
  sealing_force: 밀봉력
  heat_of_combustion: 총발열량
  viscosity: 점도
  colour: 색도
  stabiliser: 안정제 함량
  strength: 강도
verdict:
  pass: 적합
  inconclusive: 판정 보류
  fail: 부적합
  none: 판정 없음
  monitored: 관찰
severity:
  note: 참고
  warning: 주의
  blocking: 판정 불가 사유
method:
  degradation_path: 열화경로 모형
  arrhenius: 아레니우스 직선
  first_order: 1차 반응속도
  power_law: 거듭제곱 모형
  superposition: 시간-온도 중첩
  life_distribution: 수명분포
  stability: 안정성 평가
  monitoring: 관찰 항목
basis:
  first_hand: 규격 원문 확인
  second_hand: 간접 인용
  unconfirmed: 미확인, 참고용
