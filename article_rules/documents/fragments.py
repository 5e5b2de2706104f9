"""Telling a heading, caption, cell or list item from a full sentence."""

import re
from enum import Enum, auto

_CLOSERS = " \t\r\n\"'”’»)]"
_STOPS = (".", "!", "?", "…", "。", "．", "！", "？")
_SUBJECT = re.compile(r"\W*(?:I|[Ww]e|[Yy]ou|[Hh]e|[Ss]he|[Ii]t|[Tt]hey|[Tt]here)[\s'’]+[a-z]")
_STOP_INSIDE = re.compile(r"[a-z\ufffc)]{2}[.!?]\s+[A-Z]|\ufffc\.\s+[A-Z]")
_VERB = re.compile(r"\b(?:is|are|was|were|has|have|had|can|will|shows?)\b")
_FEWEST_WORDS = 3


class Block(Enum):
    PARAGRAPH = auto()
    HEADING = auto()
    CAPTION = auto()
    ITEM = auto()  # of a list, or a table's cell
    LOOSE = auto()  # HTML text in no paragraph, such as a menu


def has_stop(text: str) -> bool:
    return text.rstrip(_CLOSERS).endswith(_STOPS)


def has_subject(text: str) -> bool:
    return _SUBJECT.match(text) is not None


def is_sentence(text: str) -> bool:
    """Judged by its looks alone, since files are read before any word is tagged."""
    if has_subject(text) or _STOP_INSIDE.search(text):
        return True
    return has_stop(text) and len(text.split(None, _FEWEST_WORDS)) >= _FEWEST_WORDS


def fragment_length(text: str, block: Block) -> int:
    """How much of a block's beginning may go without articles."""
    if block is Block.PARAGRAPH:
        return 0
    if block is Block.CAPTION:
        # A caption opens with a title, full stop or not, and may go on in sentences.
        stop = _STOP_INSIDE.search(text)
        title = text[: stop.end() - 1] if stop else text
        return 0 if has_subject(title) or _VERB.search(title) else len(title)
    if block is Block.HEADING and not has_stop(text):
        return len(text)
    return 0 if is_sentence(text) else len(text)
