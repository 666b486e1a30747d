extends: plan.yaml
language: ko
title: 탄성체 6종의 신장률 감소 예측값과 실측값
material: {name: 파나마 현지와 오븐에서 노화한 탄성체 6종}
test:
  medium: 공기
  data_from: Hur, Choi, Mok(1979), "加速老化에 依한 高分子物質의 長期劣化 推定에 關한 硏究", 폴리머 3(6), 표 II(원자료는 Bergstrom, 1977)
properties:
  nbr: {label: 니트릴-부타디엔}
  ir: {label: 합성 이소프렌}
  acm: {label: 에틸 아크릴레이트 공중합체}
