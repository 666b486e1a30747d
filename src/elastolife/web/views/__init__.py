"""The parts of a study's pages that need its data or its statistics. Only workers import it."""
