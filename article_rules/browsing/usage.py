"""How a noun is used. `dataclasses.asdict` of the result is its JSON."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from article_rules.analysis.lexicon.lemmas import lemma
from article_rules.analysis.phrase import Article
from article_rules.analysis.text.tokens import form
from article_rules.browsing.browse import noun_of, query_words, scan, total
from article_rules.browsing.telling_contexts import (
    READABLE_SHAPES,
    Frame,
    Telling,
    telling_contexts,
)
from article_rules.browsing.word_forms import capitalised, similar_nouns
from article_rules.explain.bank import shipped_bank
from article_rules.grammar.inflection import plural, singular
from article_rules.rules.matcher import RuleBase
from article_rules.rules.rule import Context, Example
from article_rules.rules.shapes import Shape

_NUMBERS = {"sg": "singular", "pl": "plural", "": ""}
_STRAY = 0.02
"""A form with a smaller share of a noun's uses is mostly the tagger's mistakes."""
_WORTH_AN_EXAMPLE = 0.05
_DIGITS = 4
_WORD = re.compile(r"[\w'’-]+|\S")


@dataclass(frozen=True, slots=True)
class Share:
    article: str  # "a" (which includes "an"), "the" or ""
    count: int
    share: float
    examples: tuple[Example, ...]


@dataclass(frozen=True, slots=True)
class Pattern:
    """A context of the noun, with the article that it favours."""

    text: str  # "go to + school"
    article: str
    rule: str  # its id
    applications: int
    correct_applications: int
    score: float
    examples: tuple[Example, ...]


@dataclass(frozen=True, slots=True)
class Form:
    text: str
    number: str  # "singular", "plural", or "" for a phrase or a word that is no noun
    count: int
    shares: tuple[Share, ...]  # of a, the and none
    contexts: tuple[Pattern, ...]


@dataclass(frozen=True, slots=True)
class Usage:
    word: str
    forms: tuple[Form, ...]  # the one asked for first; empty for an unknown word
    similar: tuple[str, ...]  # what to try instead of an unknown word


@dataclass(frozen=True, slots=True)
class _Counted:
    text: str
    overall: Context
    contexts: list[Context]


def usage(rules: RuleBase, word: str) -> Usage:
    """For a noun or a phrase in any letter case and number. Threads may share `rules`."""
    typed = query_words(word)
    noun = " ".join(map(form, typed))
    counted = _phrase_forms(rules, noun) if " " in noun else _noun_forms(rules, noun)
    counted.sort(key=lambda one: (one.text != noun, -one.overall.applications))
    forms = tuple(_form(rules, one, typed) for one in counted)
    return Usage(word, forms, () if forms else tuple(similar_nouns(rules, noun)))


def bank_examples(noun: str, article: Article) -> list[Example]:
    """Sentences of the bank whose marked phrase has this article and ends in this noun."""
    noun = noun.replace(" - ", "-")
    entries = shipped_bank().by_head.get((article, noun.rpartition(" ")[2]), [])
    examples = [entry.example for entry in entries if f"{noun}]" in entry.line.lower()]
    # A phrase with no other word shows the noun's own use best.
    return sorted(examples, key=lambda example: example.text.count(" ", example.start, example.end))


def spelt(article: Article) -> str:
    return "" if article is Article.NONE else article.name.lower()


def _phrase_forms(rules: RuleBase, phrase: str) -> list[_Counted]:
    base = singular(phrase)
    phrases = list(dict.fromkeys((phrase, base, plural(rules, base))))
    shapes = [shape for shape in (("phrase",), *READABLE_SHAPES) if "phrase" in shape]
    contexts = list(scan(rules, shapes, phrases))
    counted = [
        _Counted(noun_of(overall), overall, [c for c in contexts if noun_of(c) == noun_of(overall)])
        for overall in contexts
        if len(overall.conditions) == 1
    ]
    return _without_strays(counted, phrase)


def _noun_forms(rules: RuleBase, noun: str) -> list[_Counted]:
    plainest = {_plainest(layer.shapes) for layer in rules.layers}
    shapes = [shape for shape in (*plainest, *READABLE_SHAPES) if "head" in shape]
    groups: dict[tuple[str, str], list[Context]] = {}
    for context in scan(rules, shapes, sorted({noun, singular(noun)})):
        groups.setdefault((noun_of(context), context.conditions["number"]), []).append(context)
    counted = []
    for (head, number), contexts in groups.items():
        if plain := [context for context in contexts if tuple(context.conditions) in plainest]:
            text = head if number != "pl" else noun if head != noun else plural(rules, head)
            counted.append(_Counted(text, total(plain), contexts))
    return _without_strays(counted, noun)


def _plainest(shapes: Sequence[Shape]) -> Shape:
    """The shape that says least beyond the noun and its number."""
    return min((s for s in shapes if "head" in s and "number" in s), key=len, default=())


def _without_strays(counted: list[_Counted], asked: str) -> list[_Counted]:
    counted = sorted(counted, key=lambda one: -one.overall.applications)
    least = _STRAY * sum(one.overall.applications for one in counted)
    wanted = next((one for one in counted if one.text == asked), None)
    # Beside the noun "English", the adjective would only confuse.
    return [
        one
        for one in counted
        if one is wanted
        or (one.overall.applications >= least and one.overall.conditions.get("number") != "")
    ]


def _form(rules: RuleBase, counted: _Counted, typed: Sequence[str]) -> Form:
    overall, text = counted.overall, capitalised(rules, counted.text, typed)
    examples = {article: bank_examples(counted.text, article) for article in Article}
    patterns = [
        _pattern(rules, telling, text, examples[telling.article])
        for telling in telling_contexts(overall, counted.contexts)
    ]
    shown = {example for pattern in patterns for example in pattern.examples}
    shares = []
    for article in Article:
        rule = overall.rule(article)
        fresh = [e for e in (*rules.examples(rule, 1), *examples[article]) if e not in shown]
        best = tuple(fresh[: rule.score >= _WORTH_AN_EXAMPLE])
        share = round(rule.score, _DIGITS)
        shares.append(Share(spelt(article), rule.correct_applications, share, best))
    number = _NUMBERS[overall.conditions.get("number", "")]
    return Form(text, number, overall.applications, tuple(shares), tuple(patterns))


def _pattern(rules: RuleBase, telling: Telling, noun: str, examples: Sequence[Example]) -> Pattern:
    frame, rule = telling.frame, telling.context.rule(telling.article)
    phrase = f"{capitalised(rules, frame.modifier)} {noun}" if frame.modifier else noun
    fitting = rules.examples(rule, 1) or [e for e in examples if _fits(e, frame)][:1]
    return Pattern(
        " + ".join(filter(None, (frame.before, phrase, frame.after))),
        spelt(rule.article),
        rule.id,
        rule.applications,
        rule.correct_applications,
        round(rule.score, _DIGITS),
        tuple(fitting),
    )


def _fits(example: Example, frame: Frame) -> bool:
    text = example.text.lower()
    if frame.after:
        return _WORD.findall(text[example.end :])[:1] == [frame.after]
    if frame.modifier:
        return text[example.start : example.end].split()[-2:-1] == [frame.modifier]
    wanted = frame.before.split()
    found = _WORD.findall(text[: example.start])[-len(wanted) :]
    return len(found) == len(wanted) and all(
        base in (word, *(lemma(word, tag) for tag in ("VBZ", "VBD", "VBG")))
        for base, word in zip(wanted, found, strict=True)
    )
