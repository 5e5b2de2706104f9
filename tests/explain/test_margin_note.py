from handmade import parse, verdict

from article_rules.analysis.phrase import Article
from article_rules.correcting.findings import findings
from article_rules.documents.prose import Prose
from article_rules.explain.explainer import Explainer
from article_rules.explain.margin_note import margin_note
from article_rules.ranking.deciders import Method
from article_rules.rules.matcher import RuleBase


class NoCorpus(RuleBase):
    def examples(self, rule, limit):
        return []


def test_a_rule_that_favours_another_article_is_not_shown():
    analysis = parse("I bought <car>")
    judged = verdict(analysis, Article.A, [({"phrase": "car"}, (30, 60, 10))])
    [finding] = findings(analysis, [judged])
    suggestion = Explainer(NoCorpus([]), Method.RANKED).suggestion(
        Prose(analysis.text), finding, "en"
    )
    note = "\n".join(
        run.text for remark in margin_note(suggestion, "car", True, "en") for run in remark.runs
    )
    assert not suggestion.rule.favours
    assert 'No single rule favours "a"' in note
    assert "Rule:" not in note
