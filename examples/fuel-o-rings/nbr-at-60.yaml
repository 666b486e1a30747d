# The NBR O-ring on the FKM's criterion, so that all three are tested alike:
#
#   elastolife compare nbr-at-60.yaml fkm-1.yaml fkm-2.yaml -o comparison.pdf
extends: nbr.yaml
title: NBR O-ring in fuel, to 60 % set
properties:
  compression_set:
    criterion: fuel-seal-fkm
