"""From printed words to those of prose: ligatures and hyphenation undone, maths and code hidden."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from article_rules.documents.pdf.lines import Face, Line, Run, Word
from article_rules.documents.prose import OPAQUE, Position

_LIGATURES = {code: unicodedata.normalize("NFKC", chr(code)) for code in range(0xFB00, 0xFB07)}
_ACCENTS = dict(zip("´`¨ˆ˜ˇ¸", "\u0301\u0300\u0308\u0302\u0303\u030c\u0327", strict=True))
_LOOSE_ACCENT = re.compile(rf"(?<=[^\W\d])([{''.join(_ACCENTS)}])([aeiouıncsz])(?<![´`]s)")
_SYMBOL = re.compile(r"[=<>|^_{}\\±×÷\u0370-\u03ff\u2190-\u22ff\ufffd\U0001d400-\U0001d7ff]")
_OPENING, _ENDING = '[“‘"]?', '(?:-[a-z]{2,}){0,4}(?:’s)?[.,;:?”’"]{0,2}'
_AROUND_FORMULA = re.compile(f"({_OPENING})(.+?)({_ENDING})", re.DOTALL)
_PIECE_OF_FORMULA = re.compile(
    rf"{_OPENING}[-+*/:!()\[\]\d.,{OPAQUE}]{{1,40}}{_ENDING}"
    r"|\(?(?:lg|ln|log|exp|sin|cos|tan|max|min|lim|mod|det|sup|inf)"
)
_ENDS_FORMULA = re.compile(r"(?:[.;?”’\"]|[-’][a-z]+,?)\Z")
_CITATION = re.compile(r"(?:\[\d+(?:[,–-]\d+)*\])+")
_LEADER = re.compile(r"(?:\. ?){8}")  # in a table of contents or an index
_FOOTNOTE_MARK = re.compile(r"[\d,*∗†‡§–-]+")
_VARIABLE = re.compile(r"[A-Za-z]")
_WORD = re.compile(r"[^\W\d_]+(?:-[^\W\d_]+)*")
_BROKEN = re.compile(r"([^\W\d_]+)[-‐]\Z")
# These are words, and yet what follows them is seldom hyphenated.
_PREFIXES = frozenset(
    "any back every frame how inter key more net out over some there under where with".split()  # noqa: SIM905
)
_SHORTEST_PART = 4


@dataclass(frozen=True, slots=True)
class Token:
    text: str
    page: int
    position: Position

    @property
    def is_word(self) -> bool:
        return OPAQUE not in self.text and sum(map(str.isalpha, self.text)) > 1


def tokens_of(line: Line, body: Face) -> list[Token]:
    """Each piece of a formula or of code becomes an unknown word."""
    if _LEADER.search(line.text):
        return []
    tokens: list[Token] = []
    column = 1
    for word in line.words:
        if text := _as_prose(word, line, body):
            tokens.append(Token(text, line.page, Position(line.number, column)))
        column += len(word.text) + 1
    return tokens


def _as_prose(word: Word, line: Line, body: Face) -> str:
    runs = list(word.runs)
    if len(runs) > 1 and _is_mark(runs[0], line):
        del runs[0]
    marks = [run for run in runs[1:] if _is_mark(run, line)]
    if marks and len(runs[0].text) > 2 and runs[0].face is not Face.MATHS:
        runs = [run for run in runs if run not in marks]
    text = "".join(run.text for run in runs).translate(_LIGATURES)
    text = _LOOSE_ACCENT.sub(_accented, text)
    if not (_SYMBOL.search(text) or any(_is_hidden(run, word, line, body) for run in runs)):
        return _CITATION.sub(OPAQUE, text)
    parts = _AROUND_FORMULA.fullmatch(text)
    assert parts is not None
    unclosed = text.count("(") - text.count(")")
    return parts[1] + "(" * unclosed + OPAQUE + ")" * -unclosed + parts[3]


def _accented(found: re.Match[str]) -> str:
    return unicodedata.normalize("NFC", found[2].replace("ı", "i") + _ACCENTS[found[1]])


def _is_mark(run: Run, line: Line) -> bool:
    return run.size < 0.85 * line.size and bool(_FOOTNOTE_MARK.fullmatch(run.text))


def _is_hidden(run: Run, word: Word, line: Line, body: Face) -> bool:
    if run.face is Face.MATHS:
        return run.text != "•"
    if run.face is Face.ITALIC and line.face is not Face.ITALIC:
        # Some journals set variables in the text's own italic.
        return bool(_VARIABLE.fullmatch(run.text))
    if run.face is Face.SMALL_CAPITALS:
        return line.face is not Face.SMALL_CAPITALS
    return run.face is Face.TYPEWRITER and body is not Face.TYPEWRITER


def with_whole_formulas(tokens: Iterable[Token]) -> Iterator[Token]:
    """Joins the pieces of a formula, with the numbers and brackets among them."""
    run: list[Token] = []
    for token in tokens:
        piece = _PIECE_OF_FORMULA.fullmatch(token.text)
        if piece:
            run.append(token)
        if not piece or _ENDS_FORMULA.search(token.text):
            yield from _joined(run)
            run = []
        if not piece:
            yield token
    yield from _joined(run)


def _joined(run: Sequence[Token]) -> Sequence[Token]:
    text = "".join(token.text for token in run)
    if OPAQUE not in text:
        return run
    parts = _AROUND_FORMULA.fullmatch(text)
    assert parts is not None
    # A bracket that the formula does not pair is the sentence's.
    unclosed = text.count("(") - text.count(")")
    formula = f"({OPAQUE}" if unclosed > 0 else f"{OPAQUE})" if unclosed < 0 else OPAQUE
    return [replace(run[0], text=parts[1] + formula + parts[3])]


class Spelling:
    """Whether a hyphen at a line's end is the word's own, by how the document spells it."""

    def __init__(self, lines: Iterable[Sequence[Token]]) -> None:
        self._words: Counter[str] = Counter()
        broken = False
        for tokens in lines:
            ends_broken = bool(tokens) and is_broken(tokens[-1])
            for token in tokens[broken : len(tokens) - ends_broken]:
                for word in _WORD.findall(token.text.lower()):
                    parts = word.split("-")
                    self._words.update(parts)
                    self._words.update(map("-".join, pairwise(parts)))
            broken = ends_broken

    def mended(self, first: Token, second: Token) -> Token:
        before, after = _BROKEN.search(first.text), _WORD.match(second.text)
        if before and after and not self._is_compound(before[1], after[0].partition("-")[0]):
            return replace(first, text=first.text[:-1] + second.text)
        return replace(first, text=first.text + second.text)

    def _is_compound(self, before: str, after: str) -> bool:
        if after[0].isupper() and not before.isupper():
            return True
        before, after, words = before.lower(), after.lower(), self._words
        hyphenated, closed = words[f"{before}-{after}"], words[before + after]
        if hyphenated or closed:
            return hyphenated > closed
        long = len(before) >= _SHORTEST_PART and before not in _PREFIXES
        return len(before) == 1 or (long and words[before] > 0 and words[after] > 0)


def is_broken(token: Token) -> bool:
    return len(token.text) > 1 and token.text[-1] in "-‐" and token.text[-2] not in "-‐"
