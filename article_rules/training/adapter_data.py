"""What the adapter reads, in order: native text with injected errors, then real corrections."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from random import Random

from article_rules.analysis.lexicon.sound import indefinite
from article_rules.analysis.phrase import Analysis, Article, Kind, Phrase, Sentence
from article_rules.ranking.passages import LEAST_WORDS, Passage, passage
from article_rules.ranking.ranker import Ranker
from article_rules.ranking.ranking import phrases_of
from article_rules.training.blend import Trials
from article_rules.training.essays import Essay
from article_rules.training.ranker import Lessons, sites
from article_rules.training.tagger_data import IGNORED

FULL_DOUBT = 0.3
"""A right sentence is read in every pass if the ranker expects this many errors in it, and
otherwise in proportion. Those are what the model will be asked about."""
NATIVE_RATES = (0, 0.15, 0.3, 0.45, 0.6)
"""Shares of the right articles that are spoilt in a passage of the first stage."""
REPLAY_SHARE = 0.12
"""Native passages for each corrected one, so that the first stage is not forgotten."""
REPLAY_RATES = (0, 0.1, 0.2)
ESSAY_RATE = 0.2
"""The share that is spoilt in the essays' first pass, if they are the first thing learnt: made-up
errors teach the task quickly, and only real ones teach what teachers leave alone."""


@dataclass(frozen=True, slots=True)
class Drill:
    passage: Passage
    right: list[int]  # before each word; IGNORED where that is not known


@dataclass(frozen=True, slots=True)
class _Window:
    essay: Essay
    sentences: slice


def doubts(essays: Sequence[Essay], taught: Lessons) -> dict[Sentence, float]:
    """How many errors the default ranker expects in each sentence. `taught` are their lessons."""
    trials = Trials(sites(essays), taught)
    chances = trials.odds(Ranker.load("learner")).chances_of_error()
    expected: dict[Sentence, float] = defaultdict(float)
    for phrase, chance in zip(phrases_of(trials.documents), chances.tolist(), strict=True):
        expected[phrase.sentence] += chance
    return expected


def passes(
    native: Iterable[Analysis],
    rough: Sequence[Essay],
    essays: Sequence[Essay],
    doubted: Mapping[Sentence, float],
    *,
    native_words: int,
    epochs: int,
    random: Random,
) -> Iterator[list[Drill]]:
    """The drills of one pass may be read in any order."""
    unread = [window for each in native for window in _throughout(Essay(each, {}), random)]
    random.shuffle(unread)
    first: list[Drill] = []
    while unread and native_words > 0:
        first.append(_drill(unread.pop(), random.choice(NATIVE_RATES), random))
        native_words -= len(first[-1].right)
    yield first
    for number, corrected in enumerate(filter(None, (rough, *[essays] * epochs))):
        rate = 0 if first or number else ESSAY_RATE
        windows = (window for each in corrected for window in _instructive(each, doubted, random))
        drills = [_drill(window, rate, random) for window in windows]
        replayed = min(int(REPLAY_SHARE * len(drills)), len(unread))
        drills += (
            _drill(unread.pop(), random.choice(REPLAY_RATES), random) for _ in range(replayed)
        )
        yield drills


def _throughout(essay: Essay, random: Random) -> Iterator[_Window]:
    free = 0
    while free < len(essay.analysis.sentences):
        window = _around(essay, free, free, random)
        free = window.sentences.stop
        yield window


def _instructive(
    essay: Essay, doubted: Mapping[Sentence, float], random: Random
) -> Iterator[_Window]:
    """Every error once, and some doubted sentences, among neighbours that are drawn anew."""
    free = 0
    for index, sentence in enumerate(essay.analysis.sentences):
        has_error = not essay.corrections.keys().isdisjoint(sentence.starts)
        is_drawn = essay.thorough and random.random() * FULL_DOUBT < doubted.get(sentence, 0)
        if index >= free and (has_error or is_drawn):
            window = _around(essay, index, free, random)
            free = window.sentences.stop
            yield window


def _around(essay: Essay, index: int, earliest: int, random: Random) -> _Window:
    sentences = essay.analysis.sentences
    first, stop = index, index + 1
    while sum(len(each.words) for each in sentences[first:stop]) < LEAST_WORDS:
        if first > earliest and (stop == len(sentences) or random.random() < 0.7):
            first -= 1
        elif stop < len(sentences):
            stop += 1
        else:
            break
    return _Window(essay, slice(first, stop))


def _drill(window: _Window, rate: float, random: Random) -> Drill:
    essay, analysis = window.essay, window.essay.analysis
    sentences = analysis.sentences[window.sentences]
    start, end = sentences[0].start, sentences[-1].end
    spoilt = {
        phrase.start: _spoilt(analysis.text, phrase, random)
        for phrase in (analysis.phrases if rate else ())
        if start <= phrase.start < end
        and phrase.kind is Kind.OPEN
        and phrase.start not in essay.corrections
        and random.random() < (rate if phrase.written else rate / 3)
    }
    clean = passage(sentences)
    right = [
        IGNORED if offset in essay.unclear else int(essay.corrections.get(offset, article))
        for offset, article in zip(clean.offsets, clean.written, strict=True)
    ]
    return Drill(passage(sentences, spoilt), right)


def _spoilt(text: str, phrase: Phrase, random: Random) -> str:
    singular = phrase.sentence.tags[phrase.head] == "NN"
    if phrase.article is Article.NONE:
        return indefinite(text, phrase.start) if singular and random.random() < 0.3 else "the"
    if random.random() < 0.8 or not singular:
        return ""
    return "the" if phrase.article is Article.A else indefinite(text, phrase.start)
