"""A stranger's PDF: read with limits, and compared with one of our own."""
