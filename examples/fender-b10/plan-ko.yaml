extends: plan.yaml
language: ko
title: 고무 방현재의 B10 수명(모의 데이터)
material: {name: 고무 방현재 배합고무}
test:
  medium: 공기
  specimen: 시험온도마다 5개
report:
  remarks: >-
    이세희, 박준형, 김광섭, "고무 방현재의 사용 수명 예측"은 20 °C의 B10 수명 하한을 11년으로 제시하지만
    시편별 데이터는 싣지 않아 그 시험 설계에 따라 모의 생성하였습니다. 논문의 가속계수는 하한값의 비이고,
    이 보고서의 가속계수는 추정값의 비입니다.
