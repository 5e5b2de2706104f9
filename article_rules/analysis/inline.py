"""Tells an analysis what its code and maths are, and which phrases they leave in the dark."""

from collections.abc import Mapping
from dataclasses import replace

from article_rules.analysis.phrase import Analysis, Phrase, Sentence
from article_rules.documents.prose import OPAQUE
from article_rules.documents.spans import Span, SpanKind


def with_spans(analysis: Analysis, spans: Mapping[int, Span]) -> Analysis:
    """`spans` are those of the prose that was analysed."""
    if not spans:
        return analysis
    told = {each: _with_spans(each, spans) for each in analysis.sentences}
    phrases = [
        each
        if told[each.sentence] is each.sentence
        else replace(each, sentence=told[each.sentence])
        for each in analysis.phrases
    ]
    return replace(analysis, sentences=list(told.values()), phrases=phrases)


def _with_spans(sentence: Sentence, spans: Mapping[int, Span]) -> Sentence:
    own = {index: spans[start] for index, start in enumerate(sentence.starts) if start in spans}
    return replace(sentence, spans=own) if own else sentence


def is_obscured(phrase: Phrase) -> bool:
    """Whether it opens with a span that is no noun, or holds or touches markup of unknown sense."""
    sentence = phrase.sentence
    opening = sentence.spans.get(phrase.first)
    if opening is not None and opening.kind is not SpanKind.NOUN:
        return True
    first = max(phrase.first - 1, 0)
    near = sentence.words[first : phrase.stop + 1]
    return OPAQUE in near and any(
        word == OPAQUE and index not in sentence.spans for index, word in enumerate(near, first)
    )
