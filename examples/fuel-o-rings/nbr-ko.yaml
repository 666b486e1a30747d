extends: nbr.yaml
language: ko
title: 연료에 침적한 NBR 오링의 수명 예측
material: {name: NBR 오링}
test:
  medium: 합성연료 SF
  specimen: 30 × 1.77 mm, 25 % 압축한 오링(KS M 6518), 3개의 평균
  data_from: 정근우 외(2018), "장기 저장연료의 열안정성 및 연료접촉 고무오링의 수명예측 연구", 표 4
