"""Reads from a dependency parse what a phrase hangs on, and what hangs on it."""

from collections.abc import Sequence

from article_rules.analysis.chunking import NounChunk
from article_rules.analysis.embedded.attachment import VERB_TAGS, opens_postmodifier
from article_rules.analysis.parsed.chunks import dependents
from article_rules.analysis.phrase import Phrase, Sentence
from article_rules.corpora.conllu import ROOT, Word

_COMPLEMENTS = frozenset(("obj", "iobj", "obl", "xcomp", "nsubj"))


class Relations:
    def __init__(
        self, sentence: Sentence, words: Sequence[Word], spans: Sequence[NounChunk]
    ) -> None:
        self._sentence, self._words, self._spans = sentence, words, spans
        self._dependents = dependents(words)
        self._span_at = {index: span for span in spans for index in range(span.first, span.stop)}

    def phrases(self) -> list[Phrase]:
        return list(map(self._phrase, self._spans))

    def _phrase(self, span: NounChunk) -> Phrase:
        top = self._top(span)
        link = self._link(span)
        post = None if link is None else self._span_at.get(link + 1)
        return Phrase(
            self._sentence,
            span.first,
            span.head,
            span.stop,
            span.kind,
            self._preposition(top, span),
            self._verb_before(top, span),
            self._verb_after(top, span),
            link,
            range(post.first, post.head + 1) if post and post.first - 1 == link else None,
            self._conjunct(top, span),
        )

    def _top(self, span: NounChunk) -> int:
        """The word that ties the phrase to the sentence.

        For "teacher" in "in the teacher's car" it is "car", whose preposition leads them both.
        """
        index = span.head
        while (head := self._words[index].head) != ROOT and (
            span.first <= head < span.stop
            or (head > index and self._words[index].relation == "nmod:poss")
        ):
            index = head
        return index

    def _relation(self, index: int) -> str:
        return self._words[index].relation.partition(":")[0]

    def _having(self, head: int, relation: str) -> list[int]:
        return [index for index in self._dependents[head] if self._relation(index) == relation]

    def _preposition(self, top: int, span: NounChunk) -> int | None:
        """Of "because of" and "out of", the last word."""
        words = (
            index
            for case in self._having(top, "case")
            for index in (case, *self._having(case, "fixed"))
            if index < span.first and self._words[index].tag != "POS"
        )
        return max(words, default=None)

    def _verb(self, predicate: int) -> int | None:
        """The copula of a predicate that has one, else the predicate if it is a verb."""
        if predicate == ROOT:
            return None
        verb = next(iter(self._having(predicate, "cop")), predicate)
        return verb if self._words[verb].tag in VERB_TAGS else None

    def _verb_before(self, top: int, span: NounChunk) -> int | None:
        verb = next(iter(self._having(top, "cop")), None)
        head = self._words[top].head
        if verb is None and head != ROOT and self._relation(top) in _COMPLEMENTS:
            verb = head if self._words[head].tag in VERB_TAGS else None
        return verb if verb is not None and verb < span.first else None

    def _verb_after(self, top: int, span: NounChunk) -> int | None:
        subject = self._relation(top) == "nsubj" and top < span.stop  # and not its possessor
        verb = self._verb(self._words[top].head) if subject else None
        return verb if verb is not None and verb >= span.stop else None

    def _link(self, span: NounChunk) -> int | None:
        """The next word, if it opens something that modifies this phrase and no other."""
        if not opens_postmodifier(self._sentence, span.stop):
            return None
        index = span.stop
        while (head := self._words[index].head) >= span.stop:
            index = head
        modifies = head >= span.first and self._relation(index) in ("nmod", "acl", "case")
        return span.stop if modifies else None

    def _conjunct(self, top: int, span: NounChunk) -> int | None:
        """Where the first of the joined phrases begins: the others may share its determiner."""
        if self._relation(top) != "conj" or self._having(top, "case"):
            return None
        first = self._span_at.get(self._words[top].head)
        joined = any(index < span.first for index in self._having(top, "cc"))
        return first.first if first and joined and first.first < span.first else None
