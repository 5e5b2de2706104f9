"""Runs of sentences, spelt out for a language model to read."""

from collections.abc import Container, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import accumulate

from article_rules.analysis.phrase import Article, Phrase, Sentence
from article_rules.analysis.text.tokens import SYMBOL
from article_rules.documents.prose import OPAQUE

LEAST_WORDS, MOST_WORDS = 30, 70
_PLAIN = str.maketrans(f"‘’“”{OPAQUE}", f"''\"\"{SYMBOL}")


@dataclass(frozen=True, slots=True)
class Passage:
    text: str
    positions: list[int]  # in `text`, of the words whose article is asked for
    offsets: list[int]  # of the same words in the document
    written: list[Article]  # before each


def runs(
    sentences: Sequence[Sentence], wanted: Container[Sentence]
) -> Iterator[Sequence[Sentence]]:
    """The `wanted` sentences. Neighbours go together, and a short one has others for context."""
    sizes = [0, *accumulate(len(each.words) for each in sentences)]
    stop = 0
    for index, sentence in enumerate(sentences):
        if index < stop or sentence not in wanted:
            continue
        free, first, stop = stop, index, index + 1
        while (
            stop < len(sentences)
            and sentences[stop] in wanted
            and sizes[stop + 1] - sizes[first] <= MOST_WORDS
        ):
            stop += 1
        while first > free and sizes[stop] - sizes[first] < LEAST_WORDS:
            first -= 1
        yield sentences[first:stop]


def passage(sentences: Sequence[Sentence], rewritten: Mapping[int, str] | None = None) -> Passage:
    """`rewritten` gives other articles, by the offset of the word that they go before.

    White space and quotes are made plain: how a text was typed says nothing of its grammar.
    """
    text, end = "", -1
    positions, offsets, written = [], [], []
    for sentence in sentences:
        for index, (word, start) in enumerate(zip(sentence.words, sentence.starts, strict=True)):
            article = sentence.articles[index].text if index in sentence.articles else ""
            if rewritten and start in rewritten:
                article, word = _recased(sentence, index, rewritten[start])
            if text and start > end:
                text += " "
            if article:
                text += f"{article} "
            positions.append(len(text))
            offsets.append(start)
            written.append(Article.spelt(article))
            text += word.translate(_PLAIN)
            end = start + len(sentence.words[index])
    return Passage(text, positions, offsets, written)


def gapped(phrases: Sequence[Phrase]) -> Passage:
    """The sentence of these phrases, with a stand-in of one piece before each, to be masked."""
    sentence = phrases[0].sentence
    spelt = passage([sentence], {phrase.start: "a" for phrase in phrases})
    return Passage(
        spelt.text,
        [spelt.positions[phrase.first] for phrase in phrases],
        [phrase.start for phrase in phrases],
        [phrase.article for phrase in phrases],
    )


def _recased(sentence: Sentence, index: int, article: str) -> tuple[str, str]:
    """A new article and its word. A sentence keeps its capital, which would give a change away."""
    word, written = sentence.words[index], sentence.articles.get(index)
    if index or not (written.text if written else word)[0].isupper():
        return article, word
    if not article:
        return article, word[0].upper() + word[1:]
    is_common = not written and word.istitle() and not sentence.tags[index].startswith("NNP")
    return article.capitalize(), word.lower() if is_common else word
