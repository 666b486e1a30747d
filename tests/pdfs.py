"""Reading PDFs back with poppler, which shares no code with what wrote them."""

import subprocess


def pages_of(pdf):
    """The text of each page, with its white space folded."""
    run = subprocess.run(["pdftotext", "-layout", "-", "-"], input=pdf, capture_output=True, check=True)
    return [" ".join(page.split()) for page in run.stdout.decode().split("\f")[:-1]]


def fonts_of(pdf):
    run = subprocess.run(["pdffonts", "-"], input=pdf, capture_output=True, check=True)
    return {line.split()[0].partition("+")[2] for line in run.stdout.decode().splitlines()[2:]}
