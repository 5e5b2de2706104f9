"""A hand-made analyser, so that tests of the rules test their logic and not a model."""

import json
import os
import re
import sqlite3
from contextlib import closing
from dataclasses import replace

import handmade

from article_rules.analysis.phrase import Analysis, Kind, Phrase, Written
from article_rules.rules.build.builder import build
from article_rules.rules.build.recipe import Recipe

TAGS = {"saw": "VBD", "bought": "VBD", "red": "JJ", "my": "PRP$", "we": "PRP", ".": "."}


class ToyAnalyser:
    """Sentences end in a full stop, and any word that TAGS lacks is a noun."""

    def __init__(self, name="toy"):
        self.name = name

    def analyse(self, texts):
        if any("EXPLODE" in text for text in texts):
            raise RuntimeError("the analyser failed")
        if any("VANISH" in text for text in texts):
            os._exit(1)
        return [self._analysis(text) for text in texts]

    def _analysis(self, text):
        sentences = [_sentence(text, *span.span()) for span in re.finditer(r"\w[^.]*\.", text)]
        return Analysis(text, sentences, [p for s in sentences for p in _phrases(s)])


def _sentence(text, start, end):
    words, starts, articles = [], [], {}
    for token in re.compile(r"\w+|\.").finditer(text, start, end):
        if token[0].lower() in ("a", "an", "the"):
            articles[len(words)] = Written(token[0], token.start())
        else:
            words.append(token[0])
            starts.append(token.start())
    tags = [TAGS.get(word.lower(), "NN") for word in words]
    return handmade.sentence(start, end, words, starts, tags, articles)


def _phrases(sentence):
    for head, tag in enumerate(sentence.tags):
        if tag == "NN":
            first = head
            while first and sentence.tags[first - 1] in ("JJ", "PRP$"):
                first -= 1
            kind = Kind.DETERMINED if sentence.tags[first] == "PRP$" else Kind.OPEN
            yield Phrase(sentence, first, head, head + 1, kind)


RECIPE = Recipe(
    shapes=(("head",), ("head", "previous_word"), ("head_synset",), ("mentioned", "modifiers")),
    parser="toy",
    load_analyser=ToyAnalyser,
)
CARS = ["We bought a car.", "We saw a car.", "We saw the red car.", "We saw my car."]


def write_corpus(path, texts):
    lines = (json.dumps({"id": f"text-{n}", "text": text}) for n, text in enumerate(texts))
    path.write_text("\n".join(lines))
    return path


def build_toy(output, texts=CARS, scoring=None, jobs=1, **changes):
    corpus = write_corpus(output.with_suffix(".jsonl"), texts)
    score = [write_corpus(output.with_suffix(".score.jsonl"), scoring)] if scoring else []
    build([corpus], output, replace(RECIPE, **changes), score_corpus=score, jobs=jobs)
    return output


def match(rules, *texts):
    return rules.match([(analysis, analysis.phrases) for analysis in ToyAnalyser().analyse(texts)])


def dump(path):
    with closing(sqlite3.connect(path)) as connection:
        return list(connection.iterdump())
