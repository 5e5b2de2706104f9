"""Typst's markup as a tree, in which code is known only by its extent and the content it holds."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum, auto

from article_rules.files.limits import check_depth

_NAME = r"[^\W\d][\w-]*+"
_STRING = r'"(?:[^"\\]|\\.)*+"?'
_COMMENT = r"//[^\r\n]*+ | /\*"
# Two letters of a script with blanks between its words make * and _ plain characters.
_LETTER = r"[^\W_\u1100-\u11ff\u3040-\u30ff\u3400-\u9fff\uac00-\ud7af]"
_MARKUP = re.compile(
    rf"""
      (?P<LINK> https?://(?:[\w!\#$%&*+,./:;=?@~'-]|\([^\s()\[\]]*+\)|\[[^\s()\[\]]*+\])*
                (?<![!,.:;?']) )
    | (?P<COMMENT> {_COMMENT} ) | (?P<RAW> `++ ) | (?P<MATHS> \$ ) | (?P<CODE> \# )
    | (?P<SIGN> \\u\{{\w*+\}}? | \\\S? | ~ | --- | -- | -\? | \.\.\. )
    | (?P<LABEL> <[\w-][\w:.-]*+> ) | (?P<REFERENCE> @[\w-](?:[\w:.-]*[\w-])? )
    | (?P<DELIMITER> (?<!{_LETTER})[*_] | [*_](?!{_LETTER}) )
    | (?P<BREAK> [\r\n][ \t\r\n]*+ ) | (?P<bracket> [\[\]] )
    """,
    re.VERBOSE,
)
_MARKER = re.compile(r"[ \t]*+((?:=++|[-+/]|[0-9]++\.)(?!\S))")
_CODE = re.compile(
    rf"{_COMMENT} | {_STRING} | `++ | [$(){{}}\[\];\r\n]",
    re.VERBOSE | re.DOTALL,
)
_MATHS = re.compile(rf"{_COMMENT} | {_STRING} | \\. | [$\#]", re.VERBOSE | re.DOTALL)
_ATOM = re.compile(
    rf"{_NAME} | {_STRING} | [0-9][\w%]*+(?:\.[0-9][\w%]*+)?", re.VERBOSE | re.DOTALL
)
_FIELD = re.compile(rf"\.{_NAME}")
_ELSE = re.compile(r"[ \t]*+else\b")
_BLANKS = re.compile(r"[ \t]*+")
_ARGUMENT = re.compile(r"([\w-]+):\s*\Z")
_NESTED_COMMENT = re.compile(r"/\*|\*/")
_PROSE_STRINGS = ("abstract", "caption")
_LOOK_BACK = 40

STATEMENTS = ("let", "set", "show", "import", "include", "return")


class Syntax(Enum):
    TEXT = auto()
    SIGN = auto()  # an escape or a shorthand
    BREAK = auto()  # line breaks and the indentation after them
    MARKER = auto()  # of a heading or a list item
    DELIMITER = auto()
    COMMENT = auto()
    RAW = auto()
    MATHS = auto()
    LINK = auto()
    LABEL = auto()
    REFERENCE = auto()
    CODE = auto()  # its name is its first word, and its children are CONTENT
    CONTENT = auto()  # its name is that of the argument that it is, if that has one


@dataclass(frozen=True, slots=True)
class Node:
    kind: Syntax
    start: int
    end: int
    name: str = ""
    children: Sequence["Node"] = ()


def parse(source: str, name: str) -> list[Node]:
    """What is never closed runs to the end of the file, as it does for Typst."""
    return _Parser(source, name).markup(0, 0)[0]


class _Parser:
    """Each method takes where a thing starts, and gives where it ends."""

    def __init__(self, source: str, name: str) -> None:
        self._source, self._name = source, name

    def markup(self, at: int, depth: int) -> tuple[list[Node], int]:
        check_depth(depth, self._name)
        source, brackets, opens_line = self._source, 0, True
        nodes: list[Node] = []
        while at < len(source):
            if opens_line and (marker := _MARKER.match(source, at)):
                nodes.append(Node(Syntax.MARKER, *marker.span(1)))
                at = marker.end()
                continue
            found = _MARKUP.search(source, at)
            start = found.start() if found else len(source)
            if at < start:
                nodes.append(Node(Syntax.TEXT, at, start))
            if found is None:
                return nodes, start
            if found["bracket"]:
                brackets += 1 if found[0] == "[" else -1
                if brackets < 0 < depth:
                    return nodes, found.end()
                nodes.append(Node(Syntax.TEXT, *found.span()))
            else:
                nodes.append(self._node(found, depth))
            at, opens_line = nodes[-1].end, nodes[-1].kind is Syntax.BREAK
        return nodes, at

    def _node(self, found: re.Match[str], depth: int) -> Node:
        kind, (start, end) = Syntax[found.lastgroup or ""], found.span()
        contents: list[Node] = []
        if kind is Syntax.CODE:
            name = _ATOM.match(self._source, end)
            end = self._embedded(end, depth + 1, contents)
            return Node(kind, start, end, name[0] if name else "", contents)
        if kind is Syntax.REFERENCE and self._source.startswith("[", end):
            return Node(kind, start, self._content(end, depth, contents), found[0][1:])
        if kind in (Syntax.COMMENT, Syntax.RAW, Syntax.MATHS):
            end = self._passed(found, depth)
        return Node(kind, start, end, found[0][1:] if kind is Syntax.REFERENCE else "")

    def _passed(self, found: re.Match[str], depth: int) -> int:
        """The end of a token, or of the comment, raw text or maths that it opens."""
        source, token, at = self._source, found[0], found.end()
        if token == "/*":
            level = 1
            for sign in _NESTED_COMMENT.finditer(source, at):
                if not (level := level + (1 if sign[0] == "/*" else -1)):
                    return sign.end()
            return len(source)
        if token[0] == "`" and token != "``":
            end = source.find(token, at)
            return len(source) if end < 0 else end + len(token)
        return self._maths(at, depth + 1) if token == "$" else at

    def _maths(self, at: int, depth: int) -> int:
        check_depth(depth, self._name)
        while found := _MATHS.search(self._source, at):
            if found[0] == "$":
                return found.end()
            is_code = found[0] == "#"
            at = self._embedded(found.end(), depth, []) if is_code else self._passed(found, depth)
        return len(self._source)

    def _embedded(self, at: int, depth: int, contents: list[Node]) -> int:
        """The expression after a #."""
        source, atom = self._source, _ATOM.match(self._source, at)
        while atom and atom[0] == "context":
            blanks = _BLANKS.match(source, atom.end())
            at = blanks.end() if blanks else atom.end()
            atom = _ATOM.match(source, at)
        if atom and atom[0] in (*STATEMENTS, "if", "for", "while"):
            at = self._code(
                atom.end(), depth, contents, "line" if atom[0] in STATEMENTS else "body"
            )
        else:
            at = atom.end() if atom else at
            if not atom and source.startswith("{", at):
                at = self._code(at + 1, depth, contents, "bracket")
            while at < len(source):
                if field := _FIELD.match(source, at):
                    at = field.end()
                elif source[at] == "[":
                    at = self._content(at, depth, contents)
                elif source[at] == "(":
                    at = self._code(at + 1, depth, contents, "bracket")
                else:
                    break
        return at + source.startswith(";", at)

    def _code(self, at: int, depth: int, contents: list[Node], until: str) -> int:
        """Up to the closing "bracket", the end of the "line", or the end of a loop's "body"."""
        source, level = self._source, int(until == "bracket")
        while found := _CODE.search(source, at):
            token, at = found[0], found.end()
            if token in "({":
                level += 1
            elif token in ")}":
                level -= 1
            elif token == "[":
                at = self._content(found.start(), depth, contents)
            elif token == "]" or (not level and token[0] in ";\r\n"):
                return found.start()
            elif token[0] == '"':
                self._string(found, contents)
            else:
                at = self._passed(found, depth)
            body = until == "body" and token in "[}" and not _ELSE.match(source, at)
            if level < 0 or (not level and (until == "bracket" or body)):
                return at
        return len(source)

    def _content(self, at: int, depth: int, contents: list[Node]) -> int:
        nodes, end = self.markup(at + 1, depth + 1)
        contents.append(Node(Syntax.CONTENT, at, end, self._argument(at), nodes))
        return end

    def _string(self, found: re.Match[str], contents: list[Node]) -> None:
        start, end = found.span()
        if (name := self._argument(start)) in _PROSE_STRINGS and "\\" not in found[0]:
            text = Node(Syntax.TEXT, start + 1, max(end - 1, start + 1))
            contents.append(Node(Syntax.CONTENT, start, end, name, [text]))

    def _argument(self, at: int) -> str:
        found = _ARGUMENT.search(self._source, max(at - _LOOK_BACK, 0), at)
        return found[1] if found else ""
