"""The library's front door, through which every command and route reaches the pipeline."""

import os
import pickle
from collections.abc import Callable, Generator, Iterable, Iterator, Sequence
from contextlib import nullcontext
from functools import lru_cache, partial
from itertools import chain, islice
from typing import Any, Self

from article_rules.analysis.parsers import load_analyser
from article_rules.analysis.text.batches import batches
from article_rules.configuration import Configuration, checked_reasons, load_configuration
from article_rules.correcting.findings import Finding
from article_rules.correcting.ignoring import IgnoredPhrases
from article_rules.documents.document import Document
from article_rules.documents.prose import Prose
from article_rules.errors import ArticlesError, checked_list, checked_path
from article_rules.explain.catalogue import checked_language
from article_rules.explain.explainer import Explainer
from article_rules.explain.suggestion import Suggestion
from article_rules.explain.teacher_file import teacher_banks
from article_rules.grammar.rulings import Grammar
from article_rules.memo import Memo
from article_rules.pipeline import Pipeline, Progress, Request, listed_statuses
from article_rules.ranking.all_rules import THRESHOLD
from article_rules.ranking.deciders import Method, decider
from article_rules.ranking.judge import Judge
from article_rules.report import Part, Report
from article_rules.rules.layers import open_rules

_Path = str | os.PathLike[str]
_TASKS_FOR_A_WORKER = 10
_SLOWNESS_OF_LM = 8


