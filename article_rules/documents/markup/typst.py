"""Typst: its markup, and the content that is given to functions."""

import re
import sys
from collections.abc import Sequence
from dataclasses import replace

from article_rules.documents.fragments import Block, is_sentence
from article_rules.documents.lines import LINE_BREAK
from article_rules.documents.markup.source_map import Markup
from article_rules.documents.markup.transcript import Opening, Transcript
from article_rules.documents.markup.typst_syntax import STATEMENTS, Node, Syntax, parse
from article_rules.documents.prose import OPAQUE, TextContents
from article_rules.documents.spans import maths_span
from article_rules.files.decoding import Decoded
from article_rules.files.limits import MOST_DEPTH, check_depth

# What would open a block at the start of a line, empty the line, or pair delimiters differently.
_HAZARD = re.compile(
    r"(?<=[\s\[])(?:=+|[-+/]|\d+\.)(?![^\s/])|(?<=\s)\s|(?<=[*_])[^\w\s]|(?<=[^\w\s])[*_/]"
)
_SIGNS = {"~": "\xa0", "---": "—", "--": "–", "-?": "", "...": "…", "\\": "\n"}
_WRAPPERS = dict.fromkeys(("emph", "strong"), Markup.EMPHASIS) | dict.fromkeys(
    ("link", "text", "underline", "overline", "highlight", "smallcaps", "box"), Markup.LINK
)
_NOT_PROSE = ("raw", "sub", "super", "strike", "hide", "math", "cite", "ref")
_SPACING = {"h": " ", "linebreak": "\n", "footnote": "", "label": "", "metadata": ""}
_BLOCKS = {
    "heading": Block.HEADING,
    "title": Block.HEADING,
    "caption": Block.CAPTION,
    "abstract": Block.PARAGRAPH,
    "footnote": Block.PARAGRAPH,
}
_DISPLAYED = re.compile(r"figure|table|grid|list|enum|terms|heading|v|(?:page|par|col)break")
_PLACE_LABEL = re.compile(r"(?:fig|sec|ta?bl?|eq|ch|app|thm|lem|def|alg|lst)[a-z]*[:_-]")
_FONT = re.compile(r"\A(?:(?:cal|bb|bold|upright|italic|frak|sans|mono|hat|tilde|bar)\()+")
_RELATION = re.compile(r"\b(?=(?:in|subset|supset|approx|equiv)\b)")
_LINE_END = re.compile(r"[ \t]*+(?:<[\w:.-]++>[ \t]*+)?(?:[\r\n\]]|//|\Z)")
_FEWEST_WORDS = 3


def read_typst(decoded: Decoded, name: str) -> TextContents:
    transcript = Transcript(decoded, name)
    labels = set(re.findall(r"<([\w:.-]++)>", decoded.text))
    try:
        _Flow(transcript, labels, Block.PARAGRAPH).read_all(parse(decoded.text, name))
    except RecursionError:
        check_depth(MOST_DEPTH + 1, name)
    return transcript.document(_HAZARD)


