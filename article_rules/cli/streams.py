"""The standard streams, whatever their encoding, and whether full, closed or missing."""

import codecs
import errno
import os
import re
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, redirect_stderr, redirect_stdout, suppress
from typing import Any, TextIO, cast

_JAPANESE = re.compile("[\u3040-\u30ff\u4e00-\u9fff]")
_STAND_INS = {
    "→": "->", "…": "...", "–": "-", "—": "--", "−": "-", "‘": "'", "’": "'", "“": '"', "”": '"',
    "²": "2", "β": "beta", "±": "+/-", "×": "x", "·": "-", "\u00a0": " ", "\ufffd": "?",
}  # fmt: skip
_SPELT = "articles-spelt"


class OutputError(Exception):
    """No `ArticlesError`, since after one of those a run goes on to the next file."""


@contextmanager
def guarded_streams() -> Iterator[None]:
    """In the block, this holds for all that is printed, by Typer and Rich too."""
    codecs.register_error(_SPELT, _spelt)
    with ExitStack() as stack:
        for name, mode in (("stdin", "r"), ("stdout", "w"), ("stderr", "w")):
            if getattr(sys, name) is None:
                # Opened the wrong way round, it fails at its first use as the closed one would.
                number = os.open(os.devnull, os.O_WRONLY if mode == "r" else os.O_RDONLY)
                setattr(sys, name, os.fdopen(number, mode, encoding="utf-8"))
        stack.enter_context(redirect_stdout(cast(TextIO, _Output(sys.stdout))))
        stack.enter_context(redirect_stderr(cast(TextIO, _Messages(sys.stderr))))
        yield


def send(stream: TextIO, data: bytes) -> None:
    try:
        # An unbuffered stream may take only a part.
        while data:
            data = data[stream.buffer.write(data) :]
        stream.buffer.flush()
    except OSError as error:
        # Python would try what is left in the buffer again at exit, and print that failure.
        with suppress(OSError), open(os.devnull, "wb") as nowhere:  # noqa: PTH123
            os.dup2(nowhere.fileno(), stream.fileno())
        # Windows calls a pipe without a reader an invalid argument.
        if error.errno == errno.EPIPE or (error.errno == errno.EINVAL and sys.platform == "win32"):
            raise BrokenPipeError(errno.EPIPE, error.strerror) from error
        cause = "it is closed" if error.errno == errno.EBADF else error.strerror
        raise OutputError(
            f"Cannot write to standard output: {cause}. Send it somewhere else."
        ) from error


class _Output:
    """Keeps the stream's encoding, which its reader expects, unless Japanese would be lost."""

    def __init__(self, stream: TextIO) -> None:
        self._stream = stream
        self.encoding = stream.encoding
        self._encoder = codecs.getincrementalencoder(self.encoding)(_SPELT)
        # While all has been ASCII, a change to UTF-8 leaves the whole output in one encoding.
        self._may_change = not ("あ".encode(self.encoding, "ignore") or stream.isatty())

    def write(self, text: str) -> int:
        if not isinstance(text, str):  # Typer tries bytes, which some encoders would take
            raise TypeError("write() takes a str")
        if self._may_change and _JAPANESE.search(text):
            self.encoding = "utf-8"
            self._encoder = codecs.getincrementalencoder(self.encoding)(_SPELT)
        data = self._encoder.encode(text)
        self._may_change &= data.isascii()
        self._send(data)
        return len(text)

    def _send(self, data: bytes) -> None:
        send(self._stream, data)

    def __getattr__(self, name: str) -> Any:
        return getattr(self._stream, name)


class _Messages(_Output):
    """A message that cannot be shown is no reason to stop the work."""

    def _send(self, data: bytes) -> None:
        with suppress(OutputError, BrokenPipeError):
            super()._send(data)


def _spelt(error: UnicodeError) -> tuple[str, int]:
    """Signs in ASCII, and any other character by its number."""
    assert isinstance(error, UnicodeEncodeError)
    lacking = error.object[error.start : error.end]
    return "".join(_STAND_INS.get(each) or ascii(each)[1:-1] for each in lacking), error.end
