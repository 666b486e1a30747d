"""Time-temperature superposition: the ovens' curves slid along ln t onto one master curve."""
