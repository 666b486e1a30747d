"""Turns a file's bytes into a grid of cells, errors and formulas included. One reader a file format."""
