"""What `articles score` reports: one record for each output, as JSON or as tables."""

import json
import sys
from collections.abc import Sequence
from dataclasses import asdict, dataclass
from typing import Any

from article_rules import metrics
from article_rules.cli.score_options import Extras
from article_rules.cli.views.score_tables import tables
from article_rules.cli.views.terminal import harmless, write
from article_rules.corpora.scoring import read_human_scores, scoring_input
from article_rules.errors import ArticlesError
from article_rules.files.inputs import Input
from article_rules.metrics import GreenResult, M2Result, M2Sentence, Result, Score


@dataclass(frozen=True, slots=True)
class System:
    file: Input
    lines: Sequence[str]
    result: Result


def show(systems: Sequence[System], sources: Sequence[str], extras: Extras, verbose: bool) -> None:
    records = [_record(system, sources, extras.per_sentence, verbose) for system in systems]
    if extras.human is not None:
        correlation = _correlation(systems, scoring_input(extras.human), extras.human_column)
        for record in records:
            record["correlation"] = correlation
    if extras.significance:
        baseline, draws = systems[0], {"samples": extras.samples, "seed": extras.seed}
        for system, record in zip(systems[1:], records[1:], strict=True):
            comparison = metrics.paired_bootstrap(baseline.result, system.result, **draws)
            record["significance"] = {"baseline": baseline.file.name} | asdict(comparison) | draws
    for record in records:
        for line in record.get("approximate_lines", ()):
            print(
                f"articles: {harmless(record['path'])}, line {line}: the rewrite is too large to"
                " search in full, so its counts are approximate. Split it into sentences.",
                file=sys.stderr,
            )
    lines = (json.dumps(record) + "\n" for record in records)
    write("".join(lines) if extras.as_json else tables(records))


def _record(
    system: System, sources: Sequence[str], per_sentence: bool, verbose: bool
) -> dict[str, Any]:
    result = system.result
    record: dict[str, Any] = {
        "system": system.file.path.name if system.file.path else "-",
        "path": system.file.name,
        "metric": result.metric,
        **_scores(result),
        "settings": result.settings,
    }
    if isinstance(result, GreenResult) and verbose:
        record["regions"] = result.regions
    if per_sentence or (verbose and isinstance(result, M2Result)):
        scores = enumerate(result.sentence_scores(), 1)
        record["sentences"] = [{"line": line, **_scores(score)} for line, score in scores]
    if isinstance(result, M2Result):
        record |= _counts(result)
        record["approximate_lines"] = [n for n, s in enumerate(result.sentences, 1) if not s.exact]
        for index, row in enumerate(record.get("sentences", ())):
            sentence = result.sentences[index]
            row |= {"annotator": sentence.annotator, **_counts(sentence)}
            if verbose:
                row |= {"source": sources[index], "output": system.lines[index]}
                row["edits"] = [asdict(edit) for edit in sentence.edits]
                row["gold_edits"] = [asdict(edit) for edit in sentence.gold_edits]
    return record


def _scores(scored: Result | Score) -> dict[str, float]:
    values = {"score": scored.score, "precision": scored.precision, "recall": scored.recall}
    return {name: value for name, value in values.items() if value is not None}


def _counts(counted: M2Result | M2Sentence) -> dict[str, int]:
    return {"correct": counted.correct, "proposed": counted.proposed, "gold": counted.gold}


def _correlation(systems: Sequence[System], table: Input, column: str | None) -> dict[str, Any]:
    human = read_human_scores(table, column)
    ours: dict[str, float] = {}
    unrated = []
    for system in systems:
        names = system.file.name, system.file.relative.name, system.file.relative.stem
        name = next((name for name in names if name in human), None)
        if name is None:
            unrated.append(system.file.name)
        elif name in ours:
            raise ArticlesError(
                f"{table.name}: {name} fits two outputs. Name each by its path in the table."
            )
        else:
            ours[name] = system.result.score
    if len(ours) < 3:
        raise ArticlesError(
            f"{table.name} rates {len(ours)} of the outputs, and a correlation needs 3 or more."
            " Put the outputs' file names in its first column."
        )
    pairs = list(ours.values()), [human[name] for name in ours]
    try:
        found = {"pearson": metrics.pearson(*pairs), "spearman": metrics.spearman(*pairs)}
    except ValueError as error:
        raise ArticlesError(f"Cannot correlate with {table.name}. {error}") from error
    return {**found, "systems": len(ours), "unrated": unrated}
