extends: plan.yaml
language: ko
title: 합성연료의 저장 안정성
material: {name: 합성연료 SF}
test:
  medium: 질소 충전 밀봉 용기
  data_from: 정근우 외(2018), "장기 저장연료의 열안정성 및 연료접촉 고무오링의 수명예측 연구", 표 1, 3
report:
  remarks: SF의 색도는 논문에 실려 있지 않아 시험용 연료 TSF-1의 색도를 관찰 항목으로 넣었습니다.
properties:
  viscosity: {label: −18 °C 동점도}
  colour: {label: TSF-1 세이볼트 색도}
