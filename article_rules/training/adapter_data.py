"""What the adapter reads, in order: native text with injected errors, then real corrections."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from random import Random

from article_rules.analysis.lexicon.sound import indefinite
from article_rules.analysis.phrase import Analysis, Article, Kind, Phrase, Sentence
from article_rules.ranking.passages import LEAST_WORDS, Passage, gapped, passage
from article_rules.ranking.ranker import Ranker
from article_rules.ranking.ranking import phrases_of
from article_rules.ranking.sites import is_open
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

    @property
    def words(self) -> int:
        return sum(len(each.words) for each in self.essay.analysis.sentences[self.sentences])

    @property
    def phrases(self) -> list[Phrase]:
        sentences = self.essay.analysis.sentences[self.sentences]
        return [each for each in self.essay.analysis.phrases if each.sentence in sentences]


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
    masked: bool = False,
) -> Iterator[list[Drill]]:
    """The drills of one pass may be read in any order. A `masked` one is a single sentence."""
    least, drill = (1, _masked_drill) if masked else (LEAST_WORDS, _drill)
    unread = [window for each in native for window in _throughout(Essay(each, {}), least, random)]
    random.shuffle(unread)
    first: list[Drill] = []
    while unread and native_words > 0:
        native_words -= unread[-1].words
        first.append(drill(unread.pop(), random.choice(NATIVE_RATES), random))
    yield [each for each in first if each.right]
    for number, corrected in enumerate(filter(None, (rough, *[essays] * epochs))):
        rate = 0 if first or number else ESSAY_RATE
        windows = (w for each in corrected for w in _instructive(each, doubted, least, random))
        drills = [drill(window, rate, random) for window in windows]
        replayed = min(int(REPLAY_SHARE * len(drills)), len(unread))
        drills += (
            drill(unread.pop(), random.choice(REPLAY_RATES), random) for _ in range(replayed)
        )
        yield [each for each in drills if each.right]


def _throughout(essay: Essay, least: int, random: Random) -> Iterator[_Window]:
    free = 0
    while free < len(essay.analysis.sentences):
        window = _around(essay, free, free, least, random)
        free = window.sentences.stop
        yield window


def _instructive(
    essay: Essay, doubted: Mapping[Sentence, float], least: int, random: Random
) -> Iterator[_Window]:
    """Every error once, and some doubted sentences, among neighbours that are drawn anew."""
    free = 0
    for index, sentence in enumerate(essay.analysis.sentences):
        has_error = not essay.corrections.keys().isdisjoint(sentence.starts)
        is_drawn = essay.thorough and random.random() * FULL_DOUBT < doubted.get(sentence, 0)
        if index >= free and (has_error or is_drawn):
            window = _around(essay, index, free, least, random)
            free = window.sentences.stop
            yield window


def _around(essay: Essay, index: int, earliest: int, least: int, random: Random) -> _Window:
    """A sentence, with neighbours if it has fewer than `least` words."""
    sentences = essay.analysis.sentences
    first, stop = index, index + 1
    while _Window(essay, slice(first, stop)).words < least:
        if first > earliest and (stop == len(sentences) or random.random() < 0.7):
            first -= 1
        elif stop < len(sentences):
            stop += 1
        else:
            break
    return _Window(essay, slice(first, stop))


def _drill(window: _Window, rate: float, random: Random) -> Drill:
    essay, sentences = window.essay, window.essay.analysis.sentences[window.sentences]
    spoilt = _spoilt_articles(window, rate, random)
    clean = passage(sentences)
    right = [
        IGNORED if offset in essay.unclear else int(essay.corrections.get(offset, article))
        for offset, article in zip(clean.offsets, clean.written, strict=True)
    ]
    return Drill(passage(sentences, spoilt), right)


def _masked_drill(window: _Window, rate: float, random: Random) -> Drill:
    """Only the head is told the written articles, so only there are they spoilt."""
    essay, spoilt = window.essay, _spoilt_articles(window, rate, random)
    phrases = list(filter(is_open, window.phrases))
    if not phrases:
        return Drill(passage(()), [])
    written = [Article.spelt(spoilt[p.start]) if p.start in spoilt else p.article for p in phrases]
    right = [IGNORED if each.start in essay.unclear else int(essay.right(each)) for each in phrases]
    return Drill(replace(gapped(phrases), written=written), right)


def _spoilt_articles(window: _Window, rate: float, random: Random) -> dict[int, str]:
    return {
        phrase.start: _spoilt(window.essay.analysis.text, phrase, random)
        for phrase in (window.phrases if rate else ())
        if phrase.kind is Kind.OPEN
        and phrase.start not in window.essay.corrections
        and random.random() < (rate if phrase.written else rate / 3)
    }


def _spoilt(text: str, phrase: Phrase, random: Random) -> str:
    singular = phrase.sentence.tags[phrase.head] == "NN"
    if phrase.article is Article.NONE:
        return indefinite(text, phrase.start) if singular and random.random() < 0.3 else "the"
    if random.random() < 0.8 or not singular:
        return ""
    return "the" if phrase.article is Article.A else indefinite(text, phrase.start)
