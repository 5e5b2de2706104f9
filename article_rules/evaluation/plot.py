"""The precision-recall plot: Figure 2 of Ototake et al."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from importlib.util import find_spec
from itertools import cycle
from pathlib import Path

from article_rules.errors import ArticlesError
from article_rules.evaluation.native import Point
from article_rules.files.atomic import replacing

_STYLES = ("o-", "s--", "^:", "D-.", "v-")


@dataclass(frozen=True, slots=True)
class Mark:
    threshold: float
    precision: float
    recall: float


def marks(points: Sequence[Point]) -> list[Mark]:
    """A threshold at which nothing is chosen has no precision, and so no mark."""
    return [
        Mark(point.threshold, point.overall.precision, point.overall.recall)
        for point in points
        if point.overall.precision is not None and point.overall.recall is not None
    ]


def check_plot(path: Path) -> None:
    """Raise now what would otherwise be raised after a long evaluation."""
    if path.suffix.lower() not in (".png", ".svg"):
        raise ArticlesError(f"Cannot draw {path}: a plot is PNG or SVG. End it in .png or .svg.")
    if not path.parent.is_dir():
        raise ArticlesError(f"Cannot draw {path}: its folder does not exist. Create it first.")
    if find_spec("matplotlib") is None:
        raise ArticlesError(
            f"Cannot draw {path} without Matplotlib."
            " In the project's folder, run: pip install '.[plot]'"
        )


def plot(curves: Mapping[str, Sequence[Mark]], path: Path) -> None:
    """Draw a line for each curve. The points of the first are labelled with their thresholds."""
    check_plot(path)
    from matplotlib import rc_context
    from matplotlib.figure import Figure

    # Names are not formulas, and the same figures give the same small file.
    with rc_context({"text.parse_math": False, "svg.fonttype": "none", "svg.hashsalt": "articles"}):
        figure = Figure(figsize=(6, 4.2), layout="constrained")
        axes = figure.subplots()
        lines = [
            axes.plot(
                [100 * mark.precision for mark in curve],
                [100 * mark.recall for mark in curve],
                style,
                fillstyle="none",
            )[0]
            for curve, style in zip(curves.values(), cycle(_STYLES))
        ]
        for label, mark in _labels(next(iter(curves.values()))):
            place = 100 * mark.precision, 100 * mark.recall
            axes.annotate(label, place, (6, 5), textcoords="offset points", fontsize=8)
        axes.set(xlabel="Precision (%)", ylabel="Recall (%)", title="Articles chosen, by threshold")
        axes.margins(0.1)
        axes.grid(alpha=0.3)
        axes.legend(lines, list(curves))
        with replacing(path) as temporary:
            figure.savefig(temporary, format=path.suffix[1:].lower(), metadata={"Date": None})


def _labels(curve: Sequence[Mark]) -> list[tuple[str, Mark]]:
    """Points too near to label one by one share a label, such as "0–0.4"."""
    if not curve:
        return []
    first, last = curve[0], curve[-1]
    near = _distance(first, last) / 15
    groups = [[first]]
    for mark in curve[1:]:
        if _distance(groups[-1][0], mark) <= near:
            groups[-1].append(mark)
        else:
            groups.append([mark])
    return [
        (f"{group[0].threshold:g}" + (f"–{group[-1].threshold:g}" if group[1:] else ""), group[0])
        for group in groups
    ]


def _distance(one: Mark, other: Mark) -> float:
    return abs(one.precision - other.precision) + abs(one.recall - other.recall)
