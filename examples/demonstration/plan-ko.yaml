extends: plan.yaml
language: ko
title: B10 수명 5년의 무고장 입증시험 (모의 데이터)
material: {name: 모의 도어 씰}
properties:
  seal: {label: 씰}
