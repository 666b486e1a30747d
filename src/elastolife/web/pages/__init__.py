"""The pages. Each works with plain links and forms."""
