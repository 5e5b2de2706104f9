"""Bytes to text, and back to the same bytes."""

import codecs
from dataclasses import dataclass

from article_rules.errors import ArticlesError

# UTF-32's little-endian mark begins with UTF-16's, so it is tried first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
_SAMPLE_BYTES = 4096


@dataclass(frozen=True, slots=True)
class Decoded:
    """A file's text, without its byte-order mark and with its line ends as they were."""

    text: str
    encoding: str
    mark: bytes

    def encode(self, text: str) -> bytes:
        """`text` as the file would hold it: `encode(self.text)` is the original bytes."""
        return self.mark + text.encode(self.encoding)


def decode(data: bytes, name: str, encoding: str | None = None) -> Decoded:
    mark, encoding = (b"", encoding) if encoding else _encoding(data)
    body = data[len(mark) :]
    try:
        text = body.decode(encoding)
    except UnicodeDecodeError as error:
        before = body[: error.start].decode(encoding)
        _refuse_binary(before, name)
        line = before.count("\n") + 1
        raise ArticlesError(
            f"{name}, line {line}: this is not {encoding.upper()} text. "
            "Save the file as plain text in UTF-8."
        ) from error
    _refuse_binary(text, name)
    return Decoded(text, encoding, mark)


def _encoding(data: bytes) -> tuple[bytes, str]:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return mark, encoding
    # English in UTF-16 without a mark has a zero in every other byte.
    sample = data[:_SAMPLE_BYTES]
    even, odd = sample[::2].count(0), sample[1::2].count(0)
    if max(even, odd) > len(sample) / 4:
        return b"", "utf-16-le" if odd > even else "utf-16-be"
    return b"", "utf-8"


def _refuse_binary(text: str, name: str) -> None:
    if "\0" in text:
        raise ArticlesError(f"{name} is a binary file. Save it as plain text in UTF-8.")
