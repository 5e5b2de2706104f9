"""Which rules apply to a phrase (section 3.1 of Ototake et al.).

A rule applies when the phrase has all its values. Under each shape a phrase has exactly one
context, so one key a shape finds every exact and every subset match.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from article_rules.analysis.features import Features, features
from article_rules.analysis.phrase import Analysis, Article, Phrase
from article_rules.analysis.senses import Synsets
from article_rules.rules.keys import context_keys, rule_id, rule_key
from article_rules.rules.rule import Example, Rule
from article_rules.rules.shapes import Shape
from article_rules.rules.store import Layer

Documents = Sequence[tuple[Analysis, Sequence[Phrase]]]


@dataclass(frozen=True, slots=True, eq=False)
class Matches:
    """The counts of n phrases' contexts under S shapes. They are 0 where no rule applies."""

    shapes: tuple[Shape, ...]
    features: list[Features]  # as the first layer with synsets sees them, else the first layer
    keys: NDArray[np.int64]  # [n, S]
    applications: NDArray[np.int64]  # [n, S]
    correct: NDArray[np.int64]  # [n, S, article]
    layer_correct: tuple[NDArray[np.int64], ...]  # each layer's share of `correct`
    layer_features: tuple[list[Features], ...]
    holders: NDArray[np.int16]  # [n, S]: the layer whose context holds the place

    def counts(self, row: int, shape: Shape) -> tuple[int, int, int]:
        if shape not in self.shapes:
            return 0, 0, 0
        a, the, none = self.correct[row, self.shapes.index(shape)].tolist()
        return a, the, none

    def rule(self, row: int, shape_index: int, article: Article) -> Rule:
        place = row, shape_index
        values = self.layer_features[self.holders[place]][row]
        return Rule(
            rule_id(int(self.keys[place]), article),
            {name: getattr(values, name) for name in self.shapes[shape_index]},
            article,
            int(self.applications[place]),
            int(self.correct[place][article]),
        )


@dataclass(frozen=True, slots=True, eq=False)
class _View:
    """The phrases under one way of choosing synsets."""

    features: list[Features]
    keys: NDArray[np.int64]


class RuleBase:
    """Layers of rules, the top one first, whose counts add up."""

    def __init__(self, layers: Sequence[Layer]) -> None:
        self.layers = tuple(layers)
        self.shapes = tuple(dict.fromkeys(shape for layer in layers for shape in layer.shapes))

    def match(self, documents: Documents) -> Matches:
        """Each document's phrases are in the order of its text; the rows are in that order too."""
        views = self._views(documents)
        chosen = [layer.settings.synsets is not Synsets.NONE for layer in self.layers]
        main = chosen.index(True) if any(chosen) else 0
        keys = views[main].keys.copy()
        holders = np.full(keys.shape, main, np.int16)
        applications = np.zeros(keys.shape, np.int64)
        shares = []
        for number, (layer, view) in enumerate(zip(self.layers, views, strict=True)):
            counts = self._counts(layer, view.keys)
            first = (applications == 0) & (counts[..., 0] > 0)
            keys[first] = view.keys[first]
            holders[first] = number
            # Layers that chose different synsets speak of different contexts.
            counts[view.keys != keys] = 0
            applications += counts[..., 0]
            shares.append(np.ascontiguousarray(counts[..., 1:]))
        return Matches(
            shapes=self.shapes,
            features=views[main].features,
            keys=keys,
            applications=applications,
            correct=sum(shares[1:], shares[0]),
            layer_correct=tuple(shares),
            layer_features=tuple(view.features for view in views),
            holders=holders,
        )

    def applications(self, wanted: Sequence[Mapping[str, str]]) -> list[int]:
        """How many phrases had each of these conditions, which all name the same features."""
        blank = Features._make([""] * len(Features._fields))
        keys = context_keys([blank._replace(**each) for each in wanted], [tuple(wanted[0])])[:, 0]
        counts = [layer.counts(keys)[:, 0].tolist() for layer in self.layers]
        return [sum(column) for column in zip(*counts, strict=True)]

    def examples(self, rule: Rule, limit: int) -> list[Example]:
        """The top layer's first, and within a layer the most readable first."""
        found: dict[str, Example] = {}
        for layer in self.layers:
            for example in layer.examples(rule_key(rule.id), rule.article, limit):
                found.setdefault(example.text, example)
        return list(found.values())[:limit]

    def _views(self, documents: Documents) -> list[_View]:
        shared: dict[Synsets, _View] = {}
        views = []
        for layer in self.layers:
            synsets = layer.settings.synsets
            # Each layer has topics of its own.
            if synsets is Synsets.TOPIC or synsets not in shared:
                rows = [
                    row
                    for analysis, phrases in documents
                    if phrases
                    for row in features(analysis, phrases, layer.senses.for_document(analysis))
                ]
                shared[synsets] = _View(rows, context_keys(rows, self.shapes))
            views.append(shared[synsets])
        return views

    def _counts(self, layer: Layer, keys: NDArray[np.int64]) -> NDArray[np.int64]:
        if len(layer.shapes) == len(self.shapes):
            return layer.counts(keys)
        own = [self.shapes.index(shape) for shape in layer.shapes]
        counts = np.zeros((*keys.shape, 1 + len(Article)), np.int64)
        counts[:, own] = layer.counts(keys[:, own])
        return counts
