"""Plans a test that has not been run, and advises how to settle one that was inconclusive."""
