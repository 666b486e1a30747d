"""The assured life of one property: the life that is left after allowing for real ovens and real rubber.

`cases.assured_life` is the way in. `records` reads what each oven has shown from the rows, `life.assure`
applies the rule of `elastolife.models.assured` to that, and `basis.AssuredLife` explains the figure.
"""
