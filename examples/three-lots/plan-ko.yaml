extends: plan.yaml
language: ko
title: 개스킷 배합고무 3개 로트의 수명 평가 (모의 데이터)
material: {name: 모의 개스킷 배합고무}
