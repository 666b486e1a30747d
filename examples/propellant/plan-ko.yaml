extends: plan.yaml
language: ko
title: 복기 추진제의 안정제 감소 수명
material: {name: 니트로셀룰로스-니트로글리세린 추진제}
test:
  data_from: Hur, Choi, Mok(1979), "加速老化에 依한 高分子物質의 長期劣化 推定에 關한 硏究", 폴리머 3(6), 표 I(원자료는 Picard, Garman, 1965)
