"""Guesses from tags what a phrase hangs on, and what hangs on it."""

from collections.abc import Sequence

from article_rules.analysis.chunking import NounChunk
from article_rules.analysis.phrase import FINITE_TAGS, Phrase, Sentence

VERB_TAGS = frozenset(("VB", "VBD", "VBG", "VBN", "VBP", "VBZ"))
_BEFORE_PHRASE = frozenset(("PDT", "DT", "``", "RB"))
_AFTER_VERB = frozenset(("RB", "RP", "PRP"))
_LINKS = frozenset(("POS", "TO", "WDT", "WP", "WP$", "VBN", "VBG", "PRP"))
_PARTICIPLE_PREPOSITIONS = frozenset(("including", "excluding", "regarding", "concerning"))
# After a noun, the first kind of preposition mostly belongs to it and the second to the verb.
_OF_NOUNS = frozenset(("of", "for", "about", "between", "than"))
_OF_VERBS = frozenset(
    """
    at by into as after before during since until through because without within despite via
    """.split()  # noqa: SIM905
)


def attach(sentence: Sentence, spans: Sequence[NounChunk]) -> list[Phrase]:
    tags = sentence.tags
    phrases: list[Phrase] = []
    for number, span in enumerate(spans):
        previous = phrases[-1] if phrases else None
        following = spans[number + 1] if number + 1 < len(spans) else None
        before = span.first - 1
        while before >= 0 and tags[before] in _BEFORE_PHRASE:
            before -= 1
        preposition = verb_after = None
        if before >= 0 and _is_preposition(sentence, before):
            preposition, verb_before = before, _verb_of_preposition(sentence, before, previous)
        else:
            verb_before = _verb_ending_at(sentence, before)
            verb_after = _verb_after(sentence, span.stop)
            if verb_after is not None:
                if verb_before is not None and tags[verb_before] != "VBG":
                    verb_before = None  # he said [prices] rose
            elif verb_before is None and previous and previous.stop == span.first:
                # gave children [toys]
                verb_before = previous.verb_before if previous.preposition is None else None
        conjunct = _conjunct(sentence, span, previous, verb_after is not None)
        if preposition is verb_before is verb_after is conjunct is None:
            verb_after = _verb_after(
                sentence, _after_prepositional_phrases(sentence, spans, number)
            )
        link = _link(sentence, span.stop, preposition is not None)
        phrases.append(
            Phrase(
                sentence,
                span.first,
                span.head,
                span.stop,
                span.kind,
                preposition,
                verb_before,
                verb_after,
                link,
                range(following.first, following.head + 1)
                if following and following.first - 1 == link
                else None,
                conjunct,
            )
        )
    return phrases


def _is_preposition(sentence: Sentence, index: int) -> bool:
    return sentence.chunks[index] == "B-PP" or sentence.forms[index] in _PARTICIPLE_PREPOSITIONS


def _verb_ending_at(sentence: Sentence, index: int) -> int | None:
    tags = sentence.tags
    while index >= 0 and tags[index] in _AFTER_VERB:
        index -= 1
    return index if index >= 0 and tags[index] in VERB_TAGS else None


def _verb_of_preposition(sentence: Sentence, index: int, previous: Phrase | None) -> int | None:
    if index and sentence.chunks[index - 1] == "B-PP":
        return _verb_ending_at(sentence, index - 2)  # went out of [business]
    verb = _verb_ending_at(sentence, index - 1)
    if verb is None and previous and previous.stop == index:
        verb = previous.verb_before  # added salt to [soup]
        if verb is not None and (
            sentence.forms[index] in _OF_NOUNS or sentence.lemmas[verb] in ("be", "have")
        ):
            return None
    return verb


def _after_prepositional_phrases(
    sentence: Sentence, spans: Sequence[NounChunk], number: int
) -> int:
    """Where a subject ends: "[cost] of living in cities | rose"."""
    stop = spans[number].stop
    for later in range(number + 1, len(spans)):
        if spans[later].first != stop + 1 or sentence.chunks[stop] != "B-PP":
            break
        stop = spans[later].stop
    return stop


def _conjunct(
    sentence: Sentence, span: NounChunk, previous: Phrase | None, subject: bool
) -> int | None:
    tags = sentence.tags
    if not previous or span.first - previous.stop not in (1, 2) or tags[span.first - 1] != "CC":
        return None
    # "We sold cars and [prices] rose" joins clauses.
    joins_clauses = subject and (tags[span.first - 2] == "," or previous.verb_before is not None)
    return None if joins_clauses else previous.first


def _link(sentence: Sentence, index: int, after_preposition: bool) -> int | None:
    if not opens_postmodifier(sentence, index) or sentence.forms[index] in _OF_VERBS:
        return None
    # In "after [lunch] we left", the pronoun opens the main clause.
    return None if after_preposition and sentence.tags[index] == "PRP" else index


def opens_postmodifier(sentence: Sentence, index: int) -> bool:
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
        if tags[later] in VERB_TAGS:
            verb = later
        elif tags[later] != "RB":
            break
    return verb
