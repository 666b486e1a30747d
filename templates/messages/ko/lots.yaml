lots:
  label: 로트
  pool: "{lots} 통합"
  finding: "로트 {lots}: {text}"
  said:
    no_life: "로트 {count}개를 통합하지 않았으며, 수명을 산출할 수 없는 로트가 있어 전체의 수명도 산출할 수 없습니다: {deciding}."
    pooled: >-
      이 결과는 로트 {count}개에 대한 것입니다. 로트 간 차이가 없어({p_value:p=}, {level} 초과 시 통합) 통합했습니다.
    worst: >-
      이 결과는 로트 {count}개에 대한 것입니다. 로트를 통합할 수 없어({p_value:p=}, {level} 초과 시 통합) 가장 나쁜 로트로 판정했습니다: {deciding}.
    worst_pool: >-
      이 결과는 로트 {count}개에 대한 것입니다. 전체를 통합할 수 없어({p_value:p=}, {level} 초과 시 통합) 서로 차이가 없는 가장 나쁜 로트들로 판정했습니다:
      {deciding}.
    apart: "이 결과는 로트 {count}개에 대한 것입니다. 로트마다 따로 평가하고 가장 나쁜 로트로 판정했습니다: {deciding}."
    confounded: 따로 평가할 수 있는 로트가 없어 로트 {count}개를 통합했습니다.
  caption:
    table: "{label}: 로트별 결과(굵은 글씨는 판정에 쓴 로트)"
    lives: 로트별 수명.
    oven: "{oven_c:temp}에서의 로트별 평균."
finding:
  lots_differ: >-
    로트 간에 차이가 있어({p_value:p=}) 가장 나쁜 로트({lots})의 결과를 썼습니다. 다른 로트는 이보다 더 나쁠 수도 있으므로 차이의 원인을 조사하십시오.
  lots_confounded:
    ovens: >-
      온도마다 서로 다른 로트를 써서 로트의 차이와 온도의 영향을 구별할 수 없으며, 수명이 크게 틀릴 수 있습니다. 같은 로트의 시편을 모든 온도에 넣으십시오.
    times: >-
      로트마다 한 시점에서만 측정해 로트의 차이와 노화를 구별할 수 없으며, 수명이 크게 틀릴 수 있습니다. 같은 로트를 여러 시점에서 측정하십시오.
  lot_borrows_slope: >-
    다음 로트는 시험한 온도가 적어 따로 적합할 수 없습니다: {lots}. 노화 속도는 로트별로 구하되 곡선과 활성화 에너지는 전체 로트의 것을 썼습니다. 모든 로트를 모든 온도에서 시험하십시오.
problem:
  too_many_lots: >-
    데이터에 로트가 {count}개 있으나 최대 {most}개까지 평가할 수 있습니다. 로트 열이 시편 번호가 아닌지 확인하거나 "where"로 나누십시오.
