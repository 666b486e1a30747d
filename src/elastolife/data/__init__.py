"""Reads a laboratory's data files into the typed tables of `tables.py`.

A file passes through `formats` (bytes to a grid of cells), `detect` (the grid to tables, headers and roles)
and `parse` (cells to numbers with units). `preview.py` and `excerpt.py` use all three.
"""
