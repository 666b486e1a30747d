extends: vendor-b.yaml
language: ko
title: B사 함체 개스킷의 수명 예측(모의 데이터)
material: {name: 함체 개스킷, vendor: B사, price: 2900 원}
test: {medium: 공기, specimen: "아령형, 2 mm"}
