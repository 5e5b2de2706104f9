"""What the writer does not want to hear of: fragments, mentions, skipped lines, listed phrases."""

import re
import unicodedata
from bisect import bisect_right
from collections.abc import Sequence
from string import ascii_letters

from article_rules.analysis.phrase import Analysis, Phrase
from article_rules.correcting.findings import Finding
from article_rules.correcting.labels import is_in_label
from article_rules.correcting.letters import is_letter
from article_rules.correcting.mentions import is_mentioned
from article_rules.correcting.status import Status
from article_rules.documents.prose import Prose
from article_rules.errors import ArticlesError

_INDENT_ALLOWANCE = 200
_NOT = ("n't", "n’t")  # a token, but no word of its own


def is_wanted(finding: Finding, prose: Prose) -> bool:
    """Nothing is said of what is skipped, and no article is added to a heading or the like."""
    phrase = finding.phrase
    adds = phrase.written is None and finding.status in (Status.CHANGE, Status.DOUBT)
    places = phrase.start, finding.choice.edit.start
    return not (
        any(_within(prose.skipped, place) for place in places)
        or (adds and (_within(prose.fragments, phrase.start) or is_in_label(phrase, prose)))
        or is_letter(finding, prose.text)
        or is_mentioned(finding, prose)
    )


def words_checked(analysis: Analysis, prose: Prose) -> int:
    """Those of its English sentences, less what is skipped."""
    return sum(
        len(sentence.articles)
        + sum(word[0] in ascii_letters and word not in _NOT for word in sentence.words)
        for sentence in analysis.sentences
        if not _within(prose.skipped, sentence.start)
    )


def _within(ranges: Sequence[range], offset: int) -> bool:
    index = bisect_right(ranges, offset, key=lambda each: each.start)
    return index > 0 and offset in ranges[index - 1]


class IgnoredPhrases:
    def __init__(self, phrases: Sequence[str]) -> None:
        if not all(map(str.strip, phrases)):
            raise ArticlesError("One of the ignore_phrases is blank. Leave it out.")
        spellings = {
            r"\s+".join(map(re.escape, unicodedata.normalize(form, phrase).split()))
            for phrase in phrases
            for form in ("NFC", "NFD")
        }
        choices = re.sub("['’]", "['’]", "|".join(sorted(spellings, key=len, reverse=True)))
        # Looking ahead finds phrases that overlap one another.
        self._pattern = re.compile(rf"(?<!\w)(?=({choices})(?!\w))", re.I) if phrases else None
        self._reach = max(map(len, phrases), default=0) + _INDENT_ALLOWANCE

    def hold(self, text: str, phrase: Phrase) -> bool:
        """Whether one of them in `text` takes in this phrase's article or its head noun."""
        if self._pattern is None:
            return False
        head = phrase.sentence.starts[phrase.head]
        article = phrase.written.start if phrase.written else head
        near = self._pattern.finditer(text, max(article - self._reach, 0), head + self._reach)
        return any(m.start(1) <= offset < m.end(1) for m in near for offset in (article, head))
