"""Whether a delivered lot ages like the one that was qualified, from one short test."""
