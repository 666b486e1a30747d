extends: contract.yaml
language: ko
material: {name: 함체 개스킷}
test: {medium: 공기, specimen: "아령형, 2 mm"}
