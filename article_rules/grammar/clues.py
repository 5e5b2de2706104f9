"""What a sentence and the counts show about a phrase, for the tests of grammar points."""

from collections.abc import Callable
from dataclasses import dataclass

from article_rules.analysis.features import Features
from article_rules.analysis.phrase import Article, Phrase
from article_rules.ranking.verdict import Verdict
from article_rules.rules.shapes import shape

_LEAST_USES = 10
_LEAST_USES_OF_SET_PHRASE = 40
_RARELY = 0.04
_OFTEN = 0.3
_NEARLY_ALWAYS = 0.85


@dataclass(frozen=True, slots=True)
class Clues:
    verdict: Verdict
    word: str  # the article to explain: "a", "an", "the" or ""

    @property
    def phrase(self) -> Phrase:
        return self.verdict.phrase

    @property
    def features(self) -> Features:
        return self.verdict.features

    @property
    def noun(self) -> str:
        word = self.phrase.sentence.words[self.phrase.head]
        return word.lower() if word.istitle() and self.common else word

    @property
    def first(self) -> str:
        return self.phrase.sentence.forms[self.phrase.first]

    @property
    def common(self) -> bool:
        return self.features.noun_kind == "common"

    @property
    def singular(self) -> bool:
        return self.common and self.features.number == "sg"

    @property
    def plural(self) -> bool:
        return self.common and self.features.number == "pl"

    @property
    def alone(self) -> bool:
        """The phrase is one word, and no of-phrase or possessive ending follows."""
        phrase = self.phrase
        return phrase.stop - phrase.first == 1 and self.features.post_phrase not in ("of", "'s")

    @property
    def name(self) -> str:
        """The phrase, if it surely is a name."""
        phrase = self.phrase
        # An opening capital alone is too little to call a word a name.
        shown = phrase.head > 0 or phrase.written is not None
        proper = self.features.noun_kind == "proper" and self.noun[0].isupper()
        whole = phrase.sentence.words[phrase.first][0].isupper()
        return self.quote() if proper and shown and whole else ""

    @property
    def bare_only_here(self) -> bool:
        """Most of the noun's bare uses follow this one preposition: "in front"."""
        here = self.verdict.counts(shape("head number previous_word"))[Article.NONE]
        anywhere = self.verdict.counts(shape("head number"))[Article.NONE]
        led = self.features.previous_word == self.features.preposition != "of"
        return led and here >= _LEAST_USES_OF_SET_PHRASE and here > anywhere / 2

    def quote(self, before: int = 0, after: int = 0) -> str:
        """The phrase with as many words on each side, and then with its article too."""
        phrase = self.phrase
        article = self.word if before else ""
        parts = (
            self.words(max(phrase.first - before, 0), phrase.first),
            article,
            self.words(phrase.first, phrase.stop + after),
        )
        return " ".join(filter(None, parts))

    def words(self, first: int, stop: int) -> str:
        """The writer's words, without a capital that only opens the sentence."""
        sentence, quoted, end = self.phrase.sentence, "", None
        for index in range(first, min(stop, len(sentence.words))):
            word = sentence.words[index]
            if index == 0 and word.istitle() and not sentence.tags[0].startswith(("NNP", "PRP")):
                word = word.lower()
            if end is not None and sentence.starts[index] > end:
                written = None if index == self.phrase.first else sentence.articles.get(index)
                quoted += f" {written.text} " if written else " "
            quoted, end = quoted + word, sentence.starts[index] + len(word)
        return quoted

    def share(self, article: Article, features: str, least: int = _LEAST_USES) -> float | None:
        """How often native text has `article` where these features are the phrase's."""
        counts = self.verdict.counts(shape(features))
        return counts[article] / sum(counts) if sum(counts) >= least else None

    @property
    def often_bare(self) -> bool:
        return self.singular and (self.share(Article.NONE, "head number") or 0) >= _OFTEN

    @property
    def uncountable(self) -> bool:
        """In the singular the noun is often bare, and hardly ever takes "a"."""
        rarely_a = (self.share(Article.A, "head number") or 0) < _RARELY
        return self.often_bare and rarely_a and not self.bare_only_here

    @property
    def countable(self) -> bool:
        """In the singular the noun is seldom bare, and does take "a"."""
        counted = (self.share(Article.A, "head number") or 0) >= _RARELY
        return self.singular and counted and not self.often_bare

    def set_phrase(self) -> str:
        """The word before and the phrase, if that word all but fixes the article: "in a hurry"."""
        article, features = Article.spelt(self.word), self.features
        previous = features.previous_word
        # After "of", "than" or "is" the article is fixed by grammar, and the words are no phrase.
        leads = previous == features.preposition and previous not in ("of", "than")
        leads |= features.previous_tag.startswith("VB") and features.verb_before != "be"
        leads |= f"{previous} {features.phrase}" in ("of course", "all time")
        if not (self.singular and leads):
            return ""
        here = self.share(article, "phrase previous_word", _LEAST_USES_OF_SET_PHRASE) or 0
        # "On the other hand" is fixed though "other hand" has no other use; "climate change" is
        # bare wherever it stands.
        anywhere = self.share(article, "head number" if self.word else "phrase") or 0
        fixed = here >= max(_NEARLY_ALWAYS, anywhere + _OFTEN)
        fixed |= here >= _NEARLY_ALWAYS and not self.word and self.bare_only_here
        return self.quote(before=1, after=features.next_word == "of") if fixed else ""


Point = tuple[str, Callable[[Clues], str]]
"""A reason's id, and its test: the writer's words that show the point, or "" if it is untrue."""
