"""Life distributions fitted to censored failure times at several levels of stress.

`model.fit_candidates` fits every distribution, and `model.LifeDistribution` gives lives with bounds.
"""
