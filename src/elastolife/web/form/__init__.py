"""The form that turns sheets into a plan. It reads the sheets, so only workers import it."""
