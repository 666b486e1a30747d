"""The statistics: arrays go in and frozen fits come out. Nothing here reads a file or words a sentence.

Every fitted model answers `life.LifeModel`. The small models and the tools that all use are the modules of
this folder, and each large model has a folder. pyproject.toml gives the order in which they may import.
"""
