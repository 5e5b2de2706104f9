"""What an analyser makes of prose: sentences, and the noun phrases in them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from enum import IntEnum, StrEnum
from typing import TYPE_CHECKING, Protocol

import numpy as np
from numpy.typing import NDArray

from article_rules.analysis.text.vocabulary import NO_VOCABULARY, Vocabulary
from article_rules.documents.prose import OPAQUE
from article_rules.documents.spans import Span

if TYPE_CHECKING:
    from article_rules.analysis.embedded.tagger import Tagger

FINITE_TAGS = frozenset(("VBD", "VBP", "VBZ", "MD"))


class Article(IntEnum):
    """The three choices. "a" and "an" are one: the sound of the next word tells them apart."""

    A = 0
    THE = 1
    NONE = 2

    @staticmethod
    def spelt(word: str) -> "Article":
        """`word` is "a", "an", "the" or empty, in any letter case."""
        return _BY_LENGTH.get(len(word), Article.A)


_BY_LENGTH = {0: Article.NONE, 1: Article.A, 2: Article.A, 3: Article.THE}


@dataclass(frozen=True, slots=True)
class Written:
    """An article as it stands in the text."""

    text: str
    start: int

    @property
    def end(self) -> int:
        return self.start + len(self.text)

    @property
    def article(self) -> Article:
        return Article.spelt(self.text)


@dataclass(frozen=True, slots=True, eq=False)
class Sentence:
    """A sentence's tokens, as parallel columns.

    Articles are kept out of the columns, so that nothing computed from them can see one.
    `text[starts[i] : starts[i] + len(words[i])] == words[i]` for the analysed text.
    """

    start: int
    end: int
    words: Sequence[str]
    starts: Sequence[int]
    forms: Sequence[str]  # the words in lower case, with quotes and accents normalised
    lemmas: Sequence[str]  # in lower case
    tags: Sequence[str]  # Penn Treebank
    chunks: Sequence[str]  # B-NP, I-NP, B-VP, I-VP, B-PP, B-ADJP, …, O
    articles: dict[int, Written]  # by the index of the word that follows
    expectations: NDArray[np.float32]  # [word, article]: log-probability, from the words alone
    certainties: NDArray[np.float32]  # the probability of each tag
    vocabulary: Vocabulary = field(default_factory=lambda: NO_VOCABULARY, repr=False)
    spans: Mapping[int, Span] = field(default_factory=dict)  # code and maths, by their word's index

    def shown(self, index: int) -> str:
        """A word for a person to read: code and maths as they were written."""
        span = self.spans.get(index)
        return span.shown if span else self.words[index].replace(OPAQUE, "…")


class Kind(StrEnum):
    OPEN = "open"
    """Takes a, the or none. Only these phrases are counted into rules."""
    DETERMINED = "determined"
    """Starts with its own determiner, or is a pronoun: "my car", "this car", "it"."""
    STRAY = "stray"
    """Begins at a written article, where the words alone do not show a phrase to begin."""


@dataclass(frozen=True, slots=True)
class Phrase:
    """A base noun phrase without its article. Every number is an index of a word.

    Each written article belongs to exactly one phrase.
    """

    sentence: Sentence
    first: int
    head: int
    stop: int
    kind: Kind
    preposition: int | None = None  # the one that governs the phrase
    verb_before: int | None = None  # the verb of which it, or its preposition, is a complement
    verb_after: int | None = None  # the verb of which it is the subject
    link: int | None = None  # the word that opens its postmodifier: "of", "that", "to", "'s"
    post: range | None = None  # the noun phrase inside that postmodifier; its last word is the head
    conjunct: int | None = None  # the first word of the phrase before "and" or "or"

    @property
    def written(self) -> Written | None:
        return self.sentence.articles.get(self.first)

    @property
    def article(self) -> Article:
        written = self.sentence.articles.get(self.first)
        return _BY_LENGTH[len(written.text) if written else 0]

    @property
    def start(self) -> int:
        """The offset of the first word, where an article would be inserted."""
        return self.sentence.starts[self.first]

    @property
    def end(self) -> int:
        return self.sentence.starts[self.stop - 1] + len(self.sentence.words[self.stop - 1])


@dataclass(frozen=True, slots=True)
class Analysis:
    """One document. The phrases are in the order of the text."""

    text: str
    sentences: Sequence[Sentence]
    phrases: Sequence[Phrase]


class Analyser(Protocol):
    @property
    def name(self) -> str:
        """What `--parser` calls it, and what a rule base records."""

    @property
    def tagger(self) -> "Tagger":
        """It gives each sentence its expectations and certainties, whoever parses."""

    def analyse(self, texts: Sequence[str]) -> list[Analysis]:
        """Analyse documents, many at a time for speed."""
