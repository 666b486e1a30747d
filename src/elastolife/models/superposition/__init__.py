"""Time-temperature superposition: the ovens' curves slid along ln t onto one master curve.

`master.fit_master` fits the curve, and `model.superpose` gives its life with bounds by resampling.
"""
