"""Makes the next revision of a study, and says how two differ. It reads sheets, so only workers import it."""
