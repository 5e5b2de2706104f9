"""Markdown: CommonMark with tables, footnotes, maths and front matter, through markdown-it."""

import re
from bisect import bisect_right
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cache, partial

from markdown_it import MarkdownIt
from markdown_it.token import Token
from markdown_it.utils import EnvType
from mdit_py_plugins.footnote import footnote_plugin

from article_rules.documents.fragments import Block
from article_rules.documents.markup.html import parse_html
from article_rules.documents.markup.html_elements import Elements, is_inline
from article_rules.documents.markup.markdown_blocks import add_blocks
from article_rules.documents.markup.markdown_inline import Mark, Role, keep_offsets, marks
from article_rules.documents.markup.transcript import Transcript
from article_rules.documents.prose import TextContents
from article_rules.files.decoding import Decoded
from article_rules.files.limits import MOST_DEPTH, check_depth

_FRONT_MATTER = re.compile(
    r"(---|\+\+\+)[ \t]*+(?:\r\n?+|\n)(?![\r\n]).*?[\r\n](?:\1|\.\.\.)[ \t]*+(?![^\r\n])", re.DOTALL
)
_ABSTRACT = re.compile(
    r"(?<=[\r\n])a(?P<key>bstract:[ \t]*+(?:[|>][+-]?|[\"'])?)[^\r\n]*+(?:[\r\n]++[ \t][^\r\n]*+)*+"
)
_TASK = re.compile(r"\[[ xX]\]\s+")
# What would open a block at the start of a line, or would change how a delimiter pairs up.
_HAZARD = re.compile(
    r"(?<=[ \t\r\n>])(?:\d{1,9}[.)](?!\S)|[-+*:~](?!\S)|[#>=|<]|---|```|~~~|\$\$|\[[^\[\]]*+\]:)"
    r"|:::|///|!!! |\?\?\?|\\\[|\\begin"
    r"|(?<=[*_~])[^\w\s]|(?<=[\]!])[(\[]|(?<=[<&\\])|(?<=[^\w\s])[*_~]"
)
_BLOCKS = {
    "heading_open": Block.HEADING,
    "title_open": Block.HEADING,
    "dt_open": Block.HEADING,
    "caption_open": Block.CAPTION,
    "argument_open": Block.ITEM,
    "dd_open": Block.ITEM,
    "th_open": Block.HEADING,
    "td_open": Block.ITEM,
    "list_item_open": Block.ITEM,
}
_TAG = re.compile(r"</?([a-zA-Z][\w-]*)")


def read_markdown(decoded: Decoded, name: str) -> TextContents:
    return read_with(_parser(), decoded, name)


def read_with(parser: MarkdownIt, decoded: Decoded, name: str) -> TextContents:
    transcript = Transcript(decoded, name)
    # A table's cell loses the backslash of "\|", and could then not be found in its line.
    shown = decoded.text.replace("\\|", "\\!").replace("\0", "\ufffd")
    if front := _FRONT_MATTER.match(shown):
        shown = _abstract_alone(front[0]) + shown[front.end() :]
    try:
        _read(parser, transcript, shown)
    except RecursionError:
        check_depth(MOST_DEPTH + 1, name)
    return transcript.document(_HAZARD)


def _abstract_alone(front_matter: str) -> str:
    """All is blanked but a paper's abstract, which is made to look like a definition."""
    blank = re.sub(r"[^\r\n]", " ", front_matter)
    if (found := _ABSTRACT.search(front_matter)) is None:
        return blank
    start, text, end = found.start(), found.end("key"), found.end()
    return f"{blank[:start]}:{blank[start + 1 : text]}{front_matter[text:end]}{blank[end:]}"


def new_parser() -> MarkdownIt:
    parser = MarkdownIt("commonmark", {"maxNesting": MOST_DEPTH + 3})
    parser.enable(["table", "strikethrough"]).use(footnote_plugin, inline=False, move_to_end=False)
    parser.disable(["footnote_ref", "fragments_join"])
    parser.core.ruler.enableOnly(["normalize", "block"])
    add_blocks(parser)
    keep_offsets(parser)
    return parser


_parser = cache(new_parser)


def _read(parser: MarkdownIt, transcript: Transcript, shown: str) -> None:
    env: EnvType = {"name": transcript.name}
    blocks = [Block.PARAGRAPH]
    cursor = 0
    for token in parser.parse(shown, env):
        if token.nesting > 0:
            blocks.append(_BLOCKS.get(token.type, blocks[-1]))
        elif token.nesting < 0:
            blocks.pop()
        elif token.type in ("html_block", "comment") and token.map:
            _read_html(transcript, token, *map(transcript.lines.start, token.map))
        elif token.type == "inline" and token.content:
            places = list(_places(transcript, shown, token, cursor))
            inline = _Inline(transcript, partial(marks, parser, env=env), places)
            inline.read(token.content, blocks[-1])
            cursor = inline.at(len(token.content))


