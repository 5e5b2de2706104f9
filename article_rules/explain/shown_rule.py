"""Which of a phrase's rules to show."""

from article_rules.analysis.phrase import Article
from article_rules.explain.plain_rule import WORD_CLASSES, stated
from article_rules.ranking.verdict import Verdict
from article_rules.rules.rule import Rule

_OWN_WORDS = {"head", "phrase", "first_modifier"}
_WEIGHTY_RULES = 16
_FEW_APPLICATIONS = 10


def readable_rule(verdict: Verdict, article: Article) -> Rule | None:
    """Of the rules that carried most weight for `article`, the plainest that favours it.

    If none favours it, the plainest of those that give it any chance.
    """
    rules = verdict.rules(article)
    favouring = [rule for rule in rules if favours(rule, rule_counts(rule, verdict))]
    ranked = enumerate((favouring or rules)[:_WEIGHTY_RULES])
    best = min(ranked, key=lambda pair: pair[0] / 5 + _effort(pair[1]), default=None)
    return best[1] if best else None


def rule_counts(rule: Rule, verdict: Verdict) -> tuple[int, int, int]:
    return verdict.counts(tuple(sorted(rule.conditions)))


def favours(rule: Rule, counts: tuple[int, int, int]) -> bool:
    return all(counts[rule.article] > counts[other] for other in Article if other != rule.article)


def _effort(rule: Rule) -> float:
    """How hard a rule is to learn from. The easiest are short, sure and about the words at hand."""
    said = [name for name, value in stated(rule.conditions).items() if value]
    abstract = sum(name in WORD_CLASSES or "tag" in name or name == "head_suffix" for name in said)
    return (
        len(said) / 3
        + abstract
        + 3 * _OWN_WORDS.isdisjoint(said)
        + 2 * (rule.applications < _FEW_APPLICATIONS)
        + 4 * (1 - rule.score)
    )
