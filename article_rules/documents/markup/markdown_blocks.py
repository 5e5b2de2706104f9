"""The blocks that documentation sites add to Markdown, as rules for markdown-it."""

import re
from bisect import bisect_right

from markdown_it import MarkdownIt
from markdown_it.rules_block import StateBlock, html_block

from article_rules.documents.markup.insets import CODE_SHORTCODE
from article_rules.files.limits import check_depth

_MATHS = re.compile(r"\$\$|\\\[|\\begin\{[a-zA-Z]+\*?\}")
_SHORTCODE = re.compile(CODE_SHORTCODE)
_NO_PROSE_LINE = re.compile(
    r"""(?: ::: | ///+(?!\S) | \{%[^{}]*+\}\s*+\Z | \{\{[<%\#][^{}]*+\}\}\s*+\Z
    | \*\[[^\[\]]++\]: | -+8<-+ | \([\w:.-]++\)=\s*+\Z )""",
    re.VERBOSE,
)
_ADMONITION = re.compile(r'(?:!!!|\?\?\?\+?|===[!+]{0,2}(?= +")) ++[^"\n]*+(?:"(?P<title>.*)")?')
_DIRECTIVE = re.compile(
    r"(?P<fence>`{3,}+|~{3,}+|:{3,}+) *+(?:\{(?P<name>[\w:-]++)\}(?P<argument>.*)|ad-|admonish\b)"
)
_DEFINITION = re.compile(r"[:~][ \t]++")
_COMMENT_THEN_TEXT = re.compile(r"<!--(?>.*?-->)[ \t]*+[^<]")
_OPTION = re.compile(r":[\w-]+:(?!\S)")
_PROSE_DIRECTIVE = re.compile(
    "admonition|attention|caution|danger|error|hint|important|note|seealso|tip|warning|figure"
    "|tab-set|tab-item|grid|grid-item|grid-item-card|card|dropdown|margin|sidebar|list-table|prf:.*"
)
_CODE_DIRECTIVE = re.compile(
    "code.*|sourcecode|math|raw|mermaid|graphviz|toctree|eval-rst|.*include|csv-table|doctest"
    "|test.*|r|python|julia|bash|sh|sql|ojs|dot|verbatim"
)
_SENTENCE = re.compile(r"[A-Z][a-z]*,? (?:[\w$`*'’-]++,? ){2}")
_INDENT = 4


def add_blocks(parser: MarkdownIt) -> None:
    rules = parser.block.ruler
    rules.before("table", "depth", _refuse_depth)
    rules.before("fence", "directive", _directive)
    for rule in (_maths, _no_prose, _admonition, _definition):
        rules.after("fence", rule.__name__, rule, {"alt": ["paragraph"]})
    rules.at("html_block", _html, {"alt": ["paragraph", "reference", "blockquote"]})


def match_line(pattern: re.Pattern[str], state: StateBlock, line: int) -> re.Match[str] | None:
    return pattern.match(state.src, line_start(state, line), state.eMarks[line])


def line_start(state: StateBlock, line: int) -> int:
    return state.bMarks[line] + state.tShift[line]


def skip_to(state: StateBlock, end: int, line: int, last: int) -> None:
    """Goes on after the line in which the offset `end` falls."""
    state.line = min(bisect_right(state.eMarks, end - 1, line) + 1, last)


def _refuse_depth(state: StateBlock, line: int, last: int, silent: bool) -> bool:
    check_depth(state.level, state.env["name"])
    return False


def _maths(state: StateBlock, line: int, last: int, silent: bool) -> bool:
    found = match_line(_MATHS, state, line)
    if found is None:
        return False
    closer = found[0].replace("[", "]").replace("\\begin", "\\end")
    end = -1 if state.env.get("unclosed") else state.src.find(closer, found.end())
    if end < 0:
        state.env["unclosed"] = True  # to search the rest of the file but once
    if end < state.eMarks[line]:
        return False  # the inline rule reads it, with any words that follow
    if not silent:
        skip_to(state, end, line, last)
    return True


