"""Degradation paths: one curve of a named shape through every reading, with time scaled by Arrhenius.

`model.compare_paths` fits the shapes of `shapes.PATHS`, and `model.choose` turns the best into a life.
"""
