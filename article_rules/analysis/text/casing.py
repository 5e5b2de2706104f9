"""Words in the letter case that the tagger expects."""

from article_rules.analysis.text.tokens import SYMBOL, Tokens, in_capitals
from article_rules.analysis.text.vocabulary import Vocabulary
from article_rules.documents.prose import OPAQUE


def as_usually_written(sentence: Tokens, vocabulary: Vocabulary) -> list[str]:
    """The words for the tagger, which would take text in capitals for names, and code for marks."""
    words = sentence.words
    if in_capitals(words):
        words = [
            form.capitalize() if vocabulary.usually_capitalised(form) else form
            for form in sentence.forms
        ]
    return [SYMBOL if word == OPAQUE else word for word in words] if OPAQUE in words else words
