extends: plan.yaml
language: ko
title: ISO 11346에 따른 3개 물성의 노화 시험 (모의 데이터)
material: {name: 모의 개스킷 배합고무}
test:
  medium: 공기
  specimen: 아령형, 두께 2 mm, 측정 시점마다 5개
