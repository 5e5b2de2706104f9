"""From analysed documents to a verdict on each phrase."""

from collections.abc import Sequence
from functools import partial

from article_rules.analysis.features import Features
from article_rules.analysis.phrase import Analysis, Article, Kind, Phrase
from article_rules.ranking.ranking import Decider, Ranking, phrases_of
from article_rules.ranking.sites import has_two_determiners, is_open
from article_rules.ranking.verdict import Candidate, Verdict
from article_rules.rules.matcher import Matches, RuleBase
from article_rules.rules.rule import Rule

Least = Sequence[float]
"""For each written article, the least chance of an error at which a phrase is of interest."""
EVERYTHING: Least = (0, 0, 0)
_ARTICLES = tuple(Article)


class Judge:
    def __init__(self, rules: RuleBase, decider: Decider) -> None:
        self._rules = rules
        self._decider = decider

    def verdicts(
        self, analyses: Sequence[Analysis], *, restore: bool = False, least: Least = EVERYTHING
    ) -> list[list[Verdict]]:
        """For each document, the verdicts that change an article or doubt it enough."""
        documents = [(each, [p for p in each.phrases if _is_site(p, restore)]) for each in analyses]
        phrases = phrases_of(documents)
        owners = [number for number, (_, sites) in enumerate(documents) for _ in sites]
        matches = self._rules.match(documents)
        ranking = self._decider.rank(documents, matches, restore=restore)
        verdicts: list[list[Verdict]] = [[] for _ in analyses]
        scores, chosen = ranking.scores.tolist(), ranking.chosen.tolist()
        for row, phrase in enumerate(phrases):
            written = phrase.article
            if phrase.kind is Kind.DETERMINED:
                verdicts[owners[row]].append(_two_determiners(phrase, matches.features[row]))
            elif chosen[row] != written or abs(1 - scores[row][written]) >= least[written]:
                verdicts[owners[row]].append(_verdict(phrase, row, matches, ranking))
        return verdicts


def _is_site(phrase: Phrase, restore: bool) -> bool:
    if restore and phrase.written is not None:
        return False
    return is_open(phrase) or has_two_determiners(phrase)


def _verdict(phrase: Phrase, row: int, matches: Matches, ranking: Ranking) -> Verdict:
    scores, chosen = ranking.scores[row].tolist(), int(ranking.chosen[row])
    order = sorted(_ARTICLES, key=lambda article: (article != chosen, -scores[article]))
    candidates = tuple([Candidate(each, scores[each]) for each in order]) if any(scores) else ()
    return Verdict(
        phrase,
        matches.features[row],
        candidates,
        float(ranking.confidence[row]),
        partial(_rules, row, matches, ranking),
        partial(matches.counts, row),
        bool(ranking.overruled[row]),
    )


def _rules(row: int, matches: Matches, ranking: Ranking, article: Article) -> list[Rule]:
    shapes = ranking.shapes_by_weight(row, article)
    return [matches.rule(row, s, article) for s in shapes if matches.correct[row, s, article]]


def _two_determiners(phrase: Phrase, features: Features) -> Verdict:
    """Grammar decides this, and no counted rule."""
    certain = (Candidate(Article.NONE, 1.0),)
    return Verdict(phrase, features, certain, 1.0, lambda article: [], lambda shape: (0, 0, 0))