class Checker:
    """Finds and corrects wrong articles. Make one and use it for many texts.

    `rules` is a rule base's path, "bundled" for the shipped one, or a list of these, whose
    counts add up. Without it, rules come from `ARTICLES_RULES`, or else from `./articles.db`,
    if there is one, on top of the shipped base. `threshold` is the least confidence under
    the method "ranked", and the least rule score under "paper". `ranker` is "learner",
    "open" or a trained ranker's path. `lm` adds the evidence of language models, and
    `fast` leaves out that of the small encoder.
    `lang` is the language of the explanations. `examples` is the path of a file of your own
    example sentences, or a list of such paths. Nothing is said of the `ignore_phrases`, and
    nothing whose reason's id is among the `ignore_reasons`.
    """

    def __init__(
        self,
        rules: _Path | Sequence[_Path] | None = None,
        *,
        method: str = "ranked",
        threshold: float | None = None,
        parser: str = "embedded",
        ranker: _Path = "learner",
        lm: bool = False,
        fast: bool = False,
        lang: str = "en",
        examples: _Path | Sequence[_Path] | None = None,
        ignore_phrases: str | Sequence[str] = (),
        ignore_reasons: str | Sequence[str] = (),
    ) -> None:
        self._arguments = {name: value for name, value in locals().items() if name != "self"}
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
        sources = None if rules is None else checked_list(rules, "rules", 'a path or "bundled"')
        if sources == []:
            raise ArticlesError('The rules must not be an empty list. Give a path or "bundled".')
        self.lang = checked_language(lang)
        phrases = IgnoredPhrases(checked_list(ignore_phrases, "ignore_phrases", "a phrase"))
        reasons = checked_reasons(checked_list(ignore_reasons, "ignore_reasons", "an id"))
        banks = [] if examples is None else checked_list(examples, "examples", "a path")
        self.analyser = load_analyser(parser)
        self.rules = open_rules(sources)
        method = Method(method)
        judge = Judge(
            self.rules, decider(self.rules, method, threshold, os.fspath(ranker), lm, fast)
        )
        least = THRESHOLD if threshold is None else threshold
        grammar = Grammar(least) if method is Method.RANKED else None
        explainer = Explainer(self.rules, method, teacher_banks(banks))
        slowness = _SLOWNESS_OF_LM if lm else 1
        self.pipeline = Pipeline(
            self.analyser, judge, grammar, explainer, method, threshold, phrases, reasons, slowness
        )

    @classmethod
    def from_config(cls, config: _Path | Configuration | None = None, **arguments: Any) -> Self:
        """With the settings of a configuration file: by default the nearest, as for the command.

        The `arguments` are the constructor's. Those that are not None win over the file.
        """
        if not isinstance(config, Configuration):
            config = load_configuration(None if config is None else checked_path(config))
        given = {name: value for name, value in arguments.items() if value is not None}
        return cls(**config.checker_arguments() | given)

    def suggest(
        self, text: str, *, all: bool = False, doubts: bool = False, lang: str | None = None
    ) -> list[Suggestion]:
        """The suggestions of `check` for a plain text."""
        return self.check(Document.from_text(text), all=all, doubts=doubts, lang=lang).suggestions

    def correct(self, text: str, *, restore: bool = False) -> str:
        """A plain text with its articles corrected."""
        [report] = self.check_all([Document.from_text(text)], restore=restore, explain=False)
        return report.corrected

    def check(
        self,
        document: Document,
        *,
        all: bool = False,
        doubts: bool = False,
        lang: str | None = None,
        restore: bool = False,
        top: int = 0,
        memo: Memo | None = None,
    ) -> Report:
        """The changes to make in a document. With `doubts` also the doubts, with `all` all phrases.

        `lang` overrides the checker's language. With `restore`, the text is taken to have lost
        all its articles. `top` asks for so many versions of each sentence. `memo` is for this
        package's own use: it spares the sections that have not changed since it was last given,
        and leaves rules, examples and alternatives until `Report.completed` is asked for them.
        """
        request = Request(
            self._language(lang), listed_statuses(all, doubts), restore, top=top, memo=memo
        )
        return Report(document, self._review(_checked(document).prose, request))

    def check_all(
        self,
        documents: Iterable[Document],
        *,
        all: bool = False,
        doubts: bool = False,
        lang: str | None = None,
        restore: bool = False,
        explain: bool = True,
        jobs: int = 1,
        progress: Progress = None,
    ) -> Generator[Report, None, None]:
        """As `check` for each document, in order. They are taken a few at a time, as needed.

        Without `explain` it is quicker, and the reports can only correct. `jobs` is the number
        of processes. `progress` is told each number of characters that has been checked.
        """
        request = Request(self._language(lang), listed_statuses(all, doubts), restore, explain)
        if not isinstance(documents, Iterable):
            raise ArticlesError(
                "check_all takes a list or a stream of documents. For one, use check."
            )
        if not (isinstance(jobs, int) and jobs >= 1):
            raise ArticlesError(f"The number of jobs must be 1 or more, not {jobs!r}.")
        if jobs > 1:
            from article_rules.rules.build.workers import workers
        with workers(jobs) if jobs > 1 else nullcontext() as run:
            scale = _TASKS_FOR_A_WORKER * jobs if run else 1
            for batch in batches(map(_checked, documents), lambda each: (each.size + 1) / scale):
                prose = [prose for document in batch for prose in document.prose]
                parts: Iterator[Part]
                if run and len(prose) > 1:
                    tasks = batches(prose, lambda each: len(each.text))
                    parts = chain.from_iterable(run(partial(self._review, request=request), tasks))
                else:
                    parts = iter(self._review(prose, request, progress))
                for document in batch:
                    yield Report(document, list(islice(parts, len(document.prose))), explain)

    def findings(
        self, prose: Sequence[Prose], *, all: bool = False, restore: bool = False
    ) -> Iterator[tuple[int, Finding]]:
        """What `check` explains, each with the index of its prose. For this package's own use."""
        return self.pipeline.findings(prose, listed_statuses(all, doubts=False), restore)

    def _review(
        self, prose: Sequence[Prose], request: Request, progress: Progress = None
    ) -> list[Part]:
        """Workers are sent this method, since a checker can be pickled and its pipeline cannot."""
        return self.pipeline.review(prose, request, progress)

    def _language(self, lang: str | None) -> str:
        return self.lang if lang is None else checked_language(lang)

    def __reduce__(self) -> tuple[Callable[[bytes], "Checker"], tuple[bytes]]:
        """Another process makes a checker of its own from the same arguments."""
        return _remade, (pickle.dumps(self._arguments),)


@lru_cache(maxsize=1)
def _remade(arguments: bytes) -> Checker:
    return Checker(**pickle.loads(arguments))


def _checked(document: object) -> Document:
    if not isinstance(document, Document):
        raise ArticlesError(
            f"A Document is needed, not {type(document).__name__}. "
            "Make one with Document.read(path) or Document.from_text(text)."
        )
    return document