def _no_prose(state: StateBlock, line: int, last: int, silent: bool) -> bool:
    """A shortcode that holds code, and a line that only opens, closes or defines something."""
    found = _SHORTCODE.match(state.src, line_start(state, line))
    found = found or match_line(_NO_PROSE_LINE, state, line)
    if found and not silent:
        skip_to(state, found.end(), line, last)
    return found is not None


def _admonition(state: StateBlock, line: int, last: int, silent: bool) -> bool:
    """MkDocs's admonitions and tabs, whose indented text would pass for code."""
    found = match_line(_ADMONITION, state, line)
    if found and not silent:
        _push_inline(state, "title", found["title"] or "", line)
        outer, state.blkIndent = state.blkIndent, state.sCount[line] + _INDENT
        _push_blocks(state, "admonition", line + 1, last)
        state.blkIndent = outer
    return found is not None


def _definition(state: StateBlock, line: int, last: int, silent: bool) -> bool:
    """As sites have it, which ask less of the term than Pandoc does."""
    found = match_line(_DEFINITION, state, line)
    if found and not silent:
        term = state.tokens[-3:]
        if term and term[0].type == "paragraph_open" and "\n" not in term[1].content:
            term[0].type = "dt_open"
        outer = state.blkIndent, state.tShift[line], state.sCount[line]
        state.blkIndent = state.sCount[line] = state.sCount[line] + len(": ")
        state.tShift[line] = found.end() - state.bMarks[line]
        _push_blocks(state, "dd", line, last)
        state.blkIndent, state.tShift[line], state.sCount[line] = outer
    return found is not None


def _html(state: StateBlock, line: int, last: int, silent: bool) -> bool:
    """A sentence that opens with a comment is still a paragraph."""
    return not match_line(_COMMENT_THEN_TEXT, state, line) and html_block(state, line, last, silent)


def _directive(state: StateBlock, line: int, last: int, silent: bool) -> bool:
    """MyST's directives, of which some hold Markdown and others code."""
    found = match_line(_DIRECTIVE, state, line)
    if found is None or state.is_code_block(line):
        return False
    name, fence = found["name"] or "note", found["fence"]
    closer = re.compile(rf"{fence}{fence[0]}*+\s*\Z")
    end = line + 1
    while end < last and (state.isEmpty(end) or state.sCount[end] >= state.blkIndent):
        if match_line(closer, state, end):
            break
        end += 1
    first = _after_options(state, line + 1, end)
    if _PROSE_DIRECTIVE.fullmatch(name) or (
        not _CODE_DIRECTIVE.fullmatch(name)
        and (fence[0] == ":" or first == end or match_line(_SENTENCE, state, first))
    ):
        if name not in ("figure", "image"):
            _push_inline(state, "argument", found["argument"] or "", line)
        outer, state.lineMax = state.lineMax, end
        _push_blocks(state, "caption" if name == "figure" else "admonition", first, end)
        state.lineMax = outer
    state.line = end + (end < last and state.sCount[end] >= state.blkIndent)
    return True


def _after_options(state: StateBlock, line: int, end: int) -> int:
    def is_rule(index: int) -> bool:
        return state.src[line_start(state, index) : state.eMarks[index]].rstrip() == "---"

    if line < end and is_rule(line):
        line = next((index + 1 for index in range(line + 1, end) if is_rule(index)), line)
    while line < end and (state.isEmpty(line) or match_line(_OPTION, state, line)):
        line += 1
    return line


def _push_inline(state: StateBlock, kind: str, text: str, line: int) -> None:
    state.push(f"{kind}_open", "", 1)
    token = state.push("inline", "", 0)
    token.content, token.map = text.strip(), [line, line + 1]
    state.push(f"{kind}_close", "", -1)


def _push_blocks(state: StateBlock, kind: str, first: int, last: int) -> None:
    state.push(f"{kind}_open", "", 1)
    state.line = first
    state.md.block.tokenize(state, first, last)
    state.push(f"{kind}_close", "", -1)
