"""The library's front door."""

import os
from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from itertools import groupby, tee
from typing import TYPE_CHECKING

from article_rules.analysis.parsers import load_analyser
from article_rules.analysis.phrase import Analysis
from article_rules.analysis.pieces import Piece, analysed
from article_rules.correcting.findings import Finding, findings, is_wanted
from article_rules.correcting.settling import settled
from article_rules.documents.edits import apply
from article_rules.documents.prose import Prose
from article_rules.errors import ArticlesError
from article_rules.explain.bank import Bank
from article_rules.explain.catalogue import checked_language
from article_rules.explain.explainer import Explainer
from article_rules.explain.suggestion import Suggestion
from article_rules.ranking.deciders import Method, decider
from article_rules.ranking.judge import Judge
from article_rules.rules.layers import open_rules

if TYPE_CHECKING:
    from article_rules.correcting.wordings import Wording

__all__ = ["Checker", "Suggestion"]

_Source = str | os.PathLike[str]


class Checker:
    """Finds and corrects wrong articles. Make one and use it for many texts.

    `rules` is a rule base's path, "bundled" for the shipped one, or a list of these, whose
    counts add up. Without it, rules come from `ARTICLES_RULES`, or else from `./articles.db`,
    if there is one, on top of the shipped base. `threshold` is the least confidence under
    the method "ranked", and the least rule score under "paper". `ranker` is "learner",
    "open" or a trained ranker's path. `lm` adds the evidence of a language model.
    `lang` is the language of the explanations. `examples` is the path of a file of your own
    example sentences, or a list of such paths.
    """

    def __init__(
        self,
        rules: _Source | Sequence[_Source] | None = None,
        *,
        method: str = "ranked",
        threshold: float | None = None,
        parser: str = "embedded",
        ranker: _Source = "learner",
        lm: bool = False,
        lang: str = "en",
        examples: _Source | Sequence[_Source] | None = None,
    ) -> None:
        if method not in list(Method):
            raise ArticlesError(f"There is no method {method!r}. Use {' or '.join(Method)}.")
        if threshold is not None and not (
            isinstance(threshold, int | float) and 0 <= threshold <= 1
        ):
            raise ArticlesError(f"The threshold must be a number from 0 to 1, not {threshold!r}.")
        if not isinstance(parser, str):
            raise ArticlesError(f'The parser must be a name such as "embedded", not {parser!r}.')
        if not isinstance(ranker, str | os.PathLike):
            raise ArticlesError(f'The ranker must be "learner", "open" or a path, not {ranker!r}.')
        self._lang = checked_language(lang)
        own_banks = _own_banks(examples)
        self._analyser = load_analyser(parser)
        rule_base = open_rules(_sources(rules))
        self._judge = Judge(
            rule_base, decider(rule_base, Method(method), threshold, os.fspath(ranker), lm)
        )
        self._method, self._threshold = Method(method), threshold
        self._explainer = Explainer(rule_base, Method(method), own_banks)

    def suggest(self, text: str, *, all: bool = False, lang: str | None = None) -> list[Suggestion]:
        """The changes to make, in text order. With `all`, also the phrases that are right.

        `lang` overrides the checker's language for this call.
        """
        return [suggestion for _, suggestion in self._explained(text, everything=all, lang=lang)]

    def correct(self, text: str, *, restore: bool = False) -> str:
        """`text` with its articles corrected. With `restore`, it is taken to have lost them all."""
        return next(self._correct_all([text], restore=restore))

    def _explained(
        self, text: str, *, everything: bool, lang: str | None = None
    ) -> list[tuple[Finding, Suggestion]]:
        lang = self._lang if lang is None else checked_language(lang)
        [found] = self._findings([_checked(text)], everything=everything)
        return [(finding, self._explainer.suggestion(text, finding, lang)) for finding in found]

    def _top(self, text: str, count: int) -> "list[list[Wording]]":
        """For each sentence its `count` best versions, or as many as there are."""
        from article_rules.correcting.wordings import wordings
        from article_rules.ranking.reranking.reranker import shipped_reranker

        reranker = shipped_reranker()
        threshold = reranker.threshold if self._threshold is None else self._threshold
        # Under "paper" the threshold removes candidates, and favours none of those that are left.
        shift = None if self._method is Method.PAPER else threshold
        [analysis] = self._analyser.analyse([_checked(text)])
        [verdicts] = self._judge.verdicts([analysis], everything=True)
        found = findings(analysis, verdicts)
        [kept] = settled([text], [found], self._again)
        dropped = {each.phrase.start for each in found} - {each.phrase.start for each in kept}
        verdicts = [each for each in verdicts if each.phrase.start not in dropped]
        return wordings(analysis, verdicts, reranker, count, shift)

    def _suggestion(self, text: str, finding: Finding) -> Suggestion:
        return self._explainer.suggestion(text, finding, self._lang)

    def _correct_all(self, texts: Iterable[str], *, restore: bool = False) -> Iterator[str]:
        texts, again = tee(map(_checked, texts))
        for text, found in zip(
            again, self._review(map(Prose, texts), restore=restore), strict=True
        ):
            yield apply(text, (finding.choice.edit for finding in found))

    def _findings(self, texts: Sequence[str], *, everything: bool) -> list[list[Finding]]:
        return [list(found) for found in self._review(map(Prose, texts), everything=everything)]

    def _review(
        self, prose: Iterable[Prose], *, restore: bool = False, everything: bool = False
    ) -> Iterator[Iterator[Finding]]:
        """Each prose's findings, in text order. They must be used up before the next prose's."""
        prose, again = tee(prose)
        pieces = (
            (piece.number, found)
            for batch in analysed((each.text for each in prose), self._analyser)
            for piece, found in zip(batch, self._settled(batch, restore, everything), strict=True)
        )
        for each, (_, run) in zip(again, groupby(pieces, lambda pair: pair[0]), strict=True):
            found = (finding for _, part in run for finding in part)
            yield filter(partial(is_wanted, prose=each), found)

    def _settled(
        self, batch: Sequence[Piece], restore: bool, everything: bool
    ) -> Sequence[list[Finding]]:
        analyses = [piece.analysis for piece in batch]
        return settled(
            [analysis.text for analysis in analyses],
            self._judged(analyses, restore=restore, everything=everything),
            self._again,
        )

    def _again(self, texts: Sequence[str]) -> list[list[Finding]]:
        return self._judged(self._analyser.analyse(texts))

    def _judged(
        self, analyses: Sequence[Analysis], *, restore: bool = False, everything: bool = False
    ) -> list[list[Finding]]:
        verdicts = self._judge.verdicts(analyses, restore=restore, everything=everything)
        return list(map(findings, analyses, verdicts))


def _sources(rules: object) -> list[str] | None:
    if rules is None:
        return None
    sources = [rules] if isinstance(rules, str | os.PathLike) else rules
    if not (
        isinstance(sources, Sequence)
        and sources
        and all(isinstance(source, str | os.PathLike) for source in sources)
    ):
        raise ArticlesError(
            f'The rules must be a path, "bundled" or a list of these, not {rules!r}.'
        )
    return [os.fspath(source) for source in sources]


def _own_banks(examples: object) -> list[Bank]:
    paths = [examples] if isinstance(examples, str | os.PathLike) else examples
    if paths is None:
        return []
    if not (isinstance(paths, Sequence) and all(isinstance(p, str | os.PathLike) for p in paths)):
        raise ArticlesError(f"The examples must be a path or a list of paths, not {examples!r}.")
    from article_rules.explain.teacher_file import teacher_entries

    return [Bank(entry for path in paths for entry in teacher_entries(os.fspath(path)))]


def _checked(text: object) -> str:
    if not isinstance(text, str):
        raise ArticlesError(f"The text must be a str, not {type(text).__name__}.")
    return text
