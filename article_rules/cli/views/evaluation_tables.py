"""The records of `articles evaluate` as plain text."""

from collections.abc import Sequence

from article_rules.cli.views.table import table
from article_rules.evaluation.learner import Error
from article_rules.evaluation.records import Record

_ARTICLES = ("all", "a", "the", "none")
_SCORES = {
    "m2": "M² (F0.5)",
    "green": "GREEN",
    "gleu": "GLEU",
    "mrr_errors": "MRR at errors",
    "mrr_all": "MRR at all phrases",
}


def native_table(record: Record) -> str:
    rows = [["Rules", "Threshold", *(f"{m} {name}" for name in _ARTICLES for m in "PR")]]
    for curve in record["curves"]:
        for number, point in enumerate(curve["points"]):
            shares = (point[name][m] for name in _ARTICLES for m in ("precision", "recall"))
            label = "" if number else curve["rules"]
            rows.append([label, f"{point['threshold']:g}", *map(_percent, shares)])
    return (
        f"{table(rows)}\nPrecision (P) and recall (R) in percent.\n"
        f"Words: {record['words']:,}. Phrases: {record['phrases']:,}, "
        f"of which {_percent(record['bare_share'])}% are bare.\n"
        f"Articles missed because the analyser found no phrase: {record['unreached_articles']:,}.\n"
    )


def learner_table(record: Record) -> str:
    rows = [["Article", "Errors", "Changes", "Right", "P", "R", "F0.5"]]
    for name in (*Error, "all"):
        counts = (f"{record[name][key]:,}" for key in ("gold", "proposed", "right"))
        shares = (_percent(record[name][key]) for key in ("precision", "recall", "f0.5"))
        rows.append([name, *counts, *shares])
    figures = [
        ["Words", f"{record['words']:,}"],
        ["Wrong changes per 1,000 words", f"{record['wrong_per_1000_words']:.2f}"],
        ["Other words changed", f"{record['other_words_changed']:,}"],
        *([label, _percent(record[key])] for key, label in _SCORES.items()),
    ]
    return f"{table(rows)}\n{table(figures)}"


def mistake_list(mistakes: Sequence[Record]) -> str:
    return "".join(map(_mistake, mistakes))


def _mistake(mistake: Record) -> str:
    confidence = mistake["confidence"]
    context = f"{mistake['before']} [{mistake['written']}] {mistake['after']}".strip()
    return (
        f"{mistake['id']}: {context}\n"
        f"    {mistake['kind']}: written {mistake['written'] or 'none'},"
        f" chosen {mistake['chosen'] or 'none'},"
        f" wanted {' or '.join(article or 'none' for article in mistake['wanted'])}"
        f"{'' if confidence is None else f', confidence {confidence:.2f}'}\n"
    )


def _percent(share: float | None) -> str:
    return "-" if share is None else f"{100 * share:.1f}"
