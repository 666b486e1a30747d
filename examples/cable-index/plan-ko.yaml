extends: plan.yaml
language: ko
title: 케이블 절연체의 내열온도지수 (모의 데이터)
material: {name: 모의 절연 배합물}
