"""Sentences as the encoder reads them: pieces of words, without the articles.

Like the rules, the encoder never sees an article. So mending one phrase cannot change its opinion
of another, and every phrase of native text is a lesson.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import accumulate, chain, pairwise
from typing import Any, Protocol

from tokenizers import Tokenizer

from article_rules.analysis.embedded.encoding import INITIAL, encode
from article_rules.analysis.features import RECENT_SENTENCES
from article_rules.analysis.text.tokens import SYMBOL, in_capitals
from article_rules.documents.prose import OPAQUE

MOST_WORDS = 60
"""A longer sentence is read in equal parts."""
MOST_PIECES = 4
"""Of one word: the first ones and the last, which has its ending."""
NO_CONTEXT, NEW, EARLIER, RECENT, MENTIONS = range(5)


class Worded(Protocol):
    @property
    def words(self) -> Sequence[str]: ...
    @property
    def forms(self) -> Sequence[str]: ...


@dataclass(frozen=True, slots=True)
class Window:
    pieces: tuple[int, ...]
    marks: tuple[int, ...]
    """For each piece: its word's letter case, and when the text last had that word."""
    firsts: tuple[int, ...]
    """For each word: the index of its first piece."""


class Speller:
    def __init__(self, tokenizer_json: str) -> None:
        self._tokenizer = Tokenizer.from_str(tokenizer_json)
        self._tokenizer.no_padding()
        marks: list[Any] = list(map(self._tokenizer.token_to_id, ("[CLS]", "[SEP]", "[UNK]")))
        self._open, self._close, self._unknown = marks
        self._pieces = lru_cache(maxsize=1 << 16)(self._spelt)

    def windows(self, sentence: Worded, mentions: Sequence[int]) -> list[Window]:
        """Together they have each word of the sentence once, in order."""
        words = [SYMBOL if word == OPAQUE else word for word in sentence.words]
        if in_capitals(words):
            casings = [INITIAL] * len(words)
        else:
            encoded = encode([words])
            casings = encoded.casings[encoded.kinds > 0].tolist()
        marks = [casing * MENTIONS + when for casing, when in zip(casings, mentions, strict=True)]
        spelt = list(map(self._pieces, sentence.forms))
        parts = -(-len(words) // MOST_WORDS)
        cuts = [len(words) * part // parts for part in range(parts + 1)]
        return [self._window(spelt[a:b], marks[a:b]) for a, b in pairwise(cuts)]

    def _window(self, spelt: Sequence[Sequence[int]], marks: Sequence[int]) -> Window:
        return Window(
            (self._open, *chain.from_iterable(spelt), self._close),
            (0, *(mark for word, mark in zip(spelt, marks, strict=True) for _ in word), 0),
            tuple(accumulate(map(len, spelt[:-1]), initial=1)),
        )

    def _spelt(self, form: str) -> Sequence[int]:
        legible = form.encode(errors="replace").decode()
        pieces: list[int] = self._tokenizer.encode(legible, add_special_tokens=False).ids
        del pieces[MOST_PIECES - 1 : -1]
        return pieces or [self._unknown]


def mentions(sentences: Sequence[Worded]) -> Iterator[list[int]]:
    """For each word of each sentence, how lately an earlier sentence had it."""
    seen: dict[str, int] = {}
    for number, sentence in enumerate(sentences):
        stems = [form.removesuffix("s") for form in sentence.forms]
        if number:
            yield [
                NEW if last is None else RECENT if number - last <= RECENT_SENTENCES else EARLIER
                for last in map(seen.get, stems)
            ]
        else:
            yield [NO_CONTEXT] * len(stems)
        seen.update(dict.fromkeys(stems, number))
