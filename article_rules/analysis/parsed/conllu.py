"""Reads treebanks in the CoNLL-U format, and analyses them by their own parses."""

import lzma
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from article_rules.analysis.embedded.tagger import Tagger
from article_rules.analysis.parsed.dependencies import Parsed, analysis
from article_rules.analysis.phrase import Analysis, Written
from article_rules.analysis.text import tokens
from article_rules.analysis.text.language import is_english
from article_rules.corpora.conllu import ROOT, Tree, Word, read_trees, text_of
from article_rules.errors import ArticlesError


def read_conllu(path: Path) -> Iterator[list[Word]]:
    """The sentences of a plain or .xz file, without multi-word tokens and empty nodes."""
    try:
        with (lzma.open if path.suffix == ".xz" else open)(
            path, "rt", encoding="utf-8-sig"
        ) as lines:
            yield from (tree.words for tree in read_trees(lines, str(path)))
    except (OSError, EOFError, UnicodeError, lzma.LZMAError) as error:
        raise ArticlesError(f"{path}: {error}. Name a CoNLL-U file in UTF-8.") from error


def analyse_conllu(source: str, name: str, tagger: Tagger) -> Analysis:
    """One document. Its text has a sentence a line."""
    trees = list(read_trees(source.split("\n"), name))
    sentences = []
    offset = 0
    for tree in trees:
        parsed = _without_articles(tree, offset)
        if is_english(parsed.tokens.words, parsed.tokens.forms, tagger.vocabulary):
            sentences.append(parsed)
        offset += len(text_of([tree]))
    return analysis(text_of(trees), sentences, tagger)


def _without_articles(tree: Tree, offset: int) -> Parsed:
    """What is an article is decided as in plain text, whatever the treebank calls it."""
    written = {each for cut in tokens.sentences(tree.text) for each in cut.articles.values()}
    kept: list[int] = []
    articles = {}
    for index, (word, start) in enumerate(zip(tree.words, tree.starts, strict=True)):
        if Written(word.form, start) in written and len(kept) not in articles:
            articles[len(kept)] = Written(word.form, offset + start)
        else:
            kept.append(index)
    places = {ROOT: ROOT} | {index: place for place, index in enumerate(kept)}
    words = []
    for index in kept:
        head = tree.words[index].head
        while head not in places:
            head = tree.words[head].head
        words.append(replace(tree.words[index], head=places[head]))
    spellings = [word.form for word in words]
    cut = tokens.Tokens(
        offset,
        offset + len(tree.text),
        spellings,
        [offset + tree.starts[index] for index in kept],
        list(map(tokens.form, spellings)),
        articles,
    )
    return Parsed(cut, words)
