"""Internal. YAML in, a validated plan and the bundle of its files out."""
