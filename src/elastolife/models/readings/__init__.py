"""What every fit through all the readings of a test needs, whatever its curve.

`prepared` settles which readings share an error, and `cells` reduces them to means. The other modules
estimate the variances, and test a fit for lack of fit and for a bend. `paths` and `superposition` build
on this package.
"""
