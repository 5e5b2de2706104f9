"""What a LaTeX file's own definitions, and the user's settings, say of its macros."""

import re
from collections.abc import Collection
from dataclasses import dataclass, field
from enum import Enum, auto

from article_rules.documents.markup import latex_commands as known

_BODY = r"\{(?P<body>(?:[^{}]|\{(?:[^{}]|\{[^{}]*+\})*+\})*+)\}"
_MACRO = re.compile(
    r"\\(?:(?:(?:re)?new|provide)command|DeclareRobustCommand|g?def)\*?\s*+\{?\\(?P<name>[a-zA-Z]++)"
    rf"\}}?\s*+(?:(?:\[|(?:#\d){{0,8}}#)(?P<arguments>\d)\]?\s*+)?{_BODY}"
)
_ENVIRONMENT = re.compile(
    r"\\(?P<by>newtheorem|(?:re)?newenvironment|lstnewenvironment|DefineVerbatimEnvironment"
    rf"|newtcblisting)\*?\s*+\{{(?P<name>[a-zA-Z]++)\*?\}}\s*+(?:\[[^\[\]]*+\]\s*+)*+(?:{_BODY})?"
)
_FORMULA = rf"\{{(?:{'|'.join(sorted(known.FORMULAS))})\*?\}}"
_OPENS_MATHS = re.compile(rf"\\begin{_FORMULA}|(?<!\\)\\\[")
_CLOSES_MATHS = re.compile(rf"\\end{_FORMULA}|\\\]")
_INLINE_MATHS = re.compile(r"\$|\\\(|\\ensuremath|\\math[a-z]")
_TYPEWRITER = re.compile(r"\\(?:texttt|tt|ttfamily|lstinline|mintinline|[vV]erbatim)\b")
_STYLE = re.compile(
    r"\\(?:textcolor|color|index)\{[^{}]*+\}|[{}\s%]"
    rf"|\\(?:{'|'.join(filter(str.isalpha, sorted(known.EMPHASES | known.SWITCHES)))}|mbox)\b"
)
_NAME = re.compile(r"[A-Z][\w-]*")


class Meaning(Enum):
    PROSE = auto()
    CODE = auto()
    MATHS = auto()
    NOTHING = auto()
    OPENS_MATHS = auto()
    CLOSES_MATHS = auto()


@dataclass(frozen=True, slots=True)
class Definitions:
    """By name, without the backslash."""

    macros: dict[str, Meaning] = field(default_factory=dict)
    environments: dict[str, Meaning] = field(default_factory=dict)
    names: dict[str, str] = field(default_factory=dict)
    """The macros that stand for a name, such as that of a paper's method."""


def definitions_of(source: str, prose: Collection[str], code: Collection[str]) -> Definitions:
    """`prose` and `code` name macros and environments alike, and have the last word."""
    defined = Definitions()
    for found in _MACRO.finditer(source):
        if found["name"] in known.COMMANDS:
            continue
        if meaning := _macro_meaning(found["body"], int(found["arguments"] or 0)):
            defined.macros[found["name"]] = meaning
        elif not found["arguments"] and _NAME.fullmatch(name := _STYLE.sub("", found["body"])):
            defined.names[found["name"]] = name
    for found in _ENVIRONMENT.finditer(source):
        if meaning := _environment_meaning(found["by"], found["body"] or ""):
            defined.environments[found["name"]] = meaning
    for names, meaning in ((prose, Meaning.PROSE), (code, Meaning.CODE)):
        for name in names:
            defined.macros[name.strip("\\*")] = defined.environments[name.strip("\\*")] = meaning
    return defined


def _macro_meaning(body: str, arguments: int) -> Meaning | None:
    opens, closes = _OPENS_MATHS.search(body), _CLOSES_MATHS.search(body)
    if bool(opens) != bool(closes):
        return Meaning.OPENS_MATHS if opens else Meaning.CLOSES_MATHS
    if not arguments:
        return None
    bare = _STYLE.sub("", body)
    if not bare:
        return Meaning.NOTHING
    if arguments > 1:
        return None
    if bare == "#1":
        return Meaning.PROSE
    if _TYPEWRITER.sub("", bare) == "#1":
        return Meaning.CODE
    return Meaning.MATHS if opens or _INLINE_MATHS.match(bare) else None


def _environment_meaning(by: str, body: str) -> Meaning | None:
    if by == "newtheorem":
        return Meaning.PROSE
    if not by.endswith("newenvironment") or by.startswith("lst") or "erbatim" in body:
        return Meaning.CODE
    return Meaning.MATHS if _OPENS_MATHS.search(body) and not _CLOSES_MATHS.search(body) else None
