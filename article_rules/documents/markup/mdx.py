"""MDX: Markdown with imports, JSX and expressions, and without indented code."""

import re
from functools import cache

from markdown_it import MarkdownIt
from markdown_it.rules_block import StateBlock
from markdown_it.rules_inline import StateInline

from article_rules.documents.markup.markdown import new_parser, read_with
from article_rules.documents.markup.markdown_blocks import line_start, skip_to
from article_rules.documents.markup.markdown_inline import Mark, Role, note
from article_rules.documents.prose import OPAQUE, TextContents
from article_rules.files.decoding import Decoded

_MOST_BRACES = 8
_EXPRESSION = r"\{(?:[^{}]|" * _MOST_BRACES + r"(?!)" + r")*+\}" * _MOST_BRACES
_ATTRIBUTES = rf"""(?:[^<>{{}}"']++|"[^"]*+"|'[^']*+'|{_EXPRESSION}){{0,200}}+"""
_TAG = rf"</?(?:[A-Za-z][\w.:-]*+{_ATTRIBUTES})?>"
_CODE = (
    r"<(?P<code>pre|script|style|Code\w*+(?<!Group)(?<!Tabs)|\w{0,8}Math|Mermaid)\b"
    rf"{_ATTRIBUTES}(?<!/)>(?s:(?!</?(?P=code)\b).)*+</(?P=code)>"
)
_JSX_LINES = re.compile(rf"(?:(?:{_CODE}|{_TAG}|{_EXPRESSION})[ \t]*+)++(?![^\n])")
_JSX = re.compile(
    rf"{_CODE}|(?P<tag>{_TAG})|(?P<silent>(?=\{{(?:/\*|\#|[\"'] [\"'])))?{_EXPRESSION}"
)
# A statement ends at a blank line, unless what follows is indented or closes a bracket.
_STATEMENT = re.compile(r"(?:import|export)\s(?:[^\n]|\n(?![ \t]*+\n)|\s++(?<=[ \t])|\s++[)}\]])*+")
_COMMENT = re.compile(r"\{\s*/\*")


def read_mdx(decoded: Decoded, name: str) -> TextContents:
    return read_with(_parser(), decoded, name)


@cache
def _parser() -> MarkdownIt:
    parser = new_parser().disable(["code", "html_block", "html_inline"])
    parser.block.ruler.after("fence", "statement", _statement)
    parser.block.ruler.after("fence", "jsx_lines", _jsx_lines, {"alt": ["paragraph"]})
    parser.inline.ruler.before("extension", "jsx", _jsx)
    return parser


def _statement(state: StateBlock, line: int, last: int, silent: bool) -> bool:
    found = None if state.level else _STATEMENT.match(state.src, state.bMarks[line])
    if found:
        skip_to(state, found.end(), line, last)
    return found is not None


def _jsx_lines(state: StateBlock, line: int, last: int, silent: bool) -> bool:
    found = _JSX_LINES.match(state.src, line_start(state, line))
    if found is None:
        return False
    if silent:
        # Within a paragraph, an expression or a lone component is a word of its sentence.
        return not (found[0].startswith("{") or found[0].rstrip().endswith("/>"))
    if _COMMENT.match(found[0]):
        state.push("comment", "", 0).map = [line, line + 1]
    skip_to(state, found.end(), line, last)
    return True


def _jsx(state: StateInline, silent: bool) -> bool:
    found = _JSX.match(state.src, state.pos, state.posMax)
    if found is None or state.src.startswith(("<http:", "<https:"), state.pos):
        return False
    if not silent:
        role = Role.JSX if found["tag"] or _COMMENT.match(found[0]) else Role.STAND_IN
        note(state, Mark(*found.span(), role, OPAQUE if found["silent"] is None else ""))
    state.pos = found.end()
    return True
