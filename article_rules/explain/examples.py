"""The example sentences that show a phrase's point of grammar, with its noun if there is one."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import chain, islice

from article_rules.analysis.phrase import Article, Phrase
from article_rules.explain.bank import PAIRS, SOURCE, Bank, Entry, Pair, article_shown
from article_rules.grammar.clues import is_symbol
from article_rules.grammar.points import FALLBACK, Point
from article_rules.rules.rule import Example

A, THE, NONE = Article
# These points have nothing to do with the noun, so their examples serve no other point.
_APART = {"two-determiners", "pronoun", "vowel-sound", "consonant-sound"}
# An example of these shows its noun in a special use: "by car" says nothing of "car" elsewhere.
_IDIOMS = {"transport", "institution", "numbered", "time-without-article", "rate"}
_IDIOMS |= {"paired-nouns", "set-phrase", "set-phrase-with-a", "set-phrase-with-the"}
_KNOWN = ("singular-countable", "particular-ones", "shared-setting", "mentioned-before")
_NEW = ("singular-countable", "first-mention")
_GENERAL = ("general-idea", "uncountable", "general-plural", "a-with-plural")
_KINDRED = {A: _NEW, THE: _KNOWN, NONE: _GENERAL}
"""With the writer's noun, an example of one of these shows the others as well."""
_READINGS = {"if-known", "if-new", "if-general", "if-plural", "if-singular", "less-usual"}
_PLAIN_QUESTIONS = {A: "doubt-general", THE: "doubt-countable", NONE: "doubt-known"}
"""By the article that is not in question."""
_PAIRS_OF_READINGS = {*_PLAIN_QUESTIONS.values(), "doubt-institution"}
_DESCRIBING = " is ["
_MOST_COMPARED = 60


@dataclass(frozen=True, slots=True)
class Wanted:
    """What an example should have."""

    word: str
    reason: str
    technical: bool
    plural: bool
    heads: tuple[str, ...]  # the writer's form of the noun first
    cue: str
    opening: str  # the word before the phrase and its bracket: "by ["
    beginning: str  # "[the first "
    closing: str  # "] of"

    @classmethod
    def of(
        cls, phrase: Phrase, word: str, point: Point, technical: bool, noun: str = ""
    ) -> "Wanted":
        """`noun` stands for the head, where a reading changes its number."""
        forms, lemma = phrase.sentence.forms, phrase.sentence.lemmas[phrase.head]
        head, plural = forms[phrase.head], phrase.sentence.tags[phrase.head] == "NNS"
        # Only under "the" does a noun mean the same in the singular and the plural.
        heads = (head, lemma if plural else f"{head}s") if word == "the" else (head,)
        opening = f" {forms[phrase.first - 1]} [" if phrase.first else "\n"
        cue = point.cue.lower() if point.id in _IDIOMS | {"amount"} else "\n"
        if point.key == "singular-countable describing":
            opening = opening if opening == " as [" else _DESCRIBING
            cue = opening.replace("[", "a")
        first = forms[phrase.first] + ("]" if phrase.first + 1 == phrase.stop else " ")
        first = "`" if is_symbol(phrase.sentence.words[phrase.first]) else first
        return cls(
            word,
            point.id,
            technical,
            plural != bool(noun),
            (noun,) if noun else heads,
            cue,
            opening,
            f"[{word} {first}".replace("[ ", "["),
            f"] {forms[phrase.stop]} " if phrase.stop < len(forms) else "\n",
        )

    @property
    def group(self) -> str:
        """The reason whose examples serve. A reading or the fallback has none of its own."""
        if self.reason not in _READINGS and self.reason != FALLBACK:
            return self.reason
        if self.word == "the":
            return "particular-ones" if self.plural else "singular-countable"
        if self.word:
            return "singular-countable"
        return "general-plural" if self.plural else "general-idea"

    def has_noun(self, entry: Entry) -> bool:
        line = entry.line.lower()
        return any(f"[{head}]" in line or f" {head}]" in line for head in self.heads)

    def closeness(self, entry: Entry) -> float:
        line = entry.line.lower()
        return (
            8 * (self.cue in line.replace("[", "").replace("]", ""))
            + 5 * (entry.reason == PAIRS and self.reason in _READINGS)
            + (6 if self.technical else 4) * (entry.technical == self.technical)
            + 3 * self.has_noun(entry)
            + 2 * (f"{self.heads[0]}]" in line)
            + 2 * (entry.reason == self.group)
            + 2 * (self.opening in f" {line}")
            - 3
            * (_DESCRIBING in line and self.opening != _DESCRIBING and self.word.startswith("a"))
            + 3 * (self.beginning in line)
            + 2 * (self.closing in line)
            + (("s]" in line) == self.plural)
            + (f"[{self.word} " in line) / 2
            - len(line) / 1000
        )

    def fits(self, entry: Entry) -> bool:
        """Whether an example with the same noun shows the same point."""
        if entry.reason == self.group:
            return True
        if not _APART.isdisjoint((entry.reason, self.reason)):
            return False
        if not _IDIOMS.isdisjoint((entry.reason, self.reason)):
            return self.opening in f" {entry.line.lower()}"
        if entry.source != SOURCE:
            return True  # a teacher need not say what a sentence shows
        if entry.reason == PAIRS:
            return self.reason in _READINGS and entry.question in _PAIRS_OF_READINGS
        return {entry.reason, self.group} <= {*_KINDRED[Article.spelt(self.word)]}


