"""From a finding to a suggestion: the reason, the rule, examples and the other candidates."""

from dataclasses import dataclass

from article_rules.analysis.phrase import Article, Kind, Phrase
from article_rules.explain.capitals import first_word
from article_rules.explain.editing import choose
from article_rules.explain.examples import article_shown, closest_examples, same_article
from article_rules.explain.findings import Finding
from article_rules.explain.plain_rule import readable_rule
from article_rules.explain.reasons import Reason, other_reading, reason, sound_reason
from article_rules.explain.suggestion import Alternative, CitedRule, Suggestion
from article_rules.ranking.judge import Method
from article_rules.ranking.verdict import Verdict
from article_rules.rules.layers import RuleBase
from article_rules.rules.rule import Example, Rule

MOST_EXAMPLES = 3
_CORPUS_EXAMPLES = 2
_DIGITS = 4


@dataclass(frozen=True, slots=True)
class Explainer:
    rules: RuleBase
    method: Method

    def suggestion(self, text: str, finding: Finding) -> Suggestion:
        phrase, choice, verdict = finding.phrase, finding.choice, finding.verdict
        if verdict is None:
            why = sound_reason(choice.word, phrase.sentence.words[first_word(phrase)])
            rule, confidence, edit, alternatives = None, 1.0, choice.edit, []
        else:
            best, *rest = verdict.candidates
            why, rule = (
                reason(verdict, best.article, choice.word),
                self._rule(verdict, best.article),
            )
            confidence = verdict.confidence
            others = [(c, other) for c in rest if (other := choose(text, phrase, c.article))]
            # All candidates replace the same span, so that a caller can apply any of them.
            edits = [choice.edit, *(other.edit for _, other in others)]
            start, end = min(e.start for e in edits), max(e.end for e in edits)
            edit, alternatives = choice.edit.widened(text, start, end), []
            for candidate, other in others:
                reading = other_reading(verdict, candidate.article, other.word)
                other_rule = self._rule(verdict, candidate.article)
                alternatives.append(
                    Alternative(
                        article=other.word,
                        replacement=other.edit.widened(text, start, end).replacement,
                        confidence=round(float(candidate.confidence), _DIGITS),
                        reason=reading,
                        rule=_cited(other_rule),
                        examples=self._examples(phrase, other.word, reading, other_rule),
                    )
                )
        return Suggestion(
            start=edit.start,
            end=edit.end,
            written=phrase.written.text.lower() if phrase.written else "",
            article=choice.word,
            replacement=edit.replacement,
            phrase=text[phrase.start : phrase.end],
            confidence=round(float(confidence), _DIGITS),
            reason=why,
            rule=_cited(rule),
            examples=self._examples(phrase, choice.word, why, rule),
            alternatives=tuple(alternatives),
        )

    def _rule(self, verdict: Verdict, article: Article) -> Rule | None:
        if verdict.phrase.kind is Kind.DETERMINED:
            return None
        if self.method is Method.PAPER:
            # There a single rule decides, so no other may stand in for it.
            return next(iter(verdict.rules(article)), None)
        return readable_rule(verdict, article)

    def _examples(
        self, phrase: Phrase, word: str, why: Reason, rule: Rule | None
    ) -> tuple[Example, ...]:
        own = self.rules.examples(rule, _CORPUS_EXAMPLES) if rule else []
        fitting = [example for example in own if same_article(article_shown(example), word)]
        return (*fitting, *closest_examples(phrase, word, why.id))[:MOST_EXAMPLES]


def _cited(rule: Rule | None) -> CitedRule | None:
    if rule is None:
        return None
    counts = rule.applications, rule.correct_applications
    return CitedRule(rule.id, dict(rule.conditions), *counts, round(rule.score, _DIGITS))
