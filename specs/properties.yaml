# Properties that are known by name: to a standard's criteria, and as column headers in a sheet.
# Any other name works too. Case, spaces and punctuation do not matter.
tensile_strength:
  names: [tensile, tensile at break, tensile strength at break, ultimate tensile strength, TS, TSb, UTS, Zugfestigkeit, 인장강도]
elongation:
  unit: "%"
  names: [elongation at break, ultimate elongation, strain at break, elong, Eb, EAB, Bruchdehnung, Reißdehnung, allongement, 신장률, 신장율, 신율, 연신율, 파단신율, 파단신장률]
hardness:
  names: [Shore A, Shore hardness, IRHD, durometer, HS, Härte, dureté, 경도, 국제고무경도]
compression_set:
  unit: "%"
  initial: 0
  names: [comp set, CS, set, 압축영구줄음률, 압축영구줄음율, 압축영구줄임율, 압축영구줄임률, 압축영구변형, 압축영구변형률, 영구압축줄음률]
abrasion_resistance:
  names: [abrasion resistance ratio, 내마모도]
tear_strength:
  names: [tear resistance, 인열강도]
modulus:
  names: [모듈러스]
sealing_force:
  names: [밀봉력]
heat_of_combustion:
  names: [gross heat of combustion, 발열량, 총발열량]
viscosity:
  names: [kinematic viscosity, 점도, 동점도]
colour:
  names: [color, Saybolt colour, Saybolt color, 색도]
stabiliser:
  names: [stabilizer, stabiliser content, stabilizer content, 안정제, 안정제 함량]
strength:
  names: [강도]
