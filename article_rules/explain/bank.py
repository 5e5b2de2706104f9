"""Files of example sentences, indexed by head noun and by reason.

`# reason-id` starts a group, and each line is a sentence with one phrase in brackets. Under
`# pairs` a line is `sentence = meaning || sentence = meaning`, and a meaning may be followed by
` / ` and its Japanese. `# pairs doubt-known` names the doubt whose two answers they show.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

from article_rules.analysis.phrase import Article
from article_rules.rules.rule import Example
from article_rules.shipped import shipped

SOURCE = "model-written"
PAIRS = "pairs"
UNGROUPED = "native-use"
_ARTICLES = {"a": Article.A, "an": Article.A, "the": Article.THE}


@dataclass(frozen=True, slots=True)
class GlossedExample(Example):
    """One side of a contrasting pair."""

    meaning: str


class Entry(NamedTuple):
    """A tuple, and still unparsed, because thousands are made at start-up and few are shown."""

    line: str
    reason: str
    source: str
    technical: bool = False
    question: str = ""  # of one side of a pair: the id of the doubt that the pair answers

    @property
    def article(self) -> Article:
        return _ARTICLES.get(
            self.line[self.line.find("[") + 1 :].partition(" ")[0].lower(), Article.NONE
        )

    @property
    def example(self) -> Example:
        return self.example_in("en")

    def example_in(self, lang: str) -> Example:
        before, _, rest = self.line.partition("[")
        phrase, _, after = rest.partition("]")
        start, end = len(before), len(before) + len(phrase)
        if self.reason != PAIRS:
            return Example(before + phrase + after, self.source, start, end)
        after, _, meaning = after.rpartition(" = ")
        text = before + phrase + after.rstrip()
        return GlossedExample(text, self.source, start, end, _gloss(meaning.strip(), lang))


Pair = tuple[Entry, Entry]


def _gloss(meaning: str, lang: str) -> str:
    english, _, japanese = meaning.rpartition(" / ")
    if not english or japanese.isascii():
        return meaning
    return japanese if lang == "ja" else english


class Bank:
    def __init__(self, entries: Iterable[Entry]) -> None:
        by_head: defaultdict[tuple[Article, str], list[Entry]] = defaultdict(list)
        by_reason: defaultdict[tuple[Article, str], list[Entry]] = defaultdict(list)
        none, sides = Article.NONE, []
        for entry in entries:
            line = entry.line
            words = line[line.find("[") + 1 : line.find("]")].lower().split()
            article = _ARTICLES.get(words[0], none)
            by_head[article, words[-1]].append(entry)
            by_reason[article, entry.reason].append(entry)
            if entry.reason == PAIRS:
                sides.append(entry)
        self.pairs: list[Pair] = list(zip(sides[::2], sides[1::2], strict=True))
        self.by_head, self.by_reason = dict(by_head), dict(by_reason)


def read_entries(text: str, source: str, technical: bool = False) -> Iterator[Entry]:
    """The entries of a well-formed file."""
    reason, question = UNGROUPED, ""
    for line in map(str.strip, text.splitlines()):
        if not line:
            continue
        if line[0] == "#":
            reason, _, question = line[1:].strip().partition(" ")
        elif reason == PAIRS:
            yield from (
                Entry(side.strip(), reason, source, technical, question)
                for side in line.split("||")
            )
        else:
            yield Entry(line, reason, source, technical)


@cache
def shipped_bank() -> Bank:
    paths = sorted(shipped("examples").glob("*.txt"))
    return Bank(
        entry
        for path in paths
        for entry in read_entries(path.read_text("utf-8"), SOURCE, path.stem == "technical")
    )


def article_shown(example: Example) -> str:
    first = example.text[example.start : example.end].lower().split(maxsplit=1)[:1]
    return first[0] if first and first[0] in _ARTICLES else ""
