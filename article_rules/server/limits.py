"""How much a request may hold."""

import re
import unicodedata

from fastapi import HTTPException, Request

from article_rules.documents.document import Document

MOST_CHARACTERS = 100_000
MOST_BYTES = 2_000_000
"""Room for the longest text with every character escaped, which takes up to 12 bytes."""
MOST_FILE_BYTES = 20_000_000
"""Most of a large file is its pictures. Its prose is limited like a text."""
MOST_UPLOAD_BYTES = MOST_FILE_BYTES * 4 // 3 + MOST_BYTES
"""Room for the largest file in Base64, and the changes to make in it."""
MOST_ACCENTS = 100
"""On one letter. Normalising them takes quadratic time, during which no other thread runs."""

# The soft hyphen is dropped before normalising, and the half-width sound marks become accents.
_LIKE_ACCENTS = "\u00ad\uff9e\uff9f"
_FILE_CURE = 'Split the file, or use the command "articles check".'


async def bounded_body(request: Request, most: int = MOST_BYTES) -> bytes:
    """Stops reading at the limit, whether or not the client has stated a length."""
    too_large = HTTPException(
        413, f"The request is larger than {most:,} bytes. Send the text in parts."
    )
    # The HTTP parser has already refused a length that is not a number.
    if int(request.headers.get("content-length", 0)) > most:
        raise too_large
    body = bytearray()
    async for chunk in request.stream():
        body += chunk
        if len(body) > most:
            raise too_large
    return bytes(body)


def check_text(text: str) -> None:
    if len(text) > MOST_CHARACTERS:
        raise HTTPException(
            413,
            f"The text has {len(text):,} characters, and the limit is {MOST_CHARACTERS:,}."
            " Send it in parts.",
        )
    _check_accents(text)


def check_file(size: int, name: str) -> None:
    if size > MOST_FILE_BYTES:
        raise HTTPException(
            413, f"{name} is larger than the limit of {MOST_FILE_BYTES / 1e6:g} MB. {_FILE_CURE}"
        )


def check_prose(document: Document) -> None:
    text = "\n".join(prose.text for prose in document.prose)
    if len(text) > MOST_CHARACTERS:
        count = f"Its prose has {len(text):,} characters, and the limit is {MOST_CHARACTERS:,}."
        raise HTTPException(413, f"{count} {_FILE_CURE}")
    _check_accents(text)


def _check_accents(text: str) -> None:
    accents = "".join(each for each in set(text) if unicodedata.category(each) in ("Mn", "Mc"))
    if accents and re.search(f"[{accents}{_LIKE_ACCENTS}]{{{MOST_ACCENTS + 1}}}", text):
        raise HTTPException(400, f"A letter has more than {MOST_ACCENTS} accents. Remove them.")
