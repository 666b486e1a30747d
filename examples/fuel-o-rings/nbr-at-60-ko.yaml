extends: nbr-ko.yaml
title: 연료에 침적한 NBR 오링의 수명 예측(줄음률 60 % 기준)
properties:
  compression_set:
    criterion: fuel-seal-fkm
