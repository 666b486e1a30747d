extends: vendor-c.yaml
language: ko
title: C사 함체 개스킷의 수명 예측(모의 데이터)
material: {name: 함체 개스킷, vendor: C사, price: 3600 원}
test: {medium: 공기, specimen: "아령형, 2 mm"}
