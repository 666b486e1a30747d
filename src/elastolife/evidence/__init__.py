"""Makes a PDF into evidence: embeds its inputs, seals and signs it, and verifies one that comes back."""
