"""Bytes to text, and back to the same bytes."""

import codecs
import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from article_rules.errors import ArticlesError, UndecodableError
from article_rules.files.decoding_legacy import legacy_encodings

# UTF-32's little-endian mark begins with UTF-16's, so it is tried first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
_SAMPLE_BYTES = 4096
# What people call Shift-JIS is Windows' superset of it.
_MEANT = {"shift_jis": "cp932", "utf-8-sig": "utf-8"}
_CONTROLS = bytes([*range(1, 8), *range(14, 26), *range(28, 32)])
_CURE = "Save the file as plain text in UTF-8."


@dataclass(frozen=True, slots=True)
class Decoded:
    """A file's text, without its byte-order mark and with its line ends as they were."""

    text: str
    encoding: str
    mark: bytes
    name: str
    codes: Mapping[str, Sequence[bytes]] = field(default_factory=dict)
    """For a character that has two codes in Shift-JIS, the one used at each occurrence."""

    def encode(self, text: str) -> bytes:
        """`text` as the file would hold it: `encode(self.text)` is the original bytes."""
        codes = {character: iter(used) for character, used in self.codes.items()}
        pieces = re.split(f"([{''.join(codes)}])", text) if codes else [text]
        try:
            return self.mark + b"".join(
                (piece in codes and next(codes[piece], b"")) or piece.encode(self.encoding)
                for piece in pieces
            )
        except UnicodeEncodeError as error:
            raise ArticlesError(
                f"{self.name}: {self.encoding.upper()} cannot hold the character "
                f"{error.object[error.start]!r} of the corrected text. Save the file in UTF-8."
            ) from error


def decode(data: bytes, name: str, encoding: str | None = None) -> Decoded:
    """`encoding` is the user's word for it. Without one it is told from the bytes."""
    mark, codec = _detected(data, name) if encoding is None else _named(data, name, encoding)
    body = data[len(mark) :]
    try:
        text = body.decode(codec)
    except UnicodeError as error:
        before = body[: getattr(error, "start", 0)]
        line = before.decode(codec if "utf" in codec else "latin-1", "replace").count("\n") + 1
        raise UndecodableError(
            f"{name}, line {line}: this is not {codec.upper()} text. {_CURE}"
        ) from error
    if "\0" in text:
        raise _binary(name)
    codes = _codes(body, text) if codec == "cp932" else {}
    decoded = Decoded(text, codec, mark, name, codes)
    if encoding is not None and decoded.encode(text) != data:
        raise ArticlesError(
            f"{name} could not be written back unchanged as {codec.upper()}. Save it in UTF-8."
        )
    return decoded


def _named(data: bytes, name: str, encoding: str) -> tuple[bytes, str]:
    try:
        "a".encode(encoding)  # lookup() alone would let through "zip" and "base64"
    except (LookupError, TypeError, ValueError) as error:
        raise ArticlesError(
            f"{name}: the encoding {encoding!r} is unknown. "
            "Give a name such as utf-8, utf-16, windows-1252 or shift-jis."
        ) from error
    codec = codecs.lookup(encoding).name
    codec = _MEANT.get(codec, codec)
    for mark, marked in _MARKS:
        if data.startswith(mark) and codec in (marked, marked[:6]):
            return mark, marked
    if codec in ("utf-16", "utf-32"):
        codec += "-be" if data[::2].count(0) > data[1::2].count(0) else "-le"
    return b"", codec


def _detected(data: bytes, name: str) -> tuple[bytes, str]:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return mark, encoding
    # English in UTF-16 without a mark has a zero in every other byte.
    sample = data[:_SAMPLE_BYTES]
    even, odd = sample[::2].count(0), sample[1::2].count(0)
    if abs(even - odd) > len(sample) / 4:
        return b"", "utf-16-le" if odd > even else "utf-16-be"
    if b"\0" in data:
        raise _binary(name)
    try:
        data.decode()
    except UnicodeDecodeError as error:
        return b"", _legacy(data, name, data.count(b"\n", 0, error.start) + 1)
    return b"", "utf-8"


def _legacy(data: bytes, name: str, line: int) -> str:
    if len(data) - len(data.translate(None, _CONTROLS)) > max(len(data) / 50, 1):
        raise _binary(name)
    match legacy_encodings(data):
        case [encoding]:
            return encoding
        case []:
            raise UndecodableError(
                f"{name}, line {line}: this is damaged UTF-8, or an unknown encoding. {_CURE}"
            )
    raise UndecodableError(f"{name}, line {line}: this could be Windows-1252 or Shift-JIS. {_CURE}")


def _codes(body: bytes, text: str) -> dict[str, list[bytes]]:
    if text.encode("cp932") == body:
        return {}
    used = defaultdict(list)
    for code in re.findall(rb"(?s)[\x81-\x9f\xe0-\xfc].", body):
        used[code.decode("cp932")].append(code)
    return {each: codes for each, codes in used.items() if set(codes) != {each.encode("cp932")}}


def _binary(name: str) -> ArticlesError:
    return UndecodableError(f"{name} is a binary file. {_CURE}")
