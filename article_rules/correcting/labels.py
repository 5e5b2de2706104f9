"""Run-in headings and other labels, which open a paragraph and go without articles."""

import re
from bisect import bisect_left

from article_rules.analysis.phrase import FINITE_TAGS, Phrase, Sentence
from article_rules.documents.prose import Prose

_LOOK_BACK = 16
_LONGEST_PLAIN, _LONGEST_EMPHASISED = 4, 12
_OPENS_LINE = re.compile(r"(?:\A|[\r\n])[ \t]*\Z")
_MARKER = re.compile(r"[^\w\ufffc]*(?:\d{1,3}[.)]\s)?")
_ENDS_HEADING = re.compile(r"(?<=[.:])|\s*[.:–—]|\s+-\s|[ \t]*\n")
_VERBS = FINITE_TAGS | {"VB"}


def is_in_label(phrase: Phrase, prose: Prose) -> bool:
    sentence, text = phrase.sentence, prose.text
    if not _OPENS_LINE.search(text, max(sentence.start - _LOOK_BACK, 0), sentence.start):
        return False
    marker = _MARKER.match(text, sentence.start, sentence.end)
    start = marker.end() if marker else sentence.start
    if stop := _emphasised_heading(sentence, prose, start):
        return phrase.first < stop
    first = bisect_left(sentence.starts, start)
    stop = sentence.words.index(":") if ":" in sentence.words else len(sentence.words) - 1
    if phrase.first >= stop or _VERBS.intersection(sentence.tags[:stop]):
        return False
    # A longer one describes something, as a table's cell does: "Path to the file."
    return sentence.words[stop] in (".", ":") and (
        stop - first <= _LONGEST_PLAIN or phrase.first == first
    )


def _emphasised_heading(sentence: Sentence, prose: Prose, start: int) -> int:
    """The index of the word after it, or 0 if the sentence opens with none."""
    index = bisect_left(prose.emphases, sentence.start, key=lambda each: each.start)
    if index == len(prose.emphases) or prose.emphases[index].start > start:
        return 0
    end = prose.emphases[index].stop
    stop = bisect_left(sentence.starts, end)
    clause = FINITE_TAGS.intersection(sentence.tags[1:stop])
    ended = end <= sentence.end and _ENDS_HEADING.match(prose.text, end)
    return stop if ended and stop <= _LONGEST_EMPHASISED and not clause else 0
