"""The charts, tables and pages of a comparison of vendors."""
