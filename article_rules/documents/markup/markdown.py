"""Markdown: CommonMark with tables, footnotes, maths and front matter, through markdown-it."""

import re
from bisect import bisect_right
from collections.abc import Iterator
from functools import cache

from markdown_it import MarkdownIt
from markdown_it.rules_block import StateBlock
from markdown_it.token import Token
from markdown_it.utils import EnvType
from mdit_py_plugins.footnote import footnote_plugin

from article_rules.documents.fragments import Block
from article_rules.documents.markup.html import parse_html
from article_rules.documents.markup.html_elements import Elements, is_inline
from article_rules.documents.markup.markdown_inline import Role, keep_offsets, marks
from article_rules.documents.markup.transcript import Transcript
from article_rules.documents.prose import TextContents
from article_rules.files.decoding import Decoded
from article_rules.files.limits import MOST_DEPTH, check_depth

_FRONT_MATTER = re.compile(
    r"(---|\+\+\+)[ \t]*+(?:\r\n?+|\n)(?![\r\n]).*?[\r\n](?:\1|\.\.\.)[ \t]*+(?![^\r\n])", re.DOTALL
)
_DISPLAY = re.compile(r"\$\$|\\\[|\\begin\{[a-zA-Z]+\*?\}|:::|!!! ")
_TASK = re.compile(r"\[[ xX]\]\s+")
# What would open a block at the start of a line, or would change how a delimiter pairs up.
_HAZARD = re.compile(
    r"(?<=[ \t\r\n>])(?:\d{1,9}[.)](?!\S)|[-+*](?!\S)|[#>=|<]|---|```|~~~|\$\$|\[[^\[\]]*+\]:)"
    r"|:::|!!! |\\\[|\\begin|(?<=[*_~])[^\w\s]|(?<=[\]!])[(\[]|(?<=[<&\\])|(?<=[^\w\s])[*_~]"
)
_BLOCKS = {
    "heading_open": Block.HEADING,
    "th_open": Block.HEADING,
    "td_open": Block.ITEM,
    "list_item_open": Block.ITEM,
}
_TAG = re.compile(r"</?([a-zA-Z][\w-]*)")


def read_markdown(decoded: Decoded, name: str) -> TextContents:
    transcript = Transcript(decoded, name)
    # A table's cell loses the backslash of "\|", and could then not be found in its line.
    shown = decoded.text.replace("\\|", "\\!")
    if front := _FRONT_MATTER.match(shown):
        shown = re.sub(r"[^\r\n]", " ", front[0]) + shown[front.end() :]
    try:
        _read(transcript, shown)
    except RecursionError:
        check_depth(MOST_DEPTH + 1, name)
    return transcript.document(_HAZARD)


@cache
def _parser() -> MarkdownIt:
    parser = MarkdownIt("commonmark", {"maxNesting": MOST_DEPTH + 3})
    parser.enable(["table", "strikethrough"]).use(footnote_plugin, inline=False, move_to_end=False)
    parser.disable(["footnote_ref", "fragments_join"]).core.ruler.enableOnly(["normalize", "block"])
    parser.block.ruler.before("table", "depth", _refuse_depth)
    parser.block.ruler.after("fence", "display", _display, {"alt": ["paragraph"]})
    keep_offsets(parser)
    return parser


def _refuse_depth(state: StateBlock, line: int, last: int, silent: bool) -> bool:
    check_depth(state.level, state.env["name"])
    return False


def _display(state: StateBlock, line: int, last: int, silent: bool) -> bool:
    """Displayed maths, and the line that opens or closes an admonition."""
    found = _DISPLAY.match(state.src, state.bMarks[line] + state.tShift[line], state.eMarks[line])
    if found is None:
        return False
    end = found.end()
    if found[0] not in (":::", "!!! "):
        closer = found[0].replace("[", "]").replace("\\begin", "\\end")
        end = -1 if state.env.get("unclosed") else state.src.find(closer, end)
        if end < 0:
            state.env["unclosed"] = True  # to search the rest of the file but once
            return False
        if end < state.eMarks[line]:
            return False  # the inline rule reads it, with any words that follow
    if not silent:
        state.line = min(bisect_right(state.eMarks, end - 1, line) + 1, last)
    return True


def _read(transcript: Transcript, shown: str) -> None:
    env: EnvType = {"name": transcript.name}
    blocks = [Block.PARAGRAPH]
    cursor = 0
    for token in _parser().parse(shown, env):
        if token.nesting > 0:
            blocks.append(_BLOCKS.get(token.type, blocks[-1]))
        elif token.nesting < 0:
            blocks.pop()
        elif token.type == "html_block" and token.map:
            _read_html(transcript, token, *map(transcript.lines.start, token.map))
        elif token.type == "inline" and token.content:
            places = list(_places(transcript, shown, token, cursor))
            cursor = _read_inline(transcript, token.content, places, blocks[-1], env)


def _read_html(transcript: Transcript, token: Token, start: int, end: int) -> None:
    """Inside a quotation or a list the lines carry its markers, so only comments are read."""
    first = transcript.source.index("<", start)
    if token.level == 0:
        elements = Elements(transcript, Block.LOOSE)
        parse_html(transcript, elements, first, end)
        elements.finish(end)
    else:
        transcript.comment(first, end)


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


def _read_inline(
    transcript: Transcript, content: str, places: list[tuple[int, int]], block: Block, env: EnvType
) -> int:
    """Returns where the content ends in the source."""

    def at(offset: int) -> int:
        line = max(bisect_right(places, offset, key=lambda place: place[0]) - 1, 0)
        return places[line][1] + offset - places[line][0]

    elements = Elements(transcript, block)
    openings = []
    task = _TASK.match(content) if block is Block.ITEM else None
    done = task.end() if task else 0
    for mark in marks(_parser(), content, env):
        if mark.end <= done:
            continue
        start, end = at(max(mark.start, done)), at(mark.end)
        transcript.copy(at(done), start)
        done = mark.end
        if mark.role is Role.STAND_IN:
            bar = transcript.source.startswith("\\|", start)
            transcript.stand_in(start, end, "|" if bar else mark.text)
        elif mark.role is Role.OPEN:
            openings.append(transcript.open(start))
            check_depth(len(openings), transcript.name)
        elif mark.role is Role.CLOSE:
            transcript.close(openings.pop(), end, mark.markup)
        else:
            _read_tag(transcript, elements, start, end)
    end = at(len(content))
    transcript.copy(at(done), end)
    elements.finish(end)
    return end


def _read_tag(transcript: Transcript, elements: Elements, start: int, end: int) -> None:
    tag = _TAG.match(transcript.source, start, end)
    if tag is None:
        transcript.comment(start, end)
    elif is_inline(tag[1].lower()) and transcript.source.find(">", start) == end - 1:
        parse_html(transcript, elements, start, end)
    else:
        transcript.stand_in(start, end)  # often a placeholder, as in "the <name> field"
