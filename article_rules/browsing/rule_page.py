"""One rule, for a reader. `dataclasses.asdict` of the result is its JSON."""

from dataclasses import dataclass, field

from article_rules.analysis.embedded.analyser import EmbeddedAnalyser
from article_rules.analysis.parsers import load_analyser
from article_rules.analysis.phrase import Article, Kind
from article_rules.browsing.browse import find, noun_of
from article_rules.browsing.usage import bank_examples, spelt
from article_rules.explain.bank import article_shown, shipped_bank
from article_rules.explain.plain_rule import rule_in_words
from article_rules.grammar.inflection import plural
from article_rules.rules.matcher import RuleBase
from article_rules.rules.rule import Context, Example

_MOST_EXAMPLES = 3
_MOST_ANALYSED = 400
_DIGITS = 4
_WHOLE_WORDS = (
    "first_modifier",
    "last_modifier",
    "preposition",
    "previous_word",
    "second_previous_word",
    "next_word",
    "second_next_word",
)


@dataclass(frozen=True, slots=True)
class Sibling:
    """The rule with the same conditions and another article."""

    id: str
    article: str
    correct_applications: int
    score: float
    examples: tuple[Example, ...]


@dataclass(frozen=True, slots=True)
class RulePage:
    id: str
    text: str
    article: str  # "a" (which includes "an"), "the" or ""
    conditions: dict[str, str] = field(hash=False)
    applications: int
    correct_applications: int
    score: float
    examples: tuple[Example, ...]  # the rule applies to each
    noun_examples: tuple[Example, ...]  # failing those: its noun and article, in other contexts
    siblings: tuple[Sibling, ...]


def rule_page(rules: RuleBase, identifier: str, lang: str = "en") -> RulePage:
    context, article = find(rules, identifier)
    noun = noun_of(context)
    if noun and context.conditions.get("number") == "pl":
        noun = plural(rules, noun)
    examples = _examples(rules, context, noun)
    siblings = (
        Sibling(
            other.id,
            spelt(other.article),
            other.correct_applications,
            round(other.score, _DIGITS),
            examples[other.article][:1],
        )
        for other in sorted(map(context.rule, Article), key=lambda rule: -rule.score)
        if other.article is not article and other.correct_applications
    )
    rule = context.rule(article)
    near = bank_examples(noun, article) if noun and not examples[article] else []
    return RulePage(
        rule.id,
        rule_in_words(rule.conditions, article, lang),
        spelt(article),
        dict(rule.conditions),
        rule.applications,
        rule.correct_applications,
        round(rule.score, _DIGITS),
        examples[article],
        tuple(near[:_MOST_EXAMPLES]),
        tuple(siblings),
    )


def _examples(rules: RuleBase, context: Context, noun: str) -> dict[Article, tuple[Example, ...]]:
    """The corpus's own first, then those sentences of the bank that the rule applies to."""
    found = {a: rules.examples(context.rule(a), _MOST_EXAMPLES) for a in Article}
    words = [*noun.split(), *(context.conditions.get(name, "") for name in _WHOLE_WORDS)]
    words = [word for word in words if word[:1].isalpha()]
    entries = (entry for group in shipped_bank().by_reason.values() for entry in group)
    likely = [e.example for e in entries if all(word in e.line.lower() for word in words)]
    # The bank is in order of reasons, so a stride samples them all.
    likely = likely[:: len(likely) // _MOST_ANALYSED + 1]
    analyses = load_analyser(EmbeddedAnalyser.name).analyse([e.text for e in likely])
    marked = [
        (example, analysis, phrase)
        for example, analysis in zip(likely, analyses, strict=True)
        for phrase in analysis.phrases
        if phrase.kind is Kind.OPEN
        and phrase.end == example.end
        and phrase.article is Article.spelt(article_shown(example))
    ]
    if marked:
        keys = rules.match([(analysis, [phrase]) for _, analysis, phrase in marked]).keys
        for (example, _, phrase), row in zip(marked, keys, strict=True):
            if context.key in row:
                found[phrase.article].append(example)
    return {a: tuple(dict.fromkeys(examples))[:_MOST_EXAMPLES] for a, examples in found.items()}
