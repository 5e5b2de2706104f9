"""Standard output and error, and keeping users' text from acting on the terminal."""

import re
import sys

from article_rules.cli.streams import OutputError, send
from article_rules.errors import ArticlesError

BAD_INPUT = 2
"""The exit status after an error that the user can mend."""

# Control characters, overrides of the writing direction, and halves of surrogate pairs.
_ACTIVE = re.compile("[\0-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff]")


def harmless(text: str) -> str:
    """`text` with a visible sign in place of each control character but tab and line feed."""
    return _ACTIVE.sub("\ufffd", text.replace("\r\n", "\n"))


def one_line(text: str) -> str:
    """As `harmless`, for a file's name or a message: nothing in it can begin another line."""
    return _ACTIVE.sub("\ufffd", re.sub("[\t\n\u2028\u2029]", "\ufffd", text))


def report(error: ArticlesError | OutputError) -> None:
    print(f"articles: {one_line(str(error))}", file=sys.stderr)


def write(output: str | bytes) -> None:
    if isinstance(output, str):
        print(output, end="", flush=True)
    else:
        send(sys.stdout, output)
