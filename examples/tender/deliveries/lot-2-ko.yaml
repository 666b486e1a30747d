extends: lot-2.yaml
language: ko
title: 함체 개스킷 수입검사(모의 데이터)
material: {name: 함체 개스킷, vendor: A사}
test: {medium: 공기, specimen: "아령형, 2 mm"}
