extends: plan.yaml
language: ko
title: 저온 오븐에서 1년간 노화한 케이블 시스 (모의 데이터)
material: {name: 모의 시스 배합고무}
test:
  medium: 공기
  specimen: 아령형, 두께 2 mm, 측정 시점마다 4개
