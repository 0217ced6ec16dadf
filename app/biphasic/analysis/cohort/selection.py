"""Choosing few features out of many (Amara 2024, section 5). It sees only training data."""

from collections.abc import Callable, Sequence

import numpy as np

from biphasic_detectors.arrays import Floats, Integers

REDUNDANT = 0.9
LEAST_GAIN = 0.001
_BINS = 5


def symmetric_uncertainty(values: Floats, codes: Integers) -> float:
    """Of the classes and the values' quintiles; undefined values are a bin of their own."""
    from sklearn.metrics import normalized_mutual_info_score

    known = values[np.isfinite(values)]
    edges = np.quantile(known, np.linspace(0, 1, _BINS + 1)[1:-1]) if len(known) else known
    bins = np.where(np.isfinite(values), np.searchsorted(edges, values), -1)
    return float(normalized_mutual_info_score(codes, bins, average_method="arithmetic"))


def without_redundant(matrix: Floats, relevance: Floats) -> list[int]:
    """Columns from the most relevant down, but none that is constant or follows an earlier one."""
    kept: list[int] = []
    for column in np.argsort(-relevance, kind="stable").tolist():
        own = matrix[:, column]
        varies = len(np.unique(own)) > 1
        if varies and all(abs(_correlation(own, matrix[:, other])) <= REDUNDANT for other in kept):
            kept.append(column)
    return kept


def forward_selection(
    candidates: Sequence[int], score: Callable[[list[int]], float]
) -> dict[int, float]:
    """The columns in the order of their choice, each with the score that it brought."""
    chosen: dict[int, float] = {}
    reached = -np.inf
    while rest := [column for column in candidates if column not in chosen]:
        scores = [score([*chosen, column]) for column in rest]
        if max(scores) < reached + LEAST_GAIN:
            break
        chosen[rest[int(np.argmax(scores))]] = reached = max(scores)
    return chosen


def area_under_curve(positive: Integers, scores: Floats) -> float:
    """The ROC's: the chance that a positive scores above a negative, ties counting half."""
    hits, others = scores[positive == 1], np.sort(scores[positive == 0])
    below = np.searchsorted(others, hits, "left") + np.searchsorted(others, hits, "right")
    return float(below.mean() / (2 * len(others)))


def _correlation(one: Floats, other: Floats) -> float:
    pairs = np.array([one, other])
    pairs = pairs[:, np.isfinite(pairs).all(axis=0)]
    varied = pairs.shape[1] > 2 and np.ptp(pairs, axis=1).all()
    return float(np.corrcoef(pairs)[0, 1]) if varied else 0.0
