"""pyHanko's reader of PDFs, made quick enough for a tagged report."""

import io
from typing import Any

from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.reader import PdfFileReader


class SignatureReader(PdfFileReader):
    """pyHanko reads an object stream's index again for each member, and a report has thousands of tags."""

    def __init__(self, content: bytes) -> None:
        self._members: dict[int, tuple[bytes, dict[int, int]]] = {}
        # Strict reading would refuse what Poppler appends.
        super().__init__(io.BytesIO(content), strict=False)

    def _get_object_from_stream(self, idnum: int, stmnum: int, idx: int) -> Any:
        if stmnum not in self._members:
            stream: Any = generic.Reference(stmnum, 0, self).get_object()
            data, first = stream.data, stream["/First"]
            index = [int(word) for word in data[:first].split()]
            starts = {number: first + start for number, start in zip(index[::2], index[1::2], strict=True)}
            self._members[stmnum] = data + b"\n", starts
        data, starts = self._members[stmnum]
        body = io.BytesIO(data)
        body.seek(starts[idnum])
        return generic.read_object(body, generic.Reference(idnum, 0, self))
