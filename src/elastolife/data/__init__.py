"""Internal. Sheets in, typed tables out. Every row remembers its file, sheet and row number."""
