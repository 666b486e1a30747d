extends: plan.yaml
language: ko
title: NBR 씰 배합고무의 열 노화 및 내유 시험 (모의 데이터)
material: {name: 모의 씰 배합고무}
test: {specimen: "아령형 및 원판형, 2 mm 시트"}
properties:
  volume: {label: 부피}
