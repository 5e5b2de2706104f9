"""Which phrases may have their article changed at all."""

from article_rules.analysis.phrase import Kind, Phrase
from article_rules.analysis.tokens import OPENERS

_CENTRAL_DETERMINERS = frozenset(
    "my your his her its our their this these those each every another some any a an the".split()  # noqa: SIM905
)
_BEFORE_PHRASE = OPENERS | frozenset(",;:.!?—–…)")


def is_open(phrase: Phrase) -> bool:
    """Whether the ranker decides this phrase's article."""
    sentence = phrase.sentence
    if phrase.written is not None:
        return phrase.kind is not Kind.DETERMINED and not _belongs_to_title(phrase)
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
        and sentence.words[phrase.first] in _CENTRAL_DETERMINERS
        and phrase.first + 1 < len(sentence.words)
        and sentence.words[phrase.first + 1][0].isalpha()
        and not _belongs_to_title(phrase)
    )


def _belongs_to_title(phrase: Phrase) -> bool:
    """Whether the article has a capital in mid-sentence, as in: she reads The Times."""
    written, words = phrase.written, phrase.sentence.words
    return (
        written is not None
        and written.text.istitle()
        and any(word[0].isalpha() for word in words[: phrase.first])
        and not words[phrase.first].islower()
    )


def _is_apostrophe(phrase: Phrase) -> bool:
    sentence, mark = phrase.sentence, phrase.first - 1
    return (
        mark > 0
        and sentence.forms[mark] == "'"
        and sentence.starts[mark - 1] + len(sentence.words[mark - 1]) == sentence.starts[mark]
    )
