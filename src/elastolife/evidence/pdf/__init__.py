"""A stranger's PDF: read with limits, held against its seals, and compared with one of our own."""
