web:
  form:
    only_oven: Oven temperature
    only_oven_hint: For a sheet with no column of temperatures. All its rows were aged at this one.
    index: Require a thermal index
    index_hint: As cable and insulation contracts do. With no required life, the service temperature may be left blank.
    assumed_shape: Assumed Weibull shape
    assumed_shape_hint: For a demonstration test with few failures or none. Take it from the contract.
  role:
    lot: Lot
    medium: Medium, in an acceptance test
problem:
  form:
    acceptance_shows_no_life: An acceptance test shows no life. Clear this field.
