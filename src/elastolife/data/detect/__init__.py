"""Finds the tables in a grid of cells: where their headers stand, and which column plays which role."""
