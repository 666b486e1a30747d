"""Converts the cells of a detected table to a typed table in hours and °C, or names each bad cell."""
