"""Phrases and verdicts written out by hand, to test logic without a model."""

import re

import numpy as np

from article_rules.analysis.features import features
from article_rules.analysis.parsers import shipped_tagger
from article_rules.analysis.phrase import Analysis, Article, Kind, Phrase, Sentence, Written
from article_rules.grammar.clues import Clues
from article_rules.grammar.discourse import ALONE
from article_rules.ranking.verdict import Candidate, Verdict
from article_rules.rules.rule import Rule

_TOKEN = re.compile(r"(?P<mark>[<>])|(?P<word>\w+|\S)(?:/(?P<tag>[A-Z$]+))?|\s+")


def sentence(start, end, words, starts, tags, articles):
    forms, size = [word.lower() for word in words], len(words)
    unsure = np.log(np.full((size, 3), 1 / 3, np.float32)), np.ones(size, np.float32)
    return Sentence(
        start,
        end,
        words,
        starts,
        forms,
        forms,
        tags,
        ["O"] * size,
        articles,
        *unsure,
        vocabulary=shipped_tagger().vocabulary,
    )


def parse(marked, kind=Kind.OPEN, **links):
    """`I bought a <red/JJ car>`: the phrase is in angle brackets, and its words default to NN."""
    text, words, starts, tags, articles, bounds = "", [], [], [], {}, []
    for token in _TOKEN.finditer(marked):
        word = token["word"]
        if token["mark"]:
            bounds.append(len(words))
            continue
        if word and word.lower() in ("a", "an", "the"):
            articles[len(words)] = Written(word, len(text))
        elif word:
            words.append(word)
            starts.append(len(text))
            tags.append(token["tag"] or ("NN" if len(bounds) == 1 else "XX"))
        text += word or token[0]
    whole = sentence(0, len(text), words, starts, tags, articles)
    first, stop = bounds
    return Analysis(text, [whole], [Phrase(whole, first, stop - 1, stop, kind, **links)])


def verdict(analysis, article, contexts=()):
    """`contexts` are, by weight, pairs of conditions and their counts of a, the and none."""
    [phrase] = analysis.phrases
    [values] = features(analysis, [phrase], lambda lemma, pos: f"{lemma}_kind.1")

    def rules(wanted):
        return [
            Rule(f"{number}-{wanted}", conditions, wanted, sum(counts), counts[wanted])
            for number, (conditions, counts) in enumerate(contexts)
        ]

    def counts(shape):
        return next((c for conditions, c in contexts if set(conditions) == set(shape)), (0, 0, 0))

    order = [article, *(other for other in Article if other is not article)]
    candidates = tuple(map(Candidate, order, (0.7, 0.2, 0.1)))
    return Verdict(phrase, values, candidates, 0.9, rules, counts)


def clues(marked, article, contexts=(), setting=ALONE, **links):
    return Clues(verdict(parse(marked, **links), article, contexts), setting)
