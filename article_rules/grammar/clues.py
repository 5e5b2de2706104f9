"""What a sentence and the counts show about a phrase, for the tests of grammar points."""

import re
from collections.abc import Callable
from functools import cache, cached_property

from article_rules.analysis.phrase import Article
from article_rules.documents.prose import OPAQUE
from article_rules.grammar.discourse import ALONE, Setting
from article_rules.grammar.idioms import Idiom, idiom
from article_rules.grammar.word_classes import listed
from article_rules.ranking.verdict import Verdict
from article_rules.rules.shapes import shape

OFTEN = 0.3
_LEAST_USES = 10
_LEAST_USES_OF_SET_PHRASE = 40
_RARELY = 0.04
_NEARLY_ALWAYS = 0.85
_PRIOR_USES = 6
_SURE_TAG = 0.7
_SYMBOL = re.compile(rf"{OPAQUE}|[B-HJ-Z\u0391-\u03c9]|\w*[^\W_]_\w+|[a-z]{{2,}}[A-Z][a-z]\w*")
_shape = cache(shape)


def is_symbol(word: str) -> bool:
    """Whether it is code, maths, a lone letter or an identifier."""
    return _SYMBOL.fullmatch(word) is not None


class Clues:
    def __init__(self, verdict: Verdict, setting: Setting = ALONE) -> None:
        self.verdict, self.setting = verdict, setting
        self.phrase, self.features = phrase, features = verdict.phrase, verdict.features
        self.first = phrase.sentence.forms[phrase.first]
        self.vocabulary = phrase.sentence.vocabulary
        self.common = features.noun_kind == "common" and not self.is_symbol(phrase.head)
        self.singular = self.common and features.number == "sg"
        self.plural = self.common and features.number == "pl"

    def form(self, index: int) -> str:
        """The word at `index` in lower case, or "" beyond the sentence."""
        forms = self.phrase.sentence.forms
        return forms[index] if 0 <= index < len(forms) else ""

    def tag(self, index: int) -> str:
        tags = self.phrase.sentence.tags
        return tags[index] if 0 <= index < len(tags) else ""

    def is_symbol(self, index: int) -> bool:
        words = self.phrase.sentence.words
        return 0 <= index < len(words) and is_symbol(words[index])

    def word(self, index: int) -> str:
        return self.phrase.sentence.shown(index)

    def words(self, first: int, stop: int) -> str:
        """The writer's words, without a capital that only opens the sentence."""
        sentence, quoted, end = self.phrase.sentence, "", None
        for index in range(max(first, 0), min(stop, len(sentence.words))):
            word = self.word(index)
            opening = index == 0 and word.istitle() and not self.is_symbol(0) and word != "I"
            if opening and not sentence.tags[0].startswith("NNP"):
                word = word.lower()
            if end is not None and sentence.starts[index] > end:
                written = None if index == self.phrase.first else sentence.articles.get(index)
                quoted += f" {written.text} " if written else " "
            quoted, end = quoted + word, sentence.starts[index] + len(sentence.words[index])
        return quoted

    def quote(self, article: str = "", before: int = 0, after: int = 0) -> str:
        """The phrase with this article, and as many words on each side."""
        first, stop = self.phrase.first, self.phrase.stop
        parts = self.words(first - before, first), article, self.words(first, stop + after)
        return " ".join(filter(None, parts))

    @property
    def noun(self) -> str:
        """The head; but in "the matrix M", the noun before the symbol."""
        head = self.phrase.head - self.labelled
        word = self.word(head)
        return word.lower() if word.istitle() and (self.common or self.labelled) else word

    @property
    def labelled(self) -> bool:
        head = self.phrase.head
        after_noun = head > self.phrase.first and self.tag(head - 1) in ("NN", "NNS")
        return after_noun and self.is_symbol(head) and not self.is_symbol(head - 1)

    @property
    def alone(self) -> bool:
        """The phrase is one word, and no of-phrase or possessive ending follows."""
        phrase = self.phrase
        return phrase.stop - phrase.first == 1 and self.features.post_phrase not in ("of", "'s")

    @property
    def subject(self) -> bool:
        return self.phrase.verb_after is not None and not self.features.preposition

    @property
    def name(self) -> str:
        """The phrase, if it surely is a name."""
        phrase, words = self.phrase, self.phrase.sentence.words
        # An opening capital alone is too little to call a word a name.
        shown = phrase.head > 0 or phrase.written is not None or not words[0].istitle()
        proper = self.features.noun_kind == "proper" and not self.is_symbol(phrase.head)
        whole = words[phrase.first][0].isupper() and words[phrase.head][0].isupper()
        whole &= phrase.first > 0 or phrase.written is not None or self.tag(0) != "JJ"
        return self.quote() if proper and shown and whole else ""

    @property
    def well_read(self) -> bool:
        """The tagger is sure of the noun, and the phrase does not seem to go on after it."""
        phrase = self.phrase
        runs_on = self.tag(phrase.stop) in ("NN", "NNS") or self.form(phrase.stop) in ("/", "-")
        sure = bool(phrase.sentence.certainties[phrase.head] >= _SURE_TAG)
        # The tagger does not see the article, which shows that "did a research" has a noun.
        return not runs_on and (sure or (self.singular and phrase.written is not None))

    @cached_property
    def idiom(self) -> Idiom | None:
        return idiom(self.phrase)

    def share(self, article: Article, features: str, least: int = _LEAST_USES) -> float | None:
        """How often native text has `article` where these features are the phrase's."""
        counts = self.verdict.counts(_shape(features))
        return counts[article] / sum(counts) if sum(counts) >= least else None

    def share_here(self, article: Article) -> float:
        """The noun's share of `article`, moved towards each narrower context that is known."""
        contexts = ["head number", "head number tag_pattern"]
        if self.alone and self.features.verb_before:
            contexts.append("head number verb_before preposition")
        contexts += ["phrase previous_word"] if self.alone else ["phrase", "phrase previous_word"]
        share = 1 / len(Article)
        for context in contexts:
            counts = self.verdict.counts(_shape(context))
            share = (counts[article] + _PRIOR_USES * share) / (sum(counts) + _PRIOR_USES)
        return share

    @cached_property
    def often_bare(self) -> bool:
        return self.singular and (self.share(Article.NONE, "head number") or 0) >= OFTEN

    @cached_property
    def uncountable(self) -> bool:
        """In the singular the noun is often bare, and hardly ever takes "a"."""
        most = _RARELY * (2 if self.features.head in listed("uncountables") else 1)
        rarely_a = (self.share(Article.A, "head number") or 0) < most
        return self.often_bare and rarely_a and not self._bare_only_here

    @cached_property
    def countable(self) -> bool:
        """In the singular the noun is seldom bare, and does take "a"."""
        counted = (self.share(Article.A, "head number") or 0) >= _RARELY
        return self.singular and counted and not self.often_bare

    @property
    def _bare_only_here(self) -> bool:
        """Most of the noun's bare uses follow this one preposition: "in front"."""
        here = self.verdict.counts(_shape("head number previous_word"))[Article.NONE]
        anywhere = self.verdict.counts(_shape("head number"))[Article.NONE]
        led = self.features.previous_word == self.features.preposition != "of"
        return led and here >= _LEAST_USES_OF_SET_PHRASE and here > anywhere / 2

    def is_set_phrase(self, article: Article) -> bool:
        """Whether the word before all but fixes the article: "in a hurry"."""
        features, bare = self.features, article is Article.NONE
        previous = features.previous_word
        # After "of", "than" or "is" the article is fixed by grammar, and the words are no phrase.
        leads = previous == features.preposition and previous not in ("of", "than")
        leads |= features.previous_tag.startswith("VB") and features.verb_before != "be"
        if not (self.singular and leads):
            return False
        here = self.share(article, "phrase previous_word", _LEAST_USES_OF_SET_PHRASE) or 0
        # "On the other hand" is fixed though "other hand" has no other use; "climate change" is
        # bare wherever it stands.
        anywhere = self.share(article, "phrase" if bare else "head number") or 0
        unusual = here >= anywhere + OFTEN or (bare and self._bare_only_here)
        return here >= _NEARLY_ALWAYS and unusual

    def idiom_with(self, article: Article) -> str:
        return self.idiom.name if self.idiom and self.idiom.article is article else ""


Test = Callable[[Clues], str]
"""Of a point of grammar: the writer's words that show it, or "" if it is untrue."""
