"""From a finding to a suggestion: the reason, the rule, examples and the other candidates."""

from collections.abc import Sequence
from dataclasses import dataclass

from article_rules.analysis.phrase import Article, Phrase
from article_rules.correcting.capitals import first_word
from article_rules.correcting.editing import choose
from article_rules.correcting.findings import Finding
from article_rules.documents.edits import Edit
from article_rules.explain.bank import Bank, shipped_bank
from article_rules.explain.examples import closest_examples, shows_article
from article_rules.explain.plain_rule import rule_for_phrase
from article_rules.explain.reasons import Reason, other_reading, reason, sound_reason
from article_rules.explain.shown_rule import favours, readable_rule, rule_counts
from article_rules.explain.suggestion import Alternative, CitedRule, Counts, Suggestion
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
    own_banks: Sequence[Bank] = ()

    def reason(self, finding: Finding, lang: str) -> Reason:
        phrase, word = finding.phrase, finding.choice.word
        if finding.verdict is None:
            return sound_reason(word, phrase.sentence.words[first_word(phrase)], lang)
        return reason(finding.verdict, word, lang)

    def suggestion(self, text: str, finding: Finding, lang: str) -> Suggestion:
        phrase, choice, verdict = finding.phrase, finding.choice, finding.verdict
        alternatives: list[Alternative] = []
        why = self.reason(finding, lang)
        if verdict is None:
            rule, cited, confidence, edit = None, None, 1.0, choice.edit
        else:
            best, *rest = verdict.candidates
            rule, confidence = self._rule(verdict, best.article), verdict.confidence
            cited = _cited(rule, verdict, choice.word, lang)
            others = {c: other for c in rest if (other := choose(text, phrase, c.article))}
            # All candidates replace the same span, so that a caller can apply any of them.
            edits = [choice.edit, *(other.edit for other in others.values())]
            span = min(e.start for e in edits), max(e.end for e in edits)
            edit = choice.edit.widened(text, *span)
            alternatives += (
                self._alternative(verdict, c, other.word, other.edit.widened(text, *span), lang)
                for c, other in others.items()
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
            rule=cited,
            examples=self._examples(phrase, choice.word, why, rule, lang),
            alternatives=tuple(alternatives),
            overruled=verdict is not None and verdict.overruled,
            status=finding.status,
        )

    def _alternative(
        self, verdict: Verdict, candidate: Candidate, word: str, edit: Edit, lang: str
    ) -> Alternative:
        why = other_reading(verdict, word, lang)
        rule = self._rule(verdict, candidate.article)
        return Alternative(
            article=word,
            replacement=edit.replacement,
            confidence=round(candidate.confidence, _DIGITS),
            reason=why,
            rule=_cited(rule, verdict, word, lang),
            examples=self._examples(verdict.phrase, word, why, rule, lang),
        )

    def _rule(self, verdict: Verdict, article: Article) -> Rule | None:
        if self.method is Method.PAPER:
            # There a single rule decides, so no other may stand in for it.
            return next(iter(verdict.rules(article)), None)
        return readable_rule(verdict, article)

    def _examples(
        self, phrase: Phrase, word: str, why: Reason, rule: Rule | None, lang: str
    ) -> tuple[Example, ...]:
        own = self.rules.examples(rule, _CORPUS_EXAMPLES) if rule else []
        found = [example for example in own if shows_article(example, word)]
        found += closest_examples((*self.own_banks, shipped_bank()), phrase, word, why.id, lang)
        distinct: dict[str, Example] = {}
        for example in found:
            distinct.setdefault(example.text, example)
        return tuple(distinct.values())[:MOST_EXAMPLES]


def _cited(rule: Rule | None, verdict: Verdict, word: str, lang: str) -> CitedRule | None:
    if rule is None:
        return None
    counts = rule_counts(rule, verdict)
    return CitedRule(
        id=rule.id,
        conditions=dict(rule.conditions),
        applications=rule.applications,
        correct_applications=rule.correct_applications,
        score=round(rule.score, _DIGITS),
        text=rule_for_phrase(rule.conditions, word, verdict, lang),
        counts=Counts(*counts),
        favours=favours(rule, counts),
    )
