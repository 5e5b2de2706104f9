"""From a finding to a suggestion: the reason, the rule, examples and the other readings."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from article_rules.analysis.phrase import Article
from article_rules.correcting.capitals import first_word
from article_rules.correcting.findings import Finding
from article_rules.correcting.status import Status
from article_rules.documents.edits import Edit
from article_rules.documents.prose import Prose
from article_rules.explain.alternatives import Option, options, reading, with_noun
from article_rules.explain.bank import Bank, shipped_bank
from article_rules.explain.examples import Wanted, closest_examples, contrasting_pair, shows_article
from article_rules.explain.plain_rule import rule_for_phrase
from article_rules.explain.reasons import UNSURE, Reason, reason, sound_reason
from article_rules.explain.shown_rule import favours, own_rule, readable_rule, rule_counts
from article_rules.explain.suggestion import Alternative, CitedRule, Counts, Suggestion
from article_rules.grammar.clues import Clues
from article_rules.grammar.points import Point, point
from article_rules.grammar.readings import question
from article_rules.ranking.deciders import Method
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
        if finding.verdict is not None:
            clues = Clues(finding.verdict, finding.setting)
            return reason(_point(finding, clues), clues, word, lang)
        return sound_reason(word, phrase.sentence.shown(first_word(phrase)), lang)

    def outline(self, prose: Prose, finding: Finding, lang: str) -> Suggestion:
        """The suggestion without its rule, examples and alternatives, which cost the most."""
        return _outline(prose, finding, self.reason(finding, lang))

    def suggestion(self, prose: Prose, finding: Finding, lang: str) -> Suggestion:
        text, phrase, choice, verdict = prose.text, finding.phrase, finding.choice, finding.verdict
        alternatives: list[Alternative] = []
        if verdict is None:
            why, edit = self.reason(finding, lang), choice.edit
            found, rule, cited = Point(why.id), None, None
        else:
            clues = Clues(verdict, finding.setting)
            found = _point(finding, clues)
            why = reason(found, clues, choice.word, lang)
            rule = self._rule(clues, verdict.candidates[0].article, found)
            cited = _cited(rule, clues, choice.word, lang)
            others = options(text, finding, clues, found, self.rules)
            # All candidates replace the same span, so that a caller can apply any of them.
            edits = [choice.edit, *(other.choice.edit for other in others)]
            edit = choice.edit.widened(text, min(e.start for e in edits), max(e.end for e in edits))
            alternatives += (self._alternative(text, clues, other, edit, lang) for other in others)
        wanted = Wanted.of(phrase, choice.word, found, finding.setting.technical)
        if finding.status is Status.DOUBT:
            rival = Article.spelt(alternatives[0].article) if alternatives else phrase.article
            examples = tuple(contrasting_pair(self._banks, wanted, rival, lang))
        else:
            examples = () if found == UNSURE else self._examples(wanted, rule, lang)
        return replace(
            _outline(prose, finding, why),
            start=edit.start,
            end=edit.end,
            replacement=edit.replacement,
            rule=cited,
            examples=examples,
            alternatives=tuple(alternatives),
        )

    @property
    def _banks(self) -> Sequence[Bank]:
        return *self.own_banks, shipped_bank()

    def _alternative(
        self, text: str, clues: Clues, option: Option, span: Edit, lang: str
    ) -> Alternative:
        word, edit = option.choice.word, option.choice.edit.widened(text, span.start, span.end)
        # The rules that matched are about the noun in the number that was written.
        rule = None if option.noun else self._rule(clues, Article.spelt(word), option.point)
        wanted = Wanted.of(clues.phrase, word, option.point, clues.setting.technical, option.noun)
        return Alternative(
            article=word,
            replacement=edit.replacement,
            confidence=round(option.confidence, _DIGITS),
            reason=reason(option.point, clues, word, lang),
            rule=_cited(rule, clues, word, lang),
            examples=self._examples(wanted, rule, lang),
            edit=with_noun(text, clues, option) if option.noun else edit,
            number=option.point.id.removeprefix("if-") if option.noun else "",
            reading=reading(clues, option),
        )

    def _rule(self, clues: Clues, article: Article, found: Point) -> Rule | None:
        if self.method is Method.PAPER:
            # There a single rule decides, so no other may stand in for it.
            return next(iter(clues.verdict.rules(article)), None)
        if found == UNSURE or found.id.startswith("doubt-"):
            return own_rule(clues, article)
        return readable_rule(clues, article, found)

    def _examples(self, wanted: Wanted, rule: Rule | None, lang: str) -> tuple[Example, ...]:
        own = self.rules.examples(rule, _CORPUS_EXAMPLES) if rule else []
        found = [example for example in own if shows_article(example, wanted.word)]
        found += closest_examples(self._banks, wanted, lang)
        distinct: dict[str, Example] = {}
        for example in found:
            distinct.setdefault(example.text, example)
        return tuple(distinct.values())[:MOST_EXAMPLES]


def _outline(prose: Prose, finding: Finding, why: Reason) -> Suggestion:
    phrase, choice, verdict = finding.phrase, finding.choice, finding.verdict
    return Suggestion(
        start=choice.edit.start,
        end=choice.edit.end,
        written=phrase.written.text.lower() if phrase.written else "",
        article=choice.word,
        replacement=choice.edit.replacement,
        phrase=prose.shown(phrase.start, phrase.end),
        confidence=round(verdict.confidence, _DIGITS) if verdict else 1.0,
        reason=why,
        rule=None,
        examples=(),
        alternatives=(),
        overruled=verdict is not None and verdict.overruled,
        status=finding.status,
    )


def _point(finding: Finding, clues: Clues) -> Point:
    if finding.status is Status.DOUBT:
        return question(clues)
    if finding.status is Status.UNSURE:
        return UNSURE
    return point(clues, Article.spelt(finding.choice.word))


def _cited(rule: Rule | None, clues: Clues, word: str, lang: str) -> CitedRule | None:
    if rule is None:
        return None
    counts = rule_counts(rule, clues.verdict)
    return CitedRule(
        id=rule.id,
        conditions=dict(rule.conditions),
        applications=rule.applications,
        correct_applications=rule.correct_applications,
        score=round(rule.score, _DIGITS),
        text=rule_for_phrase(rule.conditions, word, clues.verdict, lang),
        counts=Counts(*counts),
        favours=favours(rule, counts),
    )
