"""Lays results out as documents: figures as SVG, pages as HTML, and the whole as PDF."""
