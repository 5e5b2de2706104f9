"""Guesses from tags what a phrase hangs on, and what hangs on it."""

from collections.abc import Sequence

from article_rules.analysis.chunking import Span
from article_rules.analysis.phrase import FINITE_TAGS, Phrase, Sentence

_VERBS = frozenset(("VB", "VBD", "VBG", "VBN", "VBP", "VBZ"))
_BEFORE_PHRASE = frozenset(("PDT", "DT", "``", "RB"))
_AFTER_VERB = frozenset(("RB", "RP", "PRP"))
_LINKS = frozenset(("POS", "TO", "WDT", "WP", "WP$", "VBN", "VBG", "PRP"))


def attach(sentence: Sentence, spans: Sequence[Span]) -> list[Phrase]:
    tags, chunks = sentence.tags, sentence.chunks
    phrases = []
    for number, span in enumerate(spans):
        before = span.first - 1
        while before >= 0 and tags[before] in _BEFORE_PHRASE:
            before -= 1
        preposition = before if before >= 0 and chunks[before] == "B-PP" else None
        if preposition is not None:
            before -= 1
        while before >= 0 and tags[before] in _AFTER_VERB:
            before -= 1
        link = span.stop if _opens_postmodifier(sentence, span.stop) else None
        following = spans[number + 1] if number + 1 < len(spans) else None
        previous = spans[number - 1] if number else None
        phrases.append(
            Phrase(
                sentence,
                span.first,
                span.head,
                span.stop,
                span.kind,
                preposition,
                before if before >= 0 and tags[before] in _VERBS else None,
                _verb_after(sentence, span.stop) if preposition is None else None,
                link,
                range(following.first, following.head + 1)
                if following and following.first - 1 == link
                else None,
                previous.first
                if previous
                and span.first - previous.stop in (1, 2)
                and tags[span.first - 1] == "CC"
                else None,
            )
        )
    return phrases


def _opens_postmodifier(sentence: Sentence, index: int) -> bool:
    return index < len(sentence.tags) and (
        sentence.chunks[index] == "B-PP"
        or sentence.tags[index] in _LINKS
        or sentence.forms[index] in ("that", "where")
    )


def _verb_after(sentence: Sentence, index: int) -> int | None:
    """The main verb of the finite verb group that starts at `index`, if one does."""
    tags = sentence.tags
    while index < len(tags) and tags[index] == "RB":
        index += 1
    if index == len(tags) or tags[index] not in FINITE_TAGS:
        return None
    verb = index
    for later in range(index + 1, len(tags)):
        if tags[later] in _VERBS:
            verb = later
        elif tags[later] != "RB":
            break
    return verb
