"""Internal. An assessment becomes figures, then HTML, then a PDF."""
