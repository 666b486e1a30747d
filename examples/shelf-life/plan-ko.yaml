extends: plan.yaml
language: ko
title: 고무마개의 실시간 저장수명 시험 (모의 데이터)
material: {name: 모의 고무마개}
