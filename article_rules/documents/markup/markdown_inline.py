"""Markdown's inline markup with its offsets, which markdown-it does not keep by itself."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from enum import Enum, auto
from functools import lru_cache

from markdown_it import MarkdownIt, rules_inline
from markdown_it.rules_inline import StateInline
from markdown_it.token import Token
from markdown_it.utils import EnvType

from article_rules.documents.markup.insets import INSET, span_of
from article_rules.documents.markup.source_map import Markup
from article_rules.documents.markup.transcript import URL_TAIL
from article_rules.documents.prose import OPAQUE
from article_rules.documents.spans import Span, code_span, maths_span, number_span
from article_rules.files.limits import check_depth

_Rule = Callable[[StateInline, bool], bool]

_EXTENSION = re.compile(
    rf"""
      (?P<silent> \[\^[^\s\[\]]++\] | \{{(?:[ ]?[\#.:]|[ ]?[\w-]++=)[^{{}}]*+\}} | \[![A-Za-z]++\]
        | (?<![\w:]):[a-z][\w+-]*+:(?![\w`]) | (?<=\])\[[^\[\]]*+\] )
    | {INSET} | \[\[[^\[\]]++\]\] | (?<!\w)@[\w:-]*\w
    | (?P<citation> \[(?:[^\[\]@]*?[\s-])?@[^\[\]]++\](?![(\[]) )
    | \{{(?P<role>[\w:-]++)\}}`(?P<target>[^`]++)` | (?<!\w)\+\+(?P<keys>\w++(?:[+-]\w++)*+)\+\+
    | (?P<url> (?<=[a-z])://{URL_TAIL} )
    """,
    re.VERBOSE | re.DOTALL,
)
_LINKING_ROLES = ("ref", "doc", "term", "numref", "download", "abbr", "sub", "sup", "prf:ref")
_LONGEST_REMEMBERED = 4000
_PAIRED = ("emphasis", "strikethrough")
_SCHEME = re.compile(r"[a-z]+\Z")


class Role(Enum):
    STAND_IN = auto()
    OPEN = auto()
    CLOSE = auto()
    CITATION = auto()
    IMAGE = auto()
    HTML = auto()
    JSX = auto()


@dataclass(frozen=True, slots=True)
class Mark:
    """A stretch of a block's content that is not plain text."""

    start: int
    end: int
    role: Role
    text: str = ""
    markup: Markup = Markup.EMPHASIS
    span: Span | None = None


def keep_offsets(parser: MarkdownIt) -> None:
    rules: dict[str, _Rule] = {
        "newline": rules_inline.newline,
        "escape": rules_inline.escape,
        "backticks": rules_inline.backtick,
        "strikethrough": rules_inline.strikethrough.tokenize,
        "emphasis": rules_inline.emphasis.tokenize,
        "link": rules_inline.link,
        "image": rules_inline.image,
        "autolink": rules_inline.autolink,
        "html_inline": rules_inline.html_inline,
        "entity": rules_inline.entity,
    }
    for name, rule in rules.items():
        parser.inline.ruler.at(name, _noting(name, rule))
    parser.inline.ruler.after("text", "extension", _extension)


def marks(parser: MarkdownIt, content: str, env: EnvType) -> list[Mark]:
    if len(content) > _LONGEST_REMEMBERED or ("[" in content and "references" in env):
        return _parsed(parser, content, env)
    return list(_remembered(parser, content, env["name"]))


@lru_cache(maxsize=4096)
def _remembered(parser: MarkdownIt, content: str, name: str) -> list[Mark]:
    """An editor has the same paragraphs read again at every keystroke."""
    return _parsed(parser, content, {"name": name})


def _parsed(parser: MarkdownIt, content: str, env: EnvType) -> list[Mark]:
    env.update(content=content, marks=[], delimiters=[])
    parser.inline.parse(content, parser, env, [])
    return sorted([*env["marks"], *_emphases(env["delimiters"])], key=lambda mark: mark.start)


def note(state: StateInline, *found: Mark) -> None:
    # An image's description is parsed apart, as a text of its own.
    if state.src is state.env["content"]:
        state.env["marks"] += found


def _noting(name: str, rule: _Rule) -> _Rule:
    def noting(state: StateInline, silent: bool) -> bool:
        start, first = state.pos, len(state.tokens) + bool(name in _PAIRED and state.pending)
        if name == "link":
            check_depth(state.level, state.env["name"])
        if not rule(state, silent):
            return False
        if not silent and name not in _PAIRED:
            note(state, *_marks_of(name, state, start))
        elif not silent and state.src is state.env["content"]:
            for token in state.tokens[first:]:
                state.env["delimiters"].append((start, token))
                start += len(token.content)
        return True

    return noting


def _marks_of(name: str, state: StateInline, start: int) -> list[Mark]:
    end = state.pos
    if name == "link":
        label = state.md.helpers.parseLinkLabel(state, start, True)
        markup = Markup.KEY if state.src[label:end] in ("]", "][]") else Markup.LINK
        return [Mark(start, start + 1, Role.OPEN), Mark(label, end, Role.CLOSE, markup=markup)]
    if name == "html_inline":
        return [Mark(start, end, Role.HTML)]
    if name == "image":
        return [Mark(start, end, Role.IMAGE, state.tokens[-1].content)]
    if name == "backticks":
        code = state.src[start:end].strip("`")
        return [Mark(start, end, Role.STAND_IN, OPAQUE, span=code_span(code))] if code else []
    text = OPAQUE
    if name in ("newline", "escape", "entity"):
        token = state.tokens[-1]
        text = {"softbreak": " ", "hardbreak": "\n"}.get(token.type, token.content)
        if name == "escape" and text == state.src[start:end]:  # a command, as in \alpha
            text = OPAQUE if text[-1].isalpha() else text
    return [Mark(start, end, Role.STAND_IN, text)]


def _extension(state: StateInline, silent: bool) -> bool:
    """Maths, citations, footnote marks, templates and bare URLs, which CommonMark lacks."""
    found = _EXTENSION.match(state.src, state.pos, state.posMax)
    if found is None:
        return False
    if not silent:
        note(state, _extension_mark(found))
    state.pos = found.end()
    return True


def _extension_mark(found: re.Match[str]) -> Mark:
    start, end = found.span()
    role, span = found["role"] or "", span_of(found)
    if found["citation"] or role in ("cite", "cite:p"):
        return Mark(start, end, Role.CITATION)
    if role == "eq":
        return Mark(start, end, Role.STAND_IN, "1", span=number_span(found[0]))
    if role == "math":
        span = maths_span(found["target"])
    elif found["keys"] or (role and role not in _LINKING_ROLES and not role.startswith("cite")):
        span = code_span(found["keys"] or found["target"])
    elif found["url"] and (scheme := _SCHEME.search(found.string, max(start - 16, 0), start)):
        start = scheme.start()
    return Mark(start, end, Role.STAND_IN, "" if found["silent"] else OPAQUE, span=span)


def _emphases(delimiters: list[tuple[int, Token]]) -> Iterator[Mark]:
    """The parser has by now turned those delimiters that pair up into tags."""
    for start, token in delimiters:
        if token.nesting:
            start -= token.type == "strong_open"
            yield Mark(
                start, start + len(token.markup), Role.OPEN if token.nesting > 0 else Role.CLOSE
            )
