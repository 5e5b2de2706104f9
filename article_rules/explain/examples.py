"""Example sentences: the shipped bank, searched by closeness to a phrase."""

import re
from dataclasses import dataclass
from functools import cache

from article_rules.analysis.phrase import Phrase
from article_rules.rules.rule import Example
from article_rules.shipped import shipped

SOURCE = "model-written"
_WORD = re.compile(r"[\w'’-]+")
# These groups show a point that has nothing to do with the noun, so they serve no other.
_APART = {"two-determiners", "pronoun", "vowel-sound", "consonant-sound"}
# A reason without a group of its own borrows one.
_GROUP = {
    "general-idea": "uncountable",
    "if-known": "mentioned-before",
    "if-new": "first-mention",
    "if-general": "general-plural",
    "less-usual": "native-use",
}


@dataclass(frozen=True, slots=True)
class Entry:
    example: Example
    reason: str
    article: str  # "a", "an", "the" or ""
    first: str
    head: str
    previous: str
    following: str


@cache
def bank() -> tuple[Entry, ...]:
    entries = []
    for path in sorted(shipped("examples").glob("*.txt")):
        reason = ""
        for line in path.read_text("utf-8").splitlines():
            if line.startswith("#"):
                reason = line[1:].strip()
            elif line:
                entries.append(_entry(line, reason))
    return tuple(entries)


def _entry(line: str, reason: str) -> Entry:
    before, phrase, after = re.split(r"[\[\]]", line)
    example = Example(before + phrase + after, SOURCE, len(before), len(before) + len(phrase))
    article = article_shown(example)
    words = _WORD.findall(phrase.lower())[bool(article) :]
    previous, following = _WORD.findall(before.lower())[-1:], _WORD.findall(after.lower())[:1]
    return Entry(
        example, reason, article, words[0], words[-1], "".join(previous), "".join(following)
    )


def article_shown(example: Example) -> str:
    first = example.text[example.start : example.end].lower().split(maxsplit=1)[:1]
    return first[0] if first in (["a"], ["an"], ["the"]) else ""


def same_article(one: str, other: str) -> bool:
    return one == other or {one, other} == {"a", "an"}


def closest_examples(phrase: Phrase, word: str, reason: str) -> list[Example]:
    """The closest example of the article `word`, then the closest other one for the reason."""
    group = _GROUP.get(reason, reason)
    if group == "native-use" and not word and phrase.sentence.tags[phrase.head] == "NN":
        group = "uncountable"  # more like a bare singular than the idioms are
    forms = phrase.sentence.forms
    previous = forms[phrase.first - 1] if phrase.first else None
    following = forms[phrase.stop] if phrase.stop < len(forms) else None

    def closeness(entry: Entry) -> float:
        return (
            8 * (entry.head == forms[phrase.head])
            + 2 * (entry.first == forms[phrase.first])
            + 2 * (entry.previous == previous)
            + (entry.following == following)
            # One neighbour in common teaches less than the same reason; two teach more.
            + 2.5 * (entry.reason == group)
            + (entry.article == word) / 4
        )

    usable = [
        entry
        for entry in bank()
        if same_article(entry.article, word)
        and (entry.reason == group or _APART.isdisjoint((entry.reason, group)))
    ]
    ranked = sorted(usable, key=closeness, reverse=True)
    same_reason = [entry for entry in ranked[1:] if entry.reason == group]
    return [entry.example for entry in ranked[:1] + same_reason[:1]]
