"""Degradation paths: one curve through every reading, with time scaled by Arrhenius."""
