"""Finding rules by id, by conditions or by word, without a text. Layers add their counts."""

import heapq
import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from functools import reduce
from itertools import groupby
from operator import add, attrgetter

from article_rules.analysis.phrase import Article
from article_rules.analysis.text.tokens import form, sentences
from article_rules.errors import ArticlesError
from article_rules.rules.keys import KEY_BITS
from article_rules.rules.matcher import RuleBase
from article_rules.rules.rule import Context
from article_rules.rules.shapes import Shape

_ID = re.compile(r"([0-9a-f]{16})-(a|the|none)")
_LONGEST_QUERY = 80
_KEY = attrgetter("key")


def find(rules: RuleBase, identifier: str) -> tuple[Context, Article]:
    """The context and article of the rule with this id."""
    parts = _ID.fullmatch(identifier.strip().lower())
    if parts is None:
        raise ArticlesError(
            f'"{identifier[:_LONGEST_QUERY]}" is not a rule id: that is 16 hexadecimal digits and'
            " -a, -the or -none. Copy one from `articles suggest --json`, or look a word up"
            " with `articles rules search WORD`."
        )
    key = int(parts[1], 16)
    stored = [] if key >> KEY_BITS else [layer.context(key) for layer in rules.layers]
    if not any(stored):
        names = ", ".join(str(layer.path) for layer in rules.layers)
        raise ArticlesError(
            f"{names}: no rule has the id {parts[0]}."
            " Check the id, and give the same --rules as the command that showed it."
        )
    return total(filter(None, stored)), Article[parts[2].upper()]


def total(contexts: Iterable[Context]) -> Context:
    return reduce(add, contexts)


def scan(
    rules: RuleBase, shapes: Collection[Shape], nouns: Sequence[str] = ()
) -> Iterator[Context]:
    """The contexts of these shapes, by key; given `nouns`, those with one as head or phrase."""
    merged = heapq.merge(*(layer.scan(shapes, nouns) for layer in rules.layers), key=_KEY)
    for _, same in groupby(merged, _KEY):
        context = total(same)
        if not nouns or noun_of(context) in nouns:
            yield context


def noun_of(context: Context) -> str:
    """The head's lemma or the whole phrase; empty if the context holds for many nouns."""
    return context.conditions.get("head") or context.conditions.get("phrase", "")


def query_words(query: str) -> list[str]:
    """The words of a noun as someone typed it, less any article, possessive ending and quotes."""
    words = [word for tokens in sentences(query[:_LONGEST_QUERY]) for word in tokens.words]
    kept = [i for i, word in enumerate(words) if form(word)[0].isalnum()]
    if not kept or len(query) > _LONGEST_QUERY:
        raise ArticlesError(
            f'"{query[:_LONGEST_QUERY]}" is not a noun to look up.'
            ' Give a noun or a name, such as advice or "United States".'
        )
    return words[kept[0] : kept[-1] + 1]
