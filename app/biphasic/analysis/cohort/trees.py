"""Decision trees as plain data: scikit-learn fits them, and nothing of it is stored."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from biphasic_detectors.arrays import Floats, Integers

EVERY_VALUE = float(np.finfo(np.float32).max)
"""The threshold of a split that asks only whether its feature is defined."""


@dataclass(frozen=True)
class Leaf:
    counts: tuple[int, ...]
    """The training recordings of each class that ended here."""

    @property
    def winner(self) -> int:
        return self.counts.index(max(self.counts))


@dataclass(frozen=True)
class Split:
    feature: str
    threshold: float
    undefined_is_low: bool
    low: "Node"
    """For values up to and including the threshold."""
    high: "Node"


Node = Leaf | Split


def fit_tree(
    matrix: Floats, codes: Integers, features: Sequence[str], *, classes: int, leaves: int
) -> Node:
    from sklearn.tree import DecisionTreeClassifier

    model = DecisionTreeClassifier(max_leaf_nodes=leaves, min_samples_leaf=2, random_state=0)
    return _node(model.fit(matrix, codes), 0, features, classes)


def class_shares(node: Node, matrix: Floats, features: Sequence[str]) -> Floats:
    """For each row, the share of each class in its leaf."""
    if isinstance(node, Leaf):
        return np.tile(np.array(node.counts) / sum(node.counts), (len(matrix), 1))
    # scikit-learn chooses its thresholds between single-precision values.
    values = matrix[:, features.index(node.feature)].astype(np.float32).astype(float)
    low = np.where(np.isnan(values), node.undefined_is_low, values <= node.threshold)
    below, above = (class_shares(side, matrix, features) for side in (node.low, node.high))
    return np.where(low[:, None], below, above)


def simplified(node: Node) -> Node:
    """Without the splits whose two sides name the same class. It predicts as before."""
    if isinstance(node, Leaf):
        return node
    low, high = simplified(node.low), simplified(node.high)
    if isinstance(low, Leaf) and isinstance(high, Leaf) and low.winner == high.winner:
        return Leaf(tuple(map(sum, zip(low.counts, high.counts, strict=True))))
    return replace(node, low=low, high=high)


def nodes_of(node: Node) -> Iterator[Node]:
    yield node
    if isinstance(node, Split):
        yield from nodes_of(node.low)
        yield from nodes_of(node.high)


def _node(model: Any, index: int, features: Sequence[str], classes: int) -> Node:
    tree = model.tree_
    if tree.children_left[index] < 0:
        counts = np.zeros(classes)
        counts[model.classes_] = tree.value[index, 0] * tree.n_node_samples[index]
        return Leaf(tuple(counts.round().astype(int).tolist()))
    return Split(
        features[tree.feature[index]],
        min(float(tree.threshold[index]), EVERY_VALUE),
        bool(tree.missing_go_to_left[index]),
        _node(model, tree.children_left[index], features, classes),
        _node(model, tree.children_right[index], features, classes),
    )
