"""Which words keep their capital in the middle of a sentence."""

from article_rules.analysis.embedded.encoding import UNKNOWN
from article_rules.analysis.embedded.tagger import shipped_tagger
from article_rules.analysis.text.tokens import Tokens, in_capitals
from article_rules.documents.prose import OPAQUE

_UNKNOWN_NAME = "Xqz"


def usually_capitalised(form: str) -> bool:
    tagger = shipped_tagger()
    return bool(tagger.capitalised[tagger.vocabulary.get(form, UNKNOWN)])


def as_usually_written(sentence: Tokens) -> list[str]:
    """The words for the tagger, which would take text in capitals for names, and code for marks."""
    words = sentence.words
    if in_capitals(words):
        words = [_usual_case(form) for form in sentence.forms]
    return (
        [_UNKNOWN_NAME if word == OPAQUE else word for word in words] if OPAQUE in words else words
    )


def _usual_case(form: str) -> str:
    return form.capitalize() if usually_capitalised(form) else form
