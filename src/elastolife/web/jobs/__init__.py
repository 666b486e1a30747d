"""What the workers do. The web process imports these modules too, so each function imports its own stage."""