class _Flow:
    """Reads the document, or content that is set apart from it, such as a footnote."""

    def __init__(self, transcript: Transcript, labels: set[str], block: Block) -> None:
        self._transcript, self._source, self._labels = transcript, transcript.source, labels
        self._usual = self._block = block
        self._column = 0
        self._items: list[int] = []  # the columns of the open items' markers
        self._in_term = False
        self._emphases: dict[str, Opening] = {}
        self._waiting: list[tuple[Node, Block]] = []

    def read_all(self, nodes: Sequence[Node]) -> None:
        self._read(nodes)
        self._end_block()

    def _read(self, nodes: Sequence[Node]) -> None:
        transcript = self._transcript
        for node in nodes:
            start, end = node.start, node.end
            match node.kind:
                case Syntax.TEXT:
                    self._text(start, end)
                case Syntax.BREAK:
                    self._break(start, end)
                case Syntax.MARKER:
                    self._marker(self._source[start])
                case Syntax.DELIMITER:
                    self._delimiter(start)
                case Syntax.SIGN:
                    transcript.stand_in(start, end, _sign(self._source[start:end]))
                case Syntax.COMMENT:
                    transcript.comment(start, end)
                case Syntax.RAW | Syntax.MATHS:
                    self._verbatim(node, self._source[start:end])
                case Syntax.REFERENCE if not self._is_place(node.name):
                    transcript.citation(start, end)
                case Syntax.REFERENCE | Syntax.LINK:
                    transcript.stand_in(start, end)
                case Syntax.CODE:
                    self._code(node)

    def _text(self, start: int, end: int) -> None:
        if self._in_term and (colon := self._source.find(":", start, end)) >= 0:
            self._transcript.copy(start, colon)
            self._end_block()
            start = colon + 1
        self._transcript.copy(start, end)

    def _break(self, start: int, end: int) -> None:
        *lines, indentation = LINE_BREAK.split(self._source[start:end])
        self._column = len(indentation)
        open_items = [column for column in self._items if column < self._column]
        ended = open_items != self._items or self._block is Block.HEADING is not self._usual
        self._items = open_items
        if ended or len(lines) > 1:
            self._end_block()
        else:
            self._transcript.stand_in(start, end, " ")

    def _marker(self, sign: str) -> None:
        self._end_block()
        if sign != "=":
            self._items = [*(each for each in self._items if each < self._column), self._column]
        self._block = Block.HEADING if sign in "=/" else Block.ITEM
        self._in_term = sign == "/"

    def _delimiter(self, at: int) -> None:
        if opening := self._emphases.pop(self._source[at], None):
            self._transcript.close(opening, at + 1, Markup.EMPHASIS)
        else:
            self._emphases[self._source[at]] = self._transcript.open(at)

    def _verbatim(self, node: Node, text: str) -> None:
        inner = text.strip("`") if node.kind is Syntax.RAW else text[1:-1]
        if text.startswith("```") and LINE_BREAK.search(text):
            self._end_block()
        elif text.startswith("```") or not inner or inner[0].isspace():
            self._transcript.stand_in(node.start, node.end)
        elif node.kind is Syntax.RAW:
            self._transcript.code(node.start, node.end, inner)
        else:
            as_tex = maths_span(_RELATION.sub(r"\\", _FONT.sub("", inner)))
            span = replace(as_tex, shown=maths_span(inner).shown)
            self._transcript.span(node.start, node.end, span)

    def _code(self, node: Node) -> None:
        transcript, name = self._transcript, node.name
        contents = () if name in _NOT_PROSE else node.children
        last = contents[-1] if contents and node.end - contents[-1].end <= 1 else None
        if last and not last.name and self._runs_on(node, last):
            opening = transcript.open(node.start)
            outer, self._emphases = self._emphases, {}
            self._read(last.children)
            self._emphases = outer
            transcript.close(opening, node.end, _WRAPPERS.get(name, Markup.LINK))
            return
        usual = _BLOCKS.get(name, Block.ITEM)
        self._waiting += ((each, _BLOCKS.get(each.name, usual)) for each in contents)
        if name == "cite":
            transcript.citation(node.start, node.end)
        elif name in _SPACING or name in STATEMENTS:
            transcript.stand_in(node.start, node.end, _SPACING.get(name, ""))
        elif _DISPLAYED.fullmatch(name) or (last and self._ends_line(node) and self._whole(last)):
            self._end_block()
        else:
            transcript.stand_in(node.start, node.end)

    def _runs_on(self, call: Node, content: Node) -> bool:
        """Whether its words are part of the sentence around, as in #added[some more words]."""
        if call.name in _WRAPPERS:
            return True
        special = call.name in (*STATEMENTS, *_SPACING, "if") or _DISPLAYED.fullmatch(call.name)
        if special or len(call.children) > 1 or not self._transcript.in_block:
            return False
        words = self._own_text(content).split(None, _FEWEST_WORDS)
        return len(words) >= _FEWEST_WORDS and not self._whole(content)

    def _whole(self, content: Node) -> bool:
        text = self._own_text(content).strip()
        return text[:1].isupper() and is_sentence(text)

    def _own_text(self, content: Node) -> str:
        return "".join(
            self._source[each.start : each.end] if each.kind in (Syntax.TEXT, Syntax.BREAK) else ""
            for each in content.children
        )

    def _ends_line(self, node: Node) -> bool:
        return _LINE_END.match(self._source, node.end) is not None

    def _is_place(self, label: str) -> bool:
        """A reference prints "Figure 2" for a place in the document, and else a citation."""
        return label in self._labels or _PLACE_LABEL.match(label) is not None

    def _end_block(self) -> None:
        self._transcript.end_block(self._block)
        self._block = Block.ITEM if self._items else self._usual
        self._in_term, self._emphases = False, {}
        waiting, self._waiting = self._waiting, []
        for content, block in waiting:
            _Flow(self._transcript, self._labels, block).read_all(content.children)


def _sign(source: str) -> str:
    if found := re.fullmatch(r"\\u\{([0-9a-fA-F]{1,6})\}", source):
        code = int(found[1], 16)
        return chr(code) if code <= sys.maxunicode and chr(code).isprintable() else OPAQUE
    return _SIGNS.get(source, source[1:] if len(source) == 2 else OPAQUE)
