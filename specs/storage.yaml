# Storage periods of ISO 2230, second-hand. A report prints them for context; no verdict rests on them.
groups:
  - {years: 5, extension: 2, polymers: [NR, IR, BR, SBR, AU, EU]}
  - {years: 7, extension: 3, polymers: [NBR, HNBR, CR, IIR, ACM, ECO]}
  - {years: 10, extension: 5, polymers: [EPDM, FKM, FFKM, VMQ, FVMQ, CSM]}