def closest_examples(banks: Sequence[Bank], wanted: Wanted, lang: str) -> list[Example]:
    """From each bank in turn, the closest example, and a second only if it has the noun too."""
    return [entry.example_in(lang) for bank in banks for entry in _closest(bank, wanted)]


def contrasting_pair(
    banks: Sequence[Bank], wanted: Wanted, rival: Article, lang: str
) -> list[Example]:
    """Two sentences that give the two answers to a doubt's question."""
    both = {Article.spelt(wanted.word), rival}
    plain = next((q for left_out, q in _PLAIN_QUESTIONS.items() if left_out not in both), "")
    question = plain if wanted.reason == "doubt-usage" else wanted.reason

    def closeness(pair: Pair) -> float:
        entry = pair[0]
        if entry.source == SOURCE and entry.question != question:
            return 0
        noun = any(map(wanted.has_noun, pair))
        # A teacher's pair names no question, so it must show the noun with these articles.
        own = entry.source != SOURCE and noun and both == {side.article for side in pair}
        if not (own or entry.question == question):
            return 0
        lines = f" {entry.line} {pair[1].line}".lower()
        if question in _PLAIN_QUESTIONS.values():
            alike = ("s]" in entry.line) == wanted.plural
        else:
            alike = wanted.opening in lines or wanted.beginning.split()[-1].strip("[]") in lines
        return (
            1
            + 8 * (entry.source != SOURCE)
            + 4 * noun
            + 3 * (entry.technical == wanted.technical)
            + alike
        )

    best = max((pair for bank in banks for pair in bank.pairs), key=closeness)
    return [side.example_in(lang) for side in best]


def shows_article(example: Example, word: str) -> bool:
    return Article.spelt(article_shown(example)) is Article.spelt(word)


def _closest(bank: Bank, wanted: Wanted) -> Iterator[Entry]:
    article = Article.spelt(wanted.word)
    with_noun = [
        entry
        for head in wanted.heads
        for entry in bank.by_head.get((article, head), ())
        if wanted.fits(entry)
    ]
    group = bank.by_reason.get((article, wanted.group), [])
    if len(group) > _MOST_COMPARED:
        # A large group is first narrowed by a plain search, which is many times quicker.
        group = [entry for entry in group if entry.technical == wanted.technical] or group
        marks = wanted.opening, wanted.beginning, wanted.closing
        alike = (
            islice((e for e in group if mark in e.line), _MOST_COMPARED // 4) for mark in marks
        )
        group = [*chain.from_iterable(alike), *group[:10]]
    ranked = sorted(dict.fromkeys(with_noun + group), key=wanted.closeness, reverse=True)
    yield from ranked[:1]
    if wanted.reason not in _IDIOMS:
        yield from (e for e in ranked[1:2] if e in with_noun and e.technical == wanted.technical)
