"""The margin note, as Markdown or as plain text."""

import re
from collections.abc import Iterable

from lsprotocol.types import MarkupContent, MarkupKind

from article_rules.documents.prose import OPAQUE
from article_rules.explain.margin_note import NoteRun, Remark, Tone

_BLANKS = re.compile(r"[\s\x00-\x1f\x7f-\x9f]+")
# Some editors show the backslashes, so only what could be taken for markup gets one.
_MARKUP = re.compile(r"[\\`*_\[\]<>~|$@]|&(?=#?\w+;)|:(?=//)|(?<=www)\.", re.IGNORECASE)
_BLOCK_OPENING = re.compile(r"^(?:\d+(?=[.)](?!\S))|(?=[-+#]))")
_BOLD = (Tone.ADVICE, Tone.PHRASE)


def hover_text(remarks: Iterable[Remark], markdown: bool) -> MarkupContent:
    text, listing = "", False
    for remark in remarks:
        text += "\n" if listing and remark.example else "\n\n"
        text += "- " * remark.example + (_in_markdown if markdown else _in_plain_text)(remark)
        listing = remark.example
    return MarkupContent(MarkupKind.Markdown if markdown else MarkupKind.PlainText, text.lstrip())


def one_line(text: str) -> str:
    return _BLANKS.sub(" ", text.replace(OPAQUE, "…")).strip()


def _in_markdown(remark: Remark) -> str:
    return _BLOCK_OPENING.sub(r"\g<0>\\", one_line("".join(map(_escaped, remark.runs))))


def _in_plain_text(remark: Remark) -> str:
    return one_line("".join(run.bracketed for run in remark.runs))


def _escaped(run: NoteRun) -> str:
    text = _MARKUP.sub(r"\\\g<0>", run.text)
    return f"**{text}**" if run.tone in _BOLD and text.strip() else text
