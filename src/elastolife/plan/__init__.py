"""Reads a YAML plan: validates it, fills in its defaults and gathers the files that it names."""
