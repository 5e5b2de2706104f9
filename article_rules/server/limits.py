"""How much a request may hold."""

import re
import unicodedata

from fastapi import HTTPException, Request

MOST_CHARACTERS = 100_000
MOST_BYTES = 2_000_000
"""Room for the longest text with every character escaped, which takes up to 12 bytes."""
MOST_ACCENTS = 100
"""On one letter. Normalising them takes quadratic time, during which no other thread runs."""

# The soft hyphen is dropped before normalising, and the half-width sound marks become accents.
_LIKE_ACCENTS = "\u00ad\uff9e\uff9f"


async def bounded_body(request: Request) -> bytes:
    """Stops reading at the limit, whether or not the client has stated a length."""
    too_large = HTTPException(
        413, f"The request is larger than {MOST_BYTES:,} bytes. Send the text in parts."
    )
    # The HTTP parser has already refused a length that is not a number.
    if int(request.headers.get("content-length", 0)) > MOST_BYTES:
        raise too_large
    body = bytearray()
    async for chunk in request.stream():
        body += chunk
        if len(body) > MOST_BYTES:
            raise too_large
    return bytes(body)


def check_text(text: str) -> None:
    if len(text) > MOST_CHARACTERS:
        raise HTTPException(
            413,
            f"The text has {len(text):,} characters, and the limit is {MOST_CHARACTERS:,}."
            " Send it in parts.",
        )
    accents = "".join(each for each in set(text) if unicodedata.category(each) in ("Mn", "Mc"))
    if accents and re.search(f"[{accents}{_LIKE_ACCENTS}]{{{MOST_ACCENTS + 1}}}", text):
        raise HTTPException(400, f"A letter has more than {MOST_ACCENTS} accents. Remove them.")
