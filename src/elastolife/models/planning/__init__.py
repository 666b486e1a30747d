"""What a test that has not been run would show: each method as a linear model, simulated in bulk."""
