"""The analyser that is installed with the package."""

from collections.abc import Sequence

from article_rules.analysis.chunking import spans
from article_rules.analysis.embedded.attachment import attach
from article_rules.analysis.embedded.boundaries import mend_boundaries
from article_rules.analysis.embedded.tagger import Tagged, Tagger
from article_rules.analysis.lexicon.lemmas import lemma
from article_rules.analysis.phrase import Analysis, Sentence
from article_rules.analysis.text import tokens
from article_rules.analysis.text.casing import as_usually_written
from article_rules.analysis.text.language import english_sentences
from article_rules.analysis.text.vocabulary import Vocabulary


class EmbeddedAnalyser:
    name = "embedded"

    def __init__(self, tagger: Tagger) -> None:
        self.tagger = tagger

    def analyse(self, texts: Sequence[str]) -> list[Analysis]:
        vocabulary = self.tagger.vocabulary
        documents = [english_sentences(text, vocabulary) for text in texts]
        legible = [
            as_usually_written(cut, vocabulary) for document in documents for cut in document
        ]
        tagged = iter(self.tagger.tag(legible))
        analyses = []
        for text, document in zip(texts, documents, strict=True):
            sentences = [_sentence(cut, next(tagged), vocabulary) for cut in document]
            phrases = [phrase for each in sentences for phrase in attach(each, spans(each))]
            analyses.append(Analysis(text, sentences, phrases))
        return analyses


def _sentence(cut: tokens.Tokens, tagged: Tagged, vocabulary: Vocabulary) -> Sentence:
    mend_boundaries(tagged.tags, tagged.chunks, tagged.article_chances)
    lemmas = list(map(lemma, cut.forms, tagged.tags))
    return Sentence(
        cut.start,
        cut.end,
        cut.words,
        cut.starts,
        cut.forms,
        lemmas,
        tagged.tags,
        tagged.chunks,
        cut.articles,
        tagged.expectations,
        tagged.certainties,
        vocabulary,
    )
