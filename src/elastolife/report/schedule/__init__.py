"""The charts, tables and pages of a proposed test."""
