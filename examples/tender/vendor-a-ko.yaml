extends: vendor-a.yaml
language: ko
title: A사 함체 개스킷의 수명 예측(모의 데이터)
material: {name: 함체 개스킷, vendor: A사, price: 5200 원}
test: {medium: 공기, specimen: "아령형, 2 mm"}
