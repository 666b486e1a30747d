"""A stranger's PDF: held against its seals, and compared with one of our own."""
