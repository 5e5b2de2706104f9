"""What the readers of office files make of their XML: paragraphs, in stretches."""

import re
from dataclasses import dataclass, replace

from article_rules.documents.fragments import Block, fragment_length, has_stop
from article_rules.documents.office.archive import Element
from article_rules.documents.prose import OPAQUE
from article_rules.documents.spans import Span, code_span

_LABEL = re.compile(rf"(?:[A-Za-z]{{1,12}}\.?\s?[\d{OPAQUE}][\d{OPAQUE}.:-]*\s*)?")  # Figure 2.
_LONGEST_HEADING = 120
_LONGEST_CODE = 100


@dataclass(frozen=True, slots=True)
class Look:
    """The formatting of editable text."""

    properties: Element | None  # what the format's writer needs to give it to new text
    emphasis: int  # in how many ways it stands out
    bold: bool
    stressed: bool  # bold or italic


@dataclass(frozen=True, slots=True)
class Stretch:
    start: int  # in the paragraph's text
    text: str
    node: Element
    look: Look | None  # None if it cannot be edited
    link: Element | None
    span: Span | None


@dataclass(frozen=True, slots=True)
class Paragraph:
    part: str
    text: str
    stretches: list[Stretch]
    fragment: int  # how much of its beginning may go without articles
    runs_on: bool = False  # its end is a tracked deletion
    aside: bool = False  # it can hold no comment, as in Word's notes and text boxes
    host: Element | None = None  # the run of the body that takes its comments instead
    copies: tuple["Paragraph", ...] = ()  # Word saves a text box again for older programs


class Stretches:
    """Collects those of one paragraph."""

    def __init__(self) -> None:
        self.all: list[Stretch] = []
        self.link: Element | None = None
        self._code = ""

    @property
    def text(self) -> str:
        return "".join(stretch.text for stretch in self.all)

    def add(
        self, text: str, node: Element, look: Look | None = None, span: Span | None = None
    ) -> None:
        self._code = ""
        last = self.all[-1] if self.all else None
        if text and not (last and text == last.text == OPAQUE):
            start = last.start + len(last.text) if last else 0
            self.all.append(Stretch(start, text, node, look, self.link, span))

    def add_code(self, text: str, node: Element) -> None:
        """Its outer blanks still part it from the words around."""
        if text[0].isspace():
            self.add(" ", node)
        if not (code := text.strip()):
            return
        if self.all and self.all[-1].text == OPAQUE and self._code:
            self._code = (self._code + code)[:_LONGEST_CODE]  # it goes on in another run
            self.all[-1] = replace(self.all[-1], span=code_span(self._code))
        else:
            self.add(OPAQUE, node, span=code_span(code))
            self._code = code
        if text[-1].isspace():
            self.add(" ", node)

    def fragment(self, block: Block) -> int:
        """How much of the paragraph's beginning may go without articles."""
        text = self.text
        if block is Block.PARAGRAPH and self._is_bold_line(text):
            block = Block.HEADING
        title = _LABEL.sub("", text, count=1) if block is Block.CAPTION else text
        return len(text) - len(title) + fragment_length(title, block)

    def _is_bold_line(self, text: str) -> bool:
        """A heading made by hand."""
        looks = (stretch.look for stretch in self.all if stretch.look and stretch.text.strip())
        short = len(text) <= _LONGEST_HEADING and not has_stop(text)
        return short and all(look.bold for look in looks)
