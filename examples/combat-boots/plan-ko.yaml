extends: plan.yaml
language: ko
title: 전투화용 고무의 수명 예측
material: {name: 전투화용 고무}
test:
  medium: 공기
  specimen: KS M 6518 아령형 3호, 두께 2 mm. 내마모도는 6 mm 판상 시험편(KS M 6625)
  data_from: 유건성, 이남례, 여용현, 이범철(2015), "전투화용 고무의 수명 예측", 표 3
report:
  remarks: 노화 전 내마모도는 논문에 없으며 표 4와 표 5에서 역산하면 1,074 %입니다. 요구 수명은 논문에 언급된 군복무기간 2년입니다.
