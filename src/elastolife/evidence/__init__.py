"""Internal. Reports as evidence: embedded inputs, signatures, verification and the archive."""
