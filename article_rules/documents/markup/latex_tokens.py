"""Cuts LaTeX into tokens and pairs its brackets, in one pass and without recursion."""

import re
from dataclasses import dataclass

from article_rules.documents.markup.latex_definitions import Definitions, Meaning
from article_rules.files.limits import check_depth

_VERBATIM = r"\w{0,20}(?:[vV]erbatim|[cC]ode|lstlisting)|tcblisting|minted"
_VERBATIM += "|comment|filecontents|alltt|CCSXML"
INLINE_CODE = r"\\(?:[vV]erb\*?|path|lstinline(?:\[[^\[\]\r\n]*+\])?|mintinline\{\w+\})"
_BREAK = r"(?:\r\n?+|\n)"
_TOKEN = rf"""
      (?P<text> (?:[^][\\{{}}$%&~`'\r\n-]++|-(?!-)|'(?!'))++ )
    | (?P<open> \{{ ) | (?P<close> \}} ) | (?P<bracket> [][] ) | (?P<cell> & )
    | (?P<paragraph> {_BREAK}(?:[ \t]*+{_BREAK})++ )
    | (?P<wrap> {_BREAK}[ \t]*+ )
    | (?P<comment> %[^\r\n]*+(?:{_BREAK}[ \t]*+(?![\r\n]))? )
    | (?P<hidden> \\begin[ ]*+\{{(?P<name>HIDDEN\*?)\}}.*?(?:\\end\{{(?P=name)\}}|\Z)
        | \\iffalse\b.*?(?:\\fi\b|\\else\b|\Z) )
    | (?P<address> \\url\{{[^{{}}\r\n]*+\}} )
    | (?P<verbatim> {INLINE_CODE}
        (?:\{{[^{{}}\r\n]*+\}}|(?P<mark>[^\sa-zA-Z{{\[])[^\r\n]*?(?:(?P=mark)|(?=[\r\n])|\Z)) )
    | (?P<link> \\href\{{[^{{}}\r\n]*+\}} )
    | (?P<begin> \\begin[ ]*+\{{[^{{}}\\]*+\}} ) | (?P<end> \\end[ ]*+\{{[^{{}}\\]*+\}} )
    | (?P<maths> \$\$? | \\[][()] )
    | (?P<command> \\(?:[a-zA-Z@]++\*?|\\\*?|[^\r\n])? )
    | (?P<ligature> ~ | ---? | `` | '' | ` )
    """
_MATHS_CLOSERS = {"$": "$", "$$": "$$", r"\(": r"\)", r"\[": r"\]"}
_DISPLAY = {Meaning.OPENS_MATHS: r"\[", Meaning.CLOSES_MATHS: r"\]"}
# Short names for \begin and \end, as in \beq … \eeq, whose definitions are in another file.
_SHORTHAND = re.compile(r"\\(?:(?P<begin>b(?:egin)?)|e(?:nd)?)(?P<name>[a-zA-Z]{1,9})\*?")
_MOST_ARGUMENTS = 9


@dataclass(slots=True)  # a frozen one takes three times as long to make
class Token:
    kind: str  # a group of _TOKEN
    start: int
    end: int


