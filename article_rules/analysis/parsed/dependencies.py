"""From dependency parses, Stanza's or a treebank's, to the sentences and phrases of a text."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from article_rules.analysis.chunking import spans
from article_rules.analysis.embedded.tagger import Tagger
from article_rules.analysis.lexicon.lemmas import lemma
from article_rules.analysis.parsed.chunks import chunk_labels
from article_rules.analysis.parsed.relations import Relations
from article_rules.analysis.phrase import Analysis, Phrase, Sentence
from article_rules.analysis.text.casing import as_usually_written
from article_rules.analysis.text.tokens import Tokens
from article_rules.corpora.conllu import Word

_PENN_TAGS = frozenset(
    """
    CC CD DT EX FW IN JJ JJR JJS LS MD NN NNS NNP NNPS PDT POS PRP PRP$ RB RBR RBS RP SYM TO UH
    VB VBD VBG VBN VBP VBZ WDT WP WP$ WRB ADD AFX GW HYPH NFP XX $ # `` '' , . : -LRB- -RRB-
    """.split()  # noqa: SIM905
)


@dataclass(frozen=True, slots=True)
class Parsed:
    """A sentence without its articles."""

    tokens: Tokens
    words: Sequence[Word]  # one for each token


def analysis(text: str, parses: Sequence[Parsed], tagger: Tagger) -> Analysis:
    # The ranker reads the embedded tagger's expectations and certainties, whoever has parsed.
    guesses = tagger.tag([as_usually_written(each.tokens, tagger.vocabulary) for each in parses])
    sentences: list[Sentence] = []
    phrases: list[Phrase] = []
    for parsed, guess in zip(parses, guesses, strict=True):
        cut, words = parsed.tokens, parsed.words
        tags = [word.tag for word in words]
        if not _PENN_TAGS.issuperset(tags):
            tags = guess.tags
            words = [replace(word, tag=tag) for word, tag in zip(words, tags, strict=True)]
        sentence = Sentence(
            cut.start,
            cut.end,
            cut.words,
            cut.starts,
            cut.forms,
            list(map(lemma, cut.forms, tags)),  # not the parser's: rules must meet the same ones
            tags,
            chunk_labels(words),
            cut.articles,
            guess.expectations,
            guess.certainties,
            tagger.vocabulary,
        )
        sentences.append(sentence)
        phrases += Relations(sentence, words, spans(sentence)).phrases()
    return Analysis(text, sentences, phrases)
