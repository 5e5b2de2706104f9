"""Which phrases may have their article changed at all."""

from article_rules.analysis.inline import is_obscured
from article_rules.analysis.phrase import Kind, Phrase
from article_rules.analysis.text.language import FOREIGN
from article_rules.analysis.text.tokens import OPENERS, in_capitals

_CENTRAL_DETERMINERS = frozenset(
    "my your his her its our their this these those each every another some any a an the".split()  # noqa: SIM905
)
_ARTICLES = ("a", "an", "the")
_BEYOND_LATIN = "\u0370"
_BEFORE_PHRASE = OPENERS | frozenset(",;:.!?—–…)")


def is_open(phrase: Phrase) -> bool:
    """Whether the ranker decides this phrase's article."""
    sentence = phrase.sentence
    if phrase.kind is Kind.DETERMINED or _is_unreadable(phrase) or is_obscured(phrase):
        return False
    if phrase.written is not None:
        # The tagger never sees articles, so it may take the second of two for a noun.
        return sentence.words[phrase.first] not in _ARTICLES and not _belongs_to_title(phrase)
    if phrase.kind is not Kind.OPEN:
        return False
    if not phrase.first:
        return True
    # "and/or", "snake_case": nothing can be put inside what is written as one word.
    before = sentence.words[phrase.first - 1]
    apart = sentence.starts[phrase.first - 1] + len(before) < phrase.start
    return apart or (before in _BEFORE_PHRASE and not _is_apostrophe(phrase))


def has_two_determiners(phrase: Phrase) -> bool:
    """Whether it is like "the my bag". In "the US" or "the 'this' keyword" it is not."""
    sentence = phrase.sentence
    return (
        phrase.kind is Kind.DETERMINED
        and phrase.written is not None
        and sentence.forms[phrase.first] in _CENTRAL_DETERMINERS
        and (sentence.words[phrase.first].islower() or in_capitals(sentence.words))
        and phrase.first + 1 < len(sentence.words)
        and sentence.words[phrase.first + 1][0].isalpha()
        and not _belongs_to_title(phrase)
    )


def is_foreign(phrase: Phrase) -> bool:
    """Whether the article is a word of another language: "a la carte", "Frankfurt an der Oder"."""
    return phrase.sentence.words[phrase.first] in FOREIGN


def _is_unreadable(phrase: Phrase) -> bool:
    """Whether an address or another script hides what the phrase is."""
    head = phrase.sentence.forms[phrase.head]
    return "://" in head or "@" in head or head[0] >= _BEYOND_LATIN or is_foreign(phrase)


def _belongs_to_title(phrase: Phrase) -> bool:
    """Whether the article has a capital in mid-sentence, as in: she reads The Times."""
    written, words = phrase.written, phrase.sentence.words
    return (
        written is not None
        and written.text.istitle()
        and any(word[0].isalpha() for word in words[: phrase.first])
        and not words[phrase.first].islower()
        and not in_capitals(words)
    )


def _is_apostrophe(phrase: Phrase) -> bool:
    sentence, mark = phrase.sentence, phrase.first - 1
    return (
        mark > 0
        and sentence.forms[mark] == "'"
        and sentence.starts[mark - 1] + len(sentence.words[mark - 1]) == sentence.starts[mark]
    )
