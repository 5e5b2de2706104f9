"""Tells English sentences from others, in which "a" and "an" are other words."""

from collections.abc import Container, Sequence

from article_rules.analysis.text.tokens import SYMBOL, Tokens, sentences

# The commonest words of the languages that share English's alphabet. Names and quotations have
# brought them into the tagger's vocabulary, where they would pass for English.
FOREIGN = frozenset(
    """
    al au auf aus aux avec che ce ces como con da das dass dei del della dem der des di du ein eine
    el elle em en es est et ich il ist je la las le les los mais mi mit muy nicht não nous pas para
    por pour que qui se sie sur su te um uma un una und une von vous y zu é è à de een het
    """.split()  # noqa: SIM905
)


def english_sentences(text: str, vocabulary: Container[str]) -> list[Tokens]:
    return [cut for cut in sentences(text) if is_english(cut.words, cut.forms, vocabulary)]


def is_english(words: Sequence[str], forms: Sequence[str], vocabulary: Container[str]) -> bool:
    """Whether the English words outnumber the others. Names, code and marks have no vote."""
    english = other = 0
    for index, form in enumerate(forms):
        if form == SYMBOL:
            continue
        if form in vocabulary and form not in FOREIGN:
            english += form[-1].isalpha()
        elif form.isalpha() and (not index or not words[index].istitle()):
            other += 1
    return english > other or (english > 0 and other < 2)
