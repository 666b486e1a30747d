"""Page 1 of a PDF as a picture, for a person to compare with another."""

import io

_LONGEST_SIDE_PX = 1400


def front_page_png(content: bytes) -> bytes:
    """With its annotations, as a viewer shows it. No script or form in it is run."""
    import pypdfium2

    document, out = pypdfium2.PdfDocument(content), io.BytesIO()
    try:
        page = document[0]
        page.render(scale=_LONGEST_SIDE_PX / max(page.get_size())).to_pil().save(out, "PNG")
    finally:
        document.close()
    return out.getvalue()
