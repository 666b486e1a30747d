"""Plans a test that has not been run, and the further test that would settle an inconclusive one."""
