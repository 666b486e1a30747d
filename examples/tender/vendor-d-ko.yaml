extends: vendor-d.yaml
language: ko
title: D사 함체 개스킷의 수명 예측(모의 데이터)
material: {name: 함체 개스킷, vendor: D사, price: 2700 원}
test: {medium: 공기, specimen: "아령형, 2 mm"}
properties:
  elongation:
    exclude: [{temperature: 115, reason: 사용온도와 차이가 너무 큽니다.}]
