correction: {}
