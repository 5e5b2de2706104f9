"""Whether an unknown environment or argument of LaTeX holds prose, judged by how it looks."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from article_rules.documents.fragments import Block
from article_rules.documents.markup.latex_tokens import LatexTokens

_SAMPLE = 400
"""Tokens. Enough to tell, and it keeps the time linear however deep the nesting."""
_SAMPLE_CHARACTERS = 2000
_WORD = re.compile(r"(?<![^\s(\"])(?:[^\W\d_]{2,}+|[aAI](?= ))(?![^\s,.;:!?)'’\"-])")
_SIGN = re.compile(r"[=<>|^_+*#]|\w\(|;\s*\Z|\w\.\w{3}|\s-+\w|//|(?<!\S)[b-z](?!\S)")
_STOP = re.compile(r"[.?!。](?!\S)")
_FUNCTION_WORD = re.compile(
    r"\b(?:an?|the|of|in|on|to|for|with|by|and|is|are|was|were|we|it|this|that|has|have)\b",
    re.IGNORECASE,
)
_LINE_END = re.compile(r"[ \t]*+(?:[\r\n%]|\\label\b|\Z)")
_WORDS_A_SIGN = 10
_WORDS_A_SIGN_IN_SENTENCES = 3


@dataclass(frozen=True, slots=True)
class _Contents:
    text: str
    words: int
    has_stop: bool
    is_code: bool  # or maths

    @property
    def is_prose(self) -> bool:
        """Whether it is more than a name, a key or a length."""
        sure = self.has_stop or self.words > 3 or _FUNCTION_WORD.search(self.text) is not None
        return sure and self.words > 1 and not self.is_code


@dataclass(frozen=True, slots=True)
class Treatment:
    """What to make of an unknown command. The numbers are of its arguments' opening braces."""

    inline: int | None = None  # part of the sentence around it
    apart: Sequence[int] = ()  # prose of their own
    is_word: bool = False  # the command stands in the sentence as an unknown word


def block_of(tokens: LatexTokens, first: int, stop: int) -> Block | None:
    """What kind of prose the body of an environment is. None for code or maths."""
    contents = _contents(tokens, first, stop, groups=False)
    if contents.is_code:
        return None
    return Block.PARAGRAPH if contents.has_stop else Block.ITEM


def is_formula(tokens: LatexTokens, index: int) -> bool:
    """Whether maths stands between a pair of macros."""
    return not _argument(tokens, index).is_prose


def prose_among(tokens: LatexTokens, groups: Sequence[int]) -> list[int]:
    return [group for group in groups if _argument(tokens, group).is_prose]


def treatment_of(
    tokens: LatexTokens, index: int, groups: Sequence[int], *, in_block: bool
) -> Treatment:
    prose = prose_among(tokens, groups)
    end = tokens[tokens.partners[groups[-1]]].end if groups else 0
    # With a line to itself at the head of a paragraph, it is a heading or a setting.
    alone = bool(groups) and not in_block and _LINE_END.match(tokens.source, end) is not None
    if not prose and (boxes := [group for group in groups if _holds_environment(tokens, group)]):
        return Treatment(inline=boxes[-1])
    if len(prose) != 1:
        return Treatment(apart=prose, is_word=not alone)
    argument, start = _argument(tokens, prose[0]), tokens[index].start
    attached = in_block and not tokens.source[start - 1].isspace()
    if "note" in tokens.name(index).lower() or (
        argument.text[0].isupper() and (attached or (alone and not argument.has_stop))
    ):
        return Treatment(apart=prose)
    return Treatment(inline=prose[0])


def _holds_environment(tokens: LatexTokens, group: int) -> bool:
    stop = min(tokens.partners[group], group + _SAMPLE)
    return tokens.next_of(("begin",), group, stop) < stop


def _argument(tokens: LatexTokens, group: int) -> _Contents:
    return _contents(tokens, group + 1, tokens.partners[group], groups=True)


def _contents(tokens: LatexTokens, first: int, stop: int, *, groups: bool) -> _Contents:
    """Formulas, options and inner environments do not count. Braces do, if `groups`."""
    pieces = list(_pieces(tokens, first, stop, groups))
    text = " ".join(pieces)
    words, has_stop = len(_WORD.findall(text)), _STOP.search(text) is not None
    signs = sum(len(_SIGN.findall(piece)) for piece in pieces)
    allowed = _WORDS_A_SIGN_IN_SENTENCES if has_stop else _WORDS_A_SIGN
    return _Contents(text.strip(), words, has_stop, signs * allowed > words)


def _pieces(tokens: LatexTokens, index: int, stop: int, groups: bool) -> Iterator[str]:
    for _ in range(_SAMPLE):
        if index >= stop:
            return
        token = tokens[index]
        if token.kind == "text":
            yield tokens.source[token.start : min(token.end, token.start + _SAMPLE_CHARACTERS)]
        elif token.kind != "open" or not groups:
            index = tokens.partners.get(index, index)
        index += 1
