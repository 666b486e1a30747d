"""A delivered lot against the study that qualified its material, and the test proposed for it."""
