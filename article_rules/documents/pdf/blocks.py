"""From lines to paragraphs, headings and captions, by their sizes and the space between them."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from article_rules.documents.fragments import Block, has_stop
from article_rules.documents.pdf.lines import Face, Line, usual_face, usual_size
from article_rules.documents.pdf.tokens import Spelling, Token, is_broken, tokens_of
from article_rules.documents.prose import OPAQUE

_CAPTION = re.compile(
    r"(?:Fig(?:ure|\.)?|Table|Algorithm|Listing|Scheme) ?[A-Z]?[\d.IVX]*[\dIVX](?:[:.]| \|)(?= |$)",
    re.IGNORECASE,
)
_LABEL = re.compile(r"[•◦▪‣●–∗*-]|\(?(?:\d{1,2}|[a-z]|[ivx]{1,4})[.):]")
_STEP = re.compile(r"\d+: ")  # of an algorithm
_NEIGHBOURS = 6
_NARROWEST_COLUMN = 12
"""In ems."""
_MOST_BETWEEN = 60
"""Of the pieces of a float, or the lines of a formula, that may part a sentence."""


@dataclass(slots=True)
class PrintedPassage:
    """Lines that were set together."""

    tokens: list[Token]
    block: Block | None  # None for a displayed formula, code, or the like
    first: Line
    last: Line
    filled: bool  # its last line reaches the margin


def passages(lines: Sequence[Line]) -> list[PrintedPassage]:
    """A paragraph is whole again, and what interrupted it comes after it."""
    if not lines:
        return []
    face, size = usual_face(lines), usual_size(lines)
    tokens = [tokens_of(line, face) for line in lines]
    spelling = Spelling(tokens)
    found: list[PrintedPassage] = []
    for passage in _set_together(lines, tokens, spelling):
        _classify(passage, size, face)
        if not _resumes(passage, found, spelling):
            found.append(passage)
    return [passage for passage in found if passage.block]


def _set_together(
    lines: Sequence[Line], tokens: Sequence[list[Token]], spelling: Spelling
) -> Iterator[PrintedPassage]:
    leading = _leading(lines)
    passage: PrintedPassage | None = None
    for index, (line, words) in enumerate(zip(lines, tokens, strict=True)):
        if not words:
            continue
        filled = _is_filled(lines, index)
        if passage and _runs_on(passage, line, words, leading):
            _extend(passage, PrintedPassage(words, None, line, line, filled), spelling)
            continue
        if passage:
            yield passage
        passage = PrintedPassage(list(words), None, line, line, filled)
    if passage:
        yield passage


def _leading(lines: Sequence[Line]) -> float:
    """The usual step from one line of a paragraph to the next, in ems."""
    steps = Counter(
        round((below.baseline - above.baseline) / above.size, 1)
        for above, below in pairwise(lines)
        if below.text[0].islower() and 0 < below.baseline - above.baseline < 3 * above.size
    )
    return max(steps, key=steps.__getitem__, default=1.2)


def _is_filled(lines: Sequence[Line], index: int) -> bool:
    """Whether the line ended because the next word did not fit."""
    line = lines[index]
    if line.right - line.left < _NARROWEST_COLUMN * line.size:
        return False
    near = lines[max(index - _NEIGHBOURS, 0) : index + _NEIGHBOURS + 1]
    rights = sorted(x.right for x in near if x.page == line.page and x.left < line.right)
    margin = max(rights[-2:][0], line.right)  # the longest may stick out
    following = lines[min(index + 1, len(lines) - 1)].words[0]
    return line.right + (following.right - following.left) + 1.5 * line.size > margin


def _runs_on(passage: PrintedPassage, line: Line, words: Sequence[Token], leading: float) -> bool:
    last = passage.last
    step = (line.baseline - last.baseline) / max(line.size, last.size)
    if line.page != last.page or not 0 < step <= 1.25 * leading:
        return False
    if is_broken(passage.tokens[-1]):
        return True
    opens_small = words[0].is_word and words[0].text[0].islower()
    if _is_prose(words) and not _same_size(line, last):
        return False
    if not passage.filled:
        return opens_small and _is_prose(passage.tokens[-_NEIGHBOURS:]) and len(last.words) > 3
    if _LABEL.fullmatch(words[0].text) and len(words) > 1:
        hangs = line.left > last.left + line.size / 2 or _LABEL.fullmatch(passage.tokens[0].text)
        return not (hangs or _is_closed(passage))
    indented = line.left > last.left + line.size / 2
    new_face = (line.face is Face.BOLD) != (last.face is Face.BOLD)
    return opens_small or not (new_face or (indented and _is_closed(passage)))


def _classify(passage: PrintedPassage, size: float, face: Face) -> None:
    """Also takes off the label of a caption or of a list's item."""
    tokens, first = passage.tokens, passage.first
    one_line = first is passage.last
    if caption := _CAPTION.match(first.text):
        passage.block = Block.CAPTION
        del tokens[: min(len(caption[0].split()), len(tokens) - 1)]
    elif _STEP.match(first.text) or not (_is_prose(tokens) or _is_sentence_with_maths(tokens)):
        passage.block = None
    elif first.size > 1.1 * size or (passage.last.face is Face.BOLD and face is not Face.BOLD):
        passage.block = Block.HEADING
    elif _LABEL.fullmatch(tokens[0].text):
        passage.block = Block.ITEM
        del tokens[0]
    elif one_line and not passage.filled and not _is_closed(passage):
        passage.block = Block.LOOSE
    else:
        passage.block = Block.PARAGRAPH


