"""Keeping users' text from acting on the terminal."""

import re

# Control characters, overrides of the writing direction, and halves of surrogate pairs.
_ACTIVE = re.compile("[\0-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff]")


def harmless(text: str) -> str:
    """`text` with a visible sign in place of each control character but tab and line feed."""
    return _ACTIVE.sub("\ufffd", text.replace("\r\n", "\n"))
