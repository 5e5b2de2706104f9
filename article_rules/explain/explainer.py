"""From a finding to a suggestion: the reason, the rule, examples and the other candidates."""

from dataclasses import dataclass

from article_rules.analysis.phrase import Article, Phrase
from article_rules.documents.edits import Edit
from article_rules.explain.capitals import first_word
from article_rules.explain.editing import choose
from article_rules.explain.examples import article_shown, closest_examples, same_article
from article_rules.explain.findings import Finding
from article_rules.explain.plain_rule import readable_rule
from article_rules.explain.reasons import Reason, other_reading, reason, sound_reason
from article_rules.explain.suggestion import Alternative, CitedRule, Suggestion
from article_rules.ranking.deciders import Method
from article_rules.ranking.verdict import Candidate, Verdict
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
        alternatives: list[Alternative] = []
        if verdict is None:
            why = sound_reason(choice.word, phrase.sentence.words[first_word(phrase)])
            rule, confidence, edit = None, 1.0, choice.edit
        else:
            best, *rest = verdict.candidates
            why = reason(verdict, best.article, choice.word)
            rule, confidence = self._rule(verdict, best.article), verdict.confidence
            others = {c: other for c in rest if (other := choose(text, phrase, c.article))}
            # All candidates replace the same span, so that a caller can apply any of them.
            edits = [choice.edit, *(other.edit for other in others.values())]
            span = min(e.start for e in edits), max(e.end for e in edits)
            edit = choice.edit.widened(text, *span)
            alternatives += (
                self._alternative(verdict, candidate, other.word, other.edit.widened(text, *span))
                for candidate, other in others.items()
            )
        return Suggestion(
            start=edit.start,
            end=edit.end,
            written=phrase.written.text.lower() if phrase.written else "",
            article=choice.word,
            replacement=edit.replacement,
            phrase=text[phrase.start : phrase.end],
            confidence=round(confidence, _DIGITS),
            reason=why,
            rule=_cited(rule),
            examples=self._examples(phrase, choice.word, why, rule),
            alternatives=tuple(alternatives),
            overruled=verdict is not None and verdict.overruled,
        )

    def _alternative(
        self, verdict: Verdict, candidate: Candidate, word: str, edit: Edit
    ) -> Alternative:
        why = other_reading(verdict, candidate.article, word)
        rule = self._rule(verdict, candidate.article)
        return Alternative(
            article=word,
            replacement=edit.replacement,
            confidence=round(candidate.confidence, _DIGITS),
            reason=why,
            rule=_cited(rule),
            examples=self._examples(verdict.phrase, word, why, rule),
        )

    def _rule(self, verdict: Verdict, article: Article) -> Rule | None:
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
