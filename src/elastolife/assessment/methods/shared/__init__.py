"""The fitting steps and figures that several methods have in common."""
