"""Internal. A plan, its tables and the fitted models become one frozen assessment."""
