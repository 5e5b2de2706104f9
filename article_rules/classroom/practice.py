"""A set of exercises: on the points that writers got wrong, with contrasts mixed in."""

from collections import Counter, deque
from collections.abc import Iterable, Mapping, Sequence
from difflib import get_close_matches
from random import Random
from typing import TypeVar

from article_rules.classroom.essay import CheckedEssay, mistakes
from article_rules.classroom.item import Item
from article_rules.classroom.own_sentences import own_items
from article_rules.classroom.syllabus import Topic, syllabus
from article_rules.errors import ArticlesError
from article_rules.explain.catalogue import messages

# For a reason that names no point of grammar, or whose point has no exercises.
_BASICS = ("singular-countable", "mentioned-before", "general-plural", "identified", "uncountable")
_BY_SOUND = {"vowel-sound", "consonant-sound"}
_SHORT = 80  # characters
_Each = TypeVar("_Each")


def practice_items(
    essays: Sequence[CheckedEssay] = (),
    *,
    reasons: Sequence[str] = (),
    count: int,
    seed: int | None = None,
    lang: str = "en",
) -> list[Item]:
    """`count` items, or all there are. The first is on the commonest mistake.

    Without `reasons` they drill the essays' mistakes, and without those the whole syllabus.
    """
    require_known(reasons)
    random, topics = Random(seed), syllabus(lang)
    weights = _weights(mistakes(essays), reasons, _shuffled(topics.values(), random))
    pools = {reason: _shuffled(topic.items, random) for reason, topic in topics.items()}
    own = _shuffled(own_items(essays, lang), random)
    # Short sentences, which have fewer other mistakes, end up in front.
    for item in sorted(own, key=lambda item: len(item.text) <= _SHORT):
        pools[item.reason].insert(0, item)

    sheet = _Sheet(count, on_sound=set(weights) <= _BY_SOUND)
    items = sheet.filled_from(pools, weights)
    contrasts: Counter[str] = Counter()
    for reason, weight in weights.items():
        contrasts.update(dict.fromkeys(topics[reason].contrasts, weight))
    # "We missed ___ last bus" is a better contrast to "by ___ bus" than any other sentence.
    nouns = {noun for item in items for noun in item.words_after_gap}
    for reason in contrasts:
        pools[reason].sort(key=lambda item: nouns.isdisjoint(item.words_after_gap))
    for others in (contrasts, dict.fromkeys(_shuffled(topics, random), 1)):
        for item in sheet.filled_from(pools, others):
            items.insert(random.randint(1, len(items)), item)
    return items


def require_known(reasons: Iterable[str]) -> None:
    known = {*messages("en")["title"], *syllabus("en")}
    for reason in reasons:
        if reason not in known:
            near = get_close_matches(reason.lower(), sorted(known), n=3)
            cure = f"Did you mean {' or '.join(near)}?" if near else "docs/reasons.md lists them."
            raise ArticlesError(f"There is no reason {reason!r}. {cure}")


def _weights(made: Counter[str], asked: Sequence[str], topics: Sequence[Topic]) -> dict[str, int]:
    """The points to drill, each with its claim on the sheet. Of equal claims the earlier wins."""
    wanted = {reason: made[reason] or 1 for reason in asked} or dict(made)
    if not wanted:
        return {topic.reason: 1 for topic in topics if not topic.technical}
    weights = {topic.reason: wanted[topic.reason] for topic in topics if topic.reason in wanted}
    return weights or dict.fromkeys(_BASICS, 1)


class _Sheet:
    """No answer fits over two thirds of its items, and at most half are from essays."""

    def __init__(self, count: int, on_sound: bool) -> None:
        self._count, self._on_sound = count, on_sound
        self._texts: set[str] = set()
        self._answers: Counter[str] = Counter()
        self._own = 0

    def filled_from(
        self, pools: Mapping[str, Sequence[Item]], weights: Mapping[str, int]
    ) -> list[Item]:
        """Take items from the points in turn, each as often as its weight deserves."""
        waiting = {reason: deque(pools[reason]) for reason in weights}
        taken: Counter[str] = Counter()
        items = []
        while waiting and len(self._texts) < self._count:
            reason = max(waiting, key=lambda each: weights[each] / (2 * taken[each] + 1))
            item = waiting[reason].popleft()
            if not waiting[reason]:
                del waiting[reason]
            if self._has_room_for(item):
                self._add(item)
                taken[reason] += 1
                items.append(item)
        return items

    def _has_room_for(self, item: Item) -> bool:
        most = max(2 * self._count // 3, 1)
        return (
            item.text not in self._texts
            and all(self._answers[answer] < most for answer in self._choices(item))
            and not (item.own and 2 * self._own >= self._count)
        )

    def _add(self, item: Item) -> None:
        self._texts.add(item.text)
        self._answers.update(self._choices(item))
        self._own += item.own

    def _choices(self, item: Item) -> set[str]:
        """Its answers. Unless the sound is the sheet's point, "an" is no contrast to "a"."""
        return {"a" if each == "an" and not self._on_sound else each for each in item.answers}


def _shuffled(things: Iterable[_Each], random: Random) -> list[_Each]:
    shuffled = list(things)
    random.shuffle(shuffled)
    return shuffled
