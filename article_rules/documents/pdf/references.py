"""Lists of references, whose titles and names are not the writer's prose."""

import re
from collections.abc import Sequence

from article_rules.documents.pdf.lines import Face, Line

_HEADING = re.compile(
    r"(?:[\dIVX]{1,4}\.?)?(?:references?(?:cited|andnotes|list)?|bibliography"
    r"|(?:works|literature)cited|(?:参考|引用)?文献):?",
    re.IGNORECASE,
)
_NEXT_PART = re.compile(r"(?:Appendi(?:x|ces)|APPENDI(?:X|CES)|Supplementary [A-Z]\w+)\b")
_SIGN_OF_ENTRY = re.compile(r"\b(?:1[89]|20)\d\d[a-z]?\b|^\[\w{1,8}\] |://|\bdoi:")
_FIRST_ENTRY = re.compile(r"\[1\] (?:[A-Z]\.|[A-Z]\w+, [A-Z]\.)")
_LINES_LOOKED_AT = 20
_LONGEST_ENTRY = 7


def without_references(lines: Sequence[Line]) -> list[Line]:
    kept: list[Line] = []
    index = 0
    while index < len(lines):
        if _opens_list(lines, index):
            index = _end_of_list(lines, index)
        else:
            kept.append(lines[index])
            index += 1
    return kept


def _opens_list(lines: Sequence[Line], index: int) -> bool:
    """Entries have to follow: a section called "References" may be about pointers."""
    text = lines[index].text
    if not (_HEADING.fullmatch(text.replace(" ", "")) or _FIRST_ENTRY.match(text)):
        return False
    following = lines[index + 1 : _end_of_list(lines[: index + _LINES_LOOKED_AT], index)]
    signs = sum(bool(_SIGN_OF_ENTRY.search(line.text)) for line in following)
    return signs > 0 and signs * _LONGEST_ENTRY >= len(following)


def _end_of_list(lines: Sequence[Line], start: int) -> int:
    """At the next heading, or after the last entry if none comes for long."""
    last_sign = start
    for index in range(start + 1, len(lines)):
        line = lines[index]
        if _SIGN_OF_ENTRY.search(line.text):
            last_sign = index
        elif _NEXT_PART.match(line.text) or _stands_out(line, lines[start + 1]):
            return index
        elif index - last_sign > 2 * _LONGEST_ENTRY:
            return last_sign + 1
    return len(lines)


def _stands_out(line: Line, entry: Line) -> bool:
    bold = line.face is Face.BOLD and entry.face is not Face.BOLD
    return line.size > 1.15 * entry.size or (bold and any(map(str.isalpha, line.text)))