def _read_html(transcript: Transcript, token: Token, start: int, end: int) -> None:
    if token.type == "comment":
        transcript.comment(transcript.source.index("/*", start), end)
        return
    first = transcript.source.index("<", start)
    elements = Elements(transcript, Block.LOOSE)
    parse_html(transcript, elements, first, end, quoted=">" in transcript.source[start:first])
    elements.finish(end)


def _places(
    transcript: Transcript, shown: str, token: Token, cursor: int
) -> Iterator[tuple[int, int]]:
    """For each line of the content, where its text starts in the content and in the source."""
    assert token.map is not None
    offset, wrapped = 0, "\n" in token.content
    for index, line in enumerate(token.content.split("\n"), token.map[0]):
        text = line.lstrip(" \t")
        start, end = transcript.lines.start(index), transcript.lines.start(index + 1)
        if wrapped:
            found = shown.rindex(text.rstrip(" \t"), start, end) if text else start
        else:
            found = shown.index(text, max(start, cursor), end)
        yield offset + len(line) - len(text), found
        offset += len(line) + 1


@dataclass(frozen=True, slots=True)
class _Inline:
    """Reads the content of one block."""

    transcript: Transcript
    marks: Callable[[str], list[Mark]]
    places: list[tuple[int, int]]

    def at(self, offset: int) -> int:
        """From an offset in the content to one in the source."""
        line = max(bisect_right(self.places, offset, key=lambda place: place[0]) - 1, 0)
        return self.places[line][1] + offset - self.places[line][0]

    def read(self, content: str, block: Block) -> None:
        transcript, at, found = self.transcript, self.at, self.marks(content)
        if block is not Block.CAPTION and (caption := _caption(content, found)):
            places = [(offset - len("!["), place) for offset, place in self.places]
            replace(self, places=places).read(caption, Block.CAPTION)
            return
        elements = Elements(transcript, block)
        openings = []
        task = _TASK.match(content) if block is Block.ITEM else None
        done = task.end() if task else 0
        for mark in found:
            if mark.end <= done:
                continue
            start, end = at(max(mark.start, done)), at(mark.end)
            transcript.copy(at(done), start)
            done = mark.end
            match mark.role:
                case Role.STAND_IN:
                    bar = transcript.source.startswith("\\|", start)
                    transcript.span(start, end, mark.span, "|" if bar else mark.text)
                case Role.CITATION:
                    transcript.citation(start, end)
                case Role.IMAGE:
                    transcript.stand_in(start, end)
                case Role.OPEN:
                    openings.append(transcript.open(start))
                    check_depth(len(openings), transcript.name)
                case Role.CLOSE:
                    transcript.close(openings.pop(), end, mark.markup)
                case Role.HTML:
                    _read_tag(transcript, elements, start, end)
                case Role.JSX:
                    _read_jsx(transcript, elements, start, end)
        end = at(len(content))
        transcript.copy(at(done), end)
        elements.finish(end)


def _caption(content: str, found: list[Mark]) -> str:
    """An image with a paragraph to itself is a figure, and its description the caption."""
    if not (found and found[0].role is Role.IMAGE and found[0].start == 0):
        return ""
    rest = "".join(content[mark.start : mark.end] for mark in found[1:] if not mark.text)
    return found[0].text if content[found[0].end :].strip() == rest else ""


def _read_tag(transcript: Transcript, elements: Elements, start: int, end: int) -> None:
    tag = _TAG.match(transcript.source, start, end)
    if tag is None:
        transcript.comment(start, end)
    elif is_inline(tag[1].lower()) and transcript.source.find(">", start) == end - 1:
        parse_html(transcript, elements, start, end)
    else:
        transcript.stand_in(start, end)  # often a placeholder, as in "the <name> field"


def _read_jsx(transcript: Transcript, elements: Elements, start: int, end: int) -> None:
    """A component that holds text is read as a span, and an empty one as an unknown word."""
    source = transcript.source
    if source[start] == "{":
        transcript.comment(source.index("/*", start), end)
        return
    tag = _TAG.match(source, start, end)
    name = tag[1] if tag and tag[1].islower() else "span"
    if source.startswith("</", start):
        elements.end(name, end)
    elif name == "span" and source.endswith("/>", start, end):
        transcript.stand_in(start, end)
    else:
        elements.start(name, {}, start, end)