class LatexTokens(list[Token]):
    """A method that is given an index also takes the index at which to stop looking."""

    def __init__(self, source: str, name: str, defined: Definitions) -> None:
        self.source = source
        self._defined = defined
        own = [re.escape(each) for each, m in defined.environments.items() if m is Meaning.CODE]
        prose = (each for each, m in defined.environments.items() if m is Meaning.PROSE)
        read = [each for each in prose if re.fullmatch(_VERBATIM, each)]
        hidden = (
            "".join(rf"(?!{each}\*?\}})" for each in read) + f"(?:{'|'.join([_VERBATIM, *own])})"
        )
        pattern = re.compile(_TOKEN.replace("HIDDEN", hidden), re.VERBOSE | re.DOTALL)
        super().__init__(
            Token(each.lastgroup or "", each.start(), each.end())
            for each in pattern.finditer(source)
        )
        self.partners = self._paired(name)
        """For each brace, bracket, environment and formula that closes, the token that does it."""

    def text(self, index: int) -> str:
        return self.source[self[index].start : self[index].end]

    def inside(self, index: int) -> str:
        """The source between a token and its partner."""
        return self.source[self[index].end : self[self.partners[index]].start]

    def name(self, index: int) -> str:
        """Of a command or an environment, without a star."""
        text = self.text(index)
        return (
            text[1:] if self[index].kind == "command" else text[text.index("{") + 1 : -1]
        ).rstrip("*")

    def arguments(
        self, index: int, stop: int, *, spaced: bool, most: int = _MOST_ARGUMENTS
    ) -> tuple[list[int], int]:
        """The braces that follow, among any options, and the index after them all."""
        groups: list[int] = []
        while len(groups) < most:
            following = self._after_blanks(index, stop) if spaced else index
            if following >= stop or following not in self.partners:
                break
            kind = self[following].kind
            if kind == "open":
                groups.append(following)
            elif kind != "bracket" or (groups and following > index):
                break
            index = self.partners[following] + 1
        return groups, index

    def options(self, index: int, stop: int) -> list[int]:
        """The square brackets among the arguments that fill this range."""
        found = []
        while index < stop:
            if self[index].kind == "bracket":
                found.append(index)
            index = self.partners.get(index, index) + 1
        return found

    def after_options(self, index: int, stop: int) -> int:
        following = self._after_blanks(index, stop)
        if following in self.partners and self[following].kind == "bracket":
            return self.partners[following] + 1
        return index

    def next_of(self, kinds: tuple[str, ...], index: int, stop: int) -> int:
        return next((i for i in range(index, stop) if self[i].kind in kinds), stop)

    def _after_blanks(self, index: int, stop: int) -> int:
        while index < stop and (
            self[index].kind in ("wrap", "comment")
            or (self[index].kind == "text" and self.text(index).isspace())
        ):
            index += 1
        return index

    def _paired(self, name: str) -> dict[int, int]:
        partners = {}
        braces: list[int] = []
        environments: dict[str, list[int]] = {}
        # These hold what is open at each depth of braces, and end with the paragraph.
        brackets: dict[int, int] = {}
        formulas: dict[int, tuple[int, str]] = {}
        shorthands: dict[tuple[int, str], int] = {}
        for index, token in enumerate(self):
            if token.kind in ("text", "wrap"):
                continue
            depth = len(braces)
            if token.kind in ("maths", "command") and (mark := self._maths_mark(index)):
                if depth not in formulas or mark == r"\[":
                    if mark in _MATHS_CLOSERS:
                        formulas[depth] = index, _MATHS_CLOSERS[mark]
                elif mark == formulas[depth][1]:
                    partners[formulas.pop(depth)[0]] = index
                continue
            match token.kind:
                case "open":
                    braces.append(index)
                    check_depth(depth + 1, name)
                case "close" if braces:
                    partners[braces.pop()] = index
                    brackets.pop(depth, None)
                    formulas.pop(depth, None)
                case "begin":
                    begun = environments.setdefault(self.name(index), [])
                    begun.append(index)
                    check_depth(len(begun), name)
                case "end" if begun := environments.get(self.name(index), []):
                    if depth in formulas and formulas[depth][0] > begun[-1]:
                        del formulas[depth]  # a dollar sign in code
                    partners[begun.pop()] = index
                case "bracket" if depth not in formulas:
                    if self.text(index) == "[":
                        brackets[depth] = index
                    elif depth in brackets:
                        partners[brackets.pop(depth)] = index
                case "command" if depth not in formulas and (
                    short := _SHORTHAND.fullmatch(self.source, token.start, token.end)
                ):
                    if short["begin"]:
                        shorthands[depth, short["name"]] = index
                    elif (depth, short["name"]) in shorthands:
                        partners[shorthands.pop((depth, short["name"]))] = index
                case "paragraph":
                    brackets.clear()
                    # A displayed picture may hold blank lines.
                    formulas = {at: each for at, each in formulas.items() if each[1] == r"\]"}
                    shorthands.clear()
        return partners

    def _maths_mark(self, index: int) -> str | None:
        if self[index].kind == "command" and (
            meaning := self._defined.macros.get(self.name(index))
        ):
            return _DISPLAY.get(meaning)
        return self.text(index) if self[index].kind == "maths" else None
