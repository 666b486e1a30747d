extends: plan.yaml
language: ko
title: 폴리우레탄의 습열 노화 수명 평가 (모의 데이터)
material: {name: 모의 폴리에스터 우레탄}
