"""Checks of a fit and its data that serve every method. Each gives findings; some limit the shown life."""