def _resumes(passage: PrintedPassage, found: list[PrintedPassage], spelling: Spelling) -> bool:
    """Joins `passage` to a sentence that a formula, a float or the end of a column broke off."""
    if passage.block not in (Block.PARAGRAPH, Block.LOOSE, None):
        return False
    between: list[PrintedPassage] = []
    for earlier in reversed(found[-_MOST_BETWEEN:]):
        flows = earlier.block in (Block.PARAGRAPH, Block.ITEM) or (
            earlier.block is Block.LOOSE and not between and passage.block is None
        )
        if flows and _same_size(earlier.last, passage.first):
            break
        if earlier.block is Block.HEADING:
            return False
        between.append(earlier)
    else:
        return False
    if has_stop(earlier.tokens[-1].text):
        return False
    moved = passage.first.page > earlier.last.page or passage.first.baseline < earlier.last.baseline
    if passage.block is None:
        if not between and not moved and OPAQUE not in earlier.tokens[-1].text[-1:]:
            earlier.tokens.append(replace(passage.tokens[0], text=OPAQUE))
            earlier.filled = False
        return False
    opens_small = passage.tokens[0].text[0].islower()
    if passage.block is Block.LOOSE and not (opens_small and not between):
        return False
    if not opens_small and not (moved and earlier.filled and not _is_closed(earlier)):
        return False
    if earlier.block is Block.LOOSE:
        earlier.block = Block.PARAGRAPH
    _extend(earlier, passage, spelling)
    return True


def _extend(passage: PrintedPassage, more: PrintedPassage, spelling: Spelling) -> None:
    tokens = more.tokens
    if is_broken(passage.tokens[-1]):
        passage.tokens[-1], tokens = spelling.mended(passage.tokens[-1], tokens[0]), tokens[1:]
    passage.tokens += tokens
    passage.last, passage.filled = more.last, more.filled


def _same_size(one: Line, other: Line) -> bool:
    return abs(one.size - other.size) < 0.06 * one.size


def _is_closed(passage: PrintedPassage) -> bool:
    ending = passage.tokens[-1].text
    return has_stop(ending) or ending.endswith((":", ";"))


def _is_prose(tokens: Sequence[Token]) -> bool:
    return 2 * sum(token.is_word for token in tokens) >= len(tokens)


def _is_sentence_with_maths(tokens: Sequence[Token]) -> bool:
    words = sum(token.is_word for token in tokens)
    opens = any(token.is_word for token in tokens[:2])
    return words >= 8 or (words >= 2 and opens and tokens[-1].text[-1] in ".:;")
