"""Cuts LaTeX into tokens and pairs its brackets, in one pass and without recursion."""

import re
from dataclasses import dataclass

from article_rules.files.limits import check_depth

_VERBATIM = r"[BL]?[vV]erbatim|lstlisting|minted|comment|filecontents|alltt|pycode|CCSXML"
_BREAK = r"(?:\r\n?+|\n)"
_TOKEN = re.compile(
    rf"""
      (?P<paragraph> {_BREAK}(?:[ \t]*+{_BREAK})++ )
    | (?P<wrap> {_BREAK}[ \t]*+ )
    | (?P<comment> %[^\r\n]*+(?:{_BREAK}[ \t]*+(?![\r\n]))? )
    | (?P<hidden> \\begin[ ]*+\{{(?P<name>(?:{_VERBATIM})\*?)\}}.*?(?:\\end\{{(?P=name)\}}|\Z)
        | \\iffalse\b.*?(?:\\fi\b|\\else\b|\Z) )
    | (?P<verbatim> \\(?:url|path|lstinline)\{{[^{{}}\r\n]*+\}}
        | \\(?:verb\*?|lstinline(?:\[[^\[\]\r\n]*+\])?|mintinline\{{\w+\}})
          (?P<mark>[^\sa-zA-Z{{\[])[^\r\n]*?(?:(?P=mark)|(?=[\r\n])|\Z) )
    | (?P<link> \\href\{{[^{{}}\r\n]*+\}} )
    | (?P<begin> \\begin[ ]*+\{{[^{{}}\\]*+\}} ) | (?P<end> \\end[ ]*+\{{[^{{}}\\]*+\}} )
    | (?P<maths> \$\$? | \\[][()] | \\[be]e[qa]?(?![a-zA-Z]) )
    | (?P<command> \\(?:[a-zA-Z@]++\*?|\\\*?|[^\r\n])? )
    | (?P<open> \{{ ) | (?P<close> \}} ) | (?P<bracket> [][] ) | (?P<cell> & )
    | (?P<ligature> ~ | ---? | `` | '' | ` )
    | (?P<text> (?:[^][\\{{}}$%&~`'\r\n-]++|-(?!-)|'(?!'))++ )
    """,
    re.VERBOSE | re.DOTALL,
)
_MATHS_CLOSERS = {"$": "$", "$$": "$$", r"\(": r"\)", r"\[": r"\]"}
# Macros are not expanded, but physicists' short names for an equation are too common to miss.
_MATHS_CLOSERS |= {r"\be": r"\ee", r"\beq": r"\eeq", r"\bea": r"\eea"}


@dataclass(frozen=True, slots=True)
class Token:
    kind: str  # a group of _TOKEN
    start: int
    end: int


def environment_of(source: str, token: Token) -> str:
    return source[source.index("{", token.start) + 1 : token.end - 1].rstrip("*")


def tokens_of(source: str) -> list[Token]:
    return [Token(found.lastgroup or "", *found.span()) for found in _TOKEN.finditer(source)]


def partners_of(source: str, tokens: list[Token], name: str) -> dict[int, int]:
    """For each brace, bracket, environment and formula that closes, the token that closes it."""
    partners = {}
    braces: list[int] = []
    environments: dict[str, list[int]] = {}
    # These two hold what is open at each depth of braces, and end with the paragraph.
    brackets: dict[int, int] = {}
    formulas: dict[int, tuple[int, str]] = {}
    for index, token in enumerate(tokens):
        depth = len(braces)
        match token.kind:
            case "open":
                braces.append(index)
                check_depth(depth + 1, name)
            case "close" if braces:
                partners[braces.pop()] = index
                brackets.pop(depth, None)
                formulas.pop(depth, None)
            case "begin":
                begun = environments.setdefault(environment_of(source, token), [])
                begun.append(index)
                check_depth(len(begun), name)
            case "end" if begun := environments.get(environment_of(source, token), []):
                partners[begun.pop()] = index
            case "bracket" if depth not in formulas:
                if source[token.start] == "[":
                    brackets[depth] = index
                elif depth in brackets:
                    partners[brackets.pop(depth)] = index
            case "maths":
                mark = source[token.start : token.end]
                if depth not in formulas:
                    if mark in _MATHS_CLOSERS:
                        formulas[depth] = index, _MATHS_CLOSERS[mark]
                elif mark == formulas[depth][1]:
                    partners[formulas.pop(depth)[0]] = index
            case "paragraph":
                brackets.clear()
                formulas.clear()
    return partners
