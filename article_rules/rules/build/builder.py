"""Building a rule base from native text (sections 3.2 and 4.2 of Ototake et al.)."""

import shutil
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import ExitStack
from functools import partial
from pathlib import Path
from typing import TypeVar

from article_rules.analysis.senses import Senses, Synsets, Topics, learn_topics
from article_rules.corpora.corpus import CorpusText, corpus_files, read_documents
from article_rules.documents.unread import not_read
from article_rules.errors import ArticlesError, UnreadableError
from article_rules.files.atomic import replacing
from article_rules.rules.build.count import Counted, count_shard, counts_folder
from article_rules.rules.build.merge import key_ranges, merge_range
from article_rules.rules.build.publish import is_whole
from article_rules.rules.build.recipe import Recipe
from article_rules.rules.build.shards import Shard, write_shards
from article_rules.rules.build.stamp import stamp
from article_rules.rules.build.workers import Map, all_cores, workers
from article_rules.rules.build.workspace import Work, work_folder
from article_rules.rules.build.writer import Writer
from article_rules.rules.migrate import engine
from article_rules.rules.settings import Settings

Report = Callable[[str, int, int], None]
"""Hears of a stage's name, its steps done and its steps in all."""

_Tell = Callable[[str], None]
Step = TypeVar("Step")


def build(
    corpus: Sequence[Path],
    output: Path,
    recipe: Recipe,
    *,
    score_corpus: Sequence[Path] = (),
    jobs: int | None = None,
    scheduler: str | None = None,
    work: Path | None = None,
    report: Report = lambda stage, done, total: None,
    tell: _Tell = lambda message: None,
) -> Settings:
    """Write `output` whole, or leave it as it was. `tell` hears of shards, and of unread files."""
    if jobs is not None and jobs < 1:
        raise ArticlesError(f"--jobs is {jobs}: give 1 or more.")
    if jobs is not None and scheduler is not None:
        raise ArticlesError("With --scheduler the cluster's workers do the work: leave out --jobs.")
    recipe.load_analyser(recipe.parser)  # an unknown parser should fail before the work
    passed_over: list[Path] = []
    texts = partial(_texts, report=report, tell=tell, passed_over=passed_over)
    with work_folder(output, work, tell) as space, ExitStack() as stack:
        remote = None
        if scheduler is not None:
            from article_rules.rules.build.cluster import cluster

            remote = stack.enter_context(cluster(scheduler, space.run))
        # All is read before anything is analysed, so that a broken line is met early.
        shards = _read(corpus, space.folder, recipe, texts, scoring=False)
        if score_corpus:
            shards += _read(score_corpus, space.folder, recipe, texts, scoring=True)
        topics = _topics(recipe, shards, report)
        stamped = stamp(recipe, topics)
        if finished := _take_up(space, shards, stamped):
            tell(f"Going on from {finished:,} of {len(shards):,} shards, kept in {space.folder}.")
        run = remote or stack.enter_context(workers(min(jobs or all_cores(), len(shards))))
        step = partial(count_shard, recipe, Senses(recipe.synsets, topics), stamped)
        counted = list(_reported(run(step, shards), "Analysing", len(shards), report))
        connection = stack.enter_context(engine(space.run / "draft.db").connect())
        writer = Writer(connection, recipe, counted)
        _merge(run, recipe, counted, space.run, writer, report)
        report("Writing", 0, 1)
        settings = writer.finish(topics)
        if settings.rules:
            with replacing(output) as temporary:
                writer.copy_to(temporary)
            report("Writing", 1, 1)
    if passed_over:
        tell(not_read(passed_over))
    if not settings.rules:  # outside the block, since going on could not mend it
        raise _no_rule(corpus, settings)
    return settings


def _take_up(space: Work, shards: Sequence[Shard], stamped: str) -> int:
    """Clear away what is stale or half written, and count the shards that are finished."""
    space.prune({space.run, *(shard.folder for shard in shards)})
    finished = 0
    for shard in shards:
        for folder in list(shard.folder.glob("*/")):
            if folder == counts_folder(stamped, shard) and is_whole(folder):
                finished += 1
            else:
                shutil.rmtree(folder, ignore_errors=True)
    return finished


def _merge(
    run: Map, recipe: Recipe, counted: list[Counted], folder: Path, writer: Writer, report: Report
) -> None:
    ranges = key_ranges(folder, counted, recipe.merge_rows)
    merging = run(partial(merge_range, recipe, counted), ranges)
    for span in _reported(merging, "Counting rules", len(ranges), report):
        writer.add(span)
        shutil.rmtree(span.folder)


def _texts(
    corpus: Sequence[Path], stage: str, report: Report, tell: _Tell, passed_over: list[Path]
) -> Iterator[CorpusText]:
    files = corpus_files(corpus, passed_over)
    for file in _reported(files, stage, len(files), report):
        try:
            yield from read_documents(file, tell)
        except UnreadableError as error:
            if not file.in_folder:
                raise
            passed_over.append(file.path)
            tell(str(error))


def _read(
    corpus: Sequence[Path],
    work: Path,
    recipe: Recipe,
    texts: Callable[[Sequence[Path], str], Iterable[CorpusText]],
    *,
    scoring: bool,
) -> list[Shard]:
    documents = texts(corpus, "Reading scoring text" if scoring else "Reading")
    shards = list(write_shards(documents, work, recipe.shard_words, scoring=scoring))
    if not shards:
        raise ArticlesError(f"{_names(corpus)}: the corpus is empty. Give files that hold text.")
    return shards


def _topics(recipe: Recipe, shards: Sequence[Shard], report: Report) -> Topics:
    if recipe.synsets is not Synsets.TOPIC:
        return Topics.from_rows([])
    building = [shard for shard in shards if not shard.scoring]
    learnt = learn_topics(
        (document.topic, document.text)
        for shard in _reported(building, "Learning topics", len(building), report)
        for document in shard.read()
    )
    # Through the stored form, so that the builder and the matcher choose alike.
    return Topics.from_rows(learnt.to_rows())


def _reported(steps: Iterable[Step], stage: str, total: int, report: Report) -> Iterator[Step]:
    report(stage, 0, total)
    for done, step in enumerate(steps, 1):
        yield step
        report(stage, done, total)


def _no_rule(corpus: Sequence[Path], settings: Settings) -> ArticlesError:
    cure = "Add more English text" + (", or lower --min-count" if settings.min_count > 2 else "")
    return ArticlesError(
        f"{_names(corpus)}: the corpus gives no rule: no context applies {settings.min_count}"
        f" times (words: {settings.words:,}; noun phrases: {settings.phrases:,}). {cure}."
    )


def _names(corpus: Sequence[Path]) -> str:
    return ", ".join(map(str, corpus))
