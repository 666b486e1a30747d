extends: plan.yaml
language: ko
title: EPDM 도어 실의 열노화 시험(예제)
material: {name: 도어 실 배합고무}
test: {medium: 공기, specimen: "아령형, 두께 2 mm"}
