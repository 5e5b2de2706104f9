"""The records of `articles score` as plain tables, with scores from 0 to 100."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from article_rules.cli.views.table import table
from article_rules.cli.views.terminal import harmless

Record = Mapping[str, Any]

_COUNTS = ("line", "annotator", "correct", "proposed", "gold")


def tables(records: Sequence[Record]) -> str:
    distinct = len({record["system"] for record in records}) == len(records)
    names = [record["system" if distinct else "path"] for record in records]
    lines: list[str] = []
    for name, record in zip(names, records, strict=True):
        lines += _details(name, record)
    first, last = records[0], records[-1]
    lines += _table([{"system": n} | _cells(r, r) for n, r in zip(names, records, strict=True)])
    settings = ", ".join(f"{name} {value}" for name, value in first["settings"].items())
    lines += ["", f"{first['metric']}: {settings.replace('_', ' ')}"]
    if test := last.get("significance"):
        lines.append(
            f"Paired bootstrap against {names[0]}: {test['samples']} samples, seed {test['seed']}"
        )
    if found := first.get("correlation"):
        lines.append(
            f"Correlation with human scores over {found['systems']} systems:"
            f" Pearson {found['pearson']:.3f}, Spearman {found['spearman']:.3f}"
        )
        if found["unrated"]:
            lines.append(f"No human score for: {', '.join(found['unrated'])}")
    return harmless("\n".join(lines) + "\n")


def _details(name: str, record: Record) -> Iterator[str]:
    if regions := record.get("regions"):
        yield from _table(
            [
                {name: region.replace("_", " ")} | {f"n={n}": str(c) for n, c in enumerate(row, 1)}
                for region, row in regions.items()
            ]
        )
        yield ""
    sentences = record.get("sentences", ())
    if sentences and "edits" in sentences[0]:
        for sentence in sentences:
            yield from _edits(name, sentence)
    elif sentences:
        yield from _table([{"system": name} | _cells(row, record) for row in sentences])
        yield ""


def _cells(row: Record, record: Record) -> dict[str, str]:
    cells = {name: str(row[name]) for name in _COUNTS if name in row}
    cells |= {name: f"{100 * row[name]:.2f}" for name in ("precision", "recall") if name in row}
    beta = record["settings"].get("beta")
    cells[record["metric"] if beta is None else f"F{beta:g}"] = f"{100 * row['score']:.2f}"
    if test := row.get("significance"):
        cells["difference"] = f"{100 * test['difference']:+.2f}"
        cells["95% interval"] = f"{100 * test['low']:+.2f} to {100 * test['high']:+.2f}"
        cells["p"] = f"{test['p_value']:.3g}"
    return cells


def _edits(name: str, sentence: Record) -> Iterator[str]:
    yield (
        f"{name}, line {sentence['line']}: annotator {sentence['annotator']}, "
        + ", ".join(f"{sentence[count]} {count}" for count in ("correct", "proposed", "gold"))
        + f", score {100 * sentence['score']:.2f}"
    )
    yield f"  source   {sentence['source']}"
    yield f"  output   {sentence['output']}"
    words = sentence["source"].split()

    def line(verdict: str, edit: Record, corrections: Sequence[str]) -> str:
        before = " ".join(words[edit["start"] : edit["end"]]) or "(nothing)"
        after = " || ".join(correction or "(nothing)" for correction in corrections)
        return f"  {verdict:<9}{edit['start']} {edit['end']}  {before} -> {after}"

    missed = list(sentence["gold_edits"])
    for edit in sentence["edits"]:
        yield line("correct" if edit["match"] else "wrong", edit, [edit["correction"]])
        if edit["match"]:
            missed.remove(edit["match"])
    for edit in missed:
        yield line("missed", edit, edit["corrections"])
    yield ""


def _table(rows: Sequence[Mapping[str, str]]) -> list[str]:
    """The last row has every column."""
    headings = list(rows[-1])
    grid = [headings, *([row.get(heading, "") for heading in headings] for row in rows)]
    return table([list(map(harmless, cells)) for cells in grid]).splitlines()
