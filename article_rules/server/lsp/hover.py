"""The margin note, as Markdown or as plain text."""

import re
from collections.abc import Iterable

from lsprotocol.types import MarkupContent, MarkupKind

from article_rules.documents.prose import OPAQUE
from article_rules.explain.margin_note import Remark, Run, Tone

_BLANKS = re.compile(r"[\s\x00-\x1f\x7f-\x9f]+")
# Some editors show the backslashes, so only what could be taken for markup gets one.
_MARKUP = re.compile(
    r"[\\`*_\[\]<>~|$@]|&(?=#?\w+;)|:(?=//)|(?<=www)\.|^\s*[-+#=]|^\s*\d+[.)](?!\S)", re.IGNORECASE
)
_BOLD = (Tone.ADVICE, Tone.PHRASE)


def hover_text(remarks: Iterable[Remark], markdown: bool) -> MarkupContent:
    text, listing = "", False
    for remark in remarks:
        runs = map(_in_markdown, remark.runs) if markdown else (r.bracketed for r in remark.runs)
        text += "\n" if listing and remark.example else "\n\n"
        text += "- " * remark.example + one_line("".join(runs))
        listing = remark.example
    return MarkupContent(MarkupKind.Markdown if markdown else MarkupKind.PlainText, text.lstrip())


def one_line(text: str) -> str:
    return _BLANKS.sub(" ", text.replace(OPAQUE, "…")).strip()


def _in_markdown(run: Run) -> str:
    text = _MARKUP.sub(lambda found: f"{found[0][:-1]}\\{found[0][-1]}", _BLANKS.sub(" ", run.text))
    return f"**{text}**" if run.tone in _BOLD and text.strip() else text
