"""What the rule bases in use hold. `dataclasses.asdict` of the result is its JSON."""

from dataclasses import dataclass

from article_rules.rules.matcher import RuleBase
from article_rules.rules.settings import Settings


@dataclass(frozen=True, slots=True)
class LayerStats:
    path: str
    bytes: int
    shapes: int
    settings: Settings


@dataclass(frozen=True, slots=True)
class Stats:
    documents: int
    words: int
    phrases: int
    layers: tuple[LayerStats, ...]  # the top one first


def stats(rules: RuleBase) -> Stats:
    layers = tuple(
        LayerStats(str(layer.path), layer.size, len(layer.shapes), layer.settings)
        for layer in rules.layers
    )
    return Stats(
        sum(layer.settings.documents for layer in layers),
        sum(layer.settings.words for layer in layers),
        sum(layer.settings.phrases for layer in layers),
        layers,
    )
