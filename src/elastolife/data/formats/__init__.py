"""One reader a file format. Each gives the cells as they are, errors and formulas included."""
