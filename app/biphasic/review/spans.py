"""Sets of time: sorted pairs of start and stop that do not overlap."""

import math
from collections.abc import Iterable

import numpy as np

from biphasic.recording.model import Segment
from biphasic_detectors.arrays import Flags, Floats

Spans = tuple[tuple[float, float], ...]


def union(spans: Iterable[tuple[float, float]]) -> Spans:
    merged: list[tuple[float, float]] = []
    for start, stop in sorted(spans):
        if merged and start <= merged[-1][1]:
            merged[-1] = merged[-1][0], max(stop, merged[-1][1])
        elif stop > start:
            merged.append((start, stop))
    return tuple(merged)


def intersection(first: Spans, second: Spans) -> Spans:
    common, i, j = [], 0, 0
    while i < len(first) and j < len(second):
        common.append((max(first[i][0], second[j][0]), min(first[i][1], second[j][1])))
        i, j = (i + 1, j) if first[i][1] < second[j][1] else (i, j + 1)
    return union(common)


def difference(first: Spans, second: Spans) -> Spans:
    edges = [-math.inf, *(edge for span in second for edge in span), math.inf]
    return intersection(first, tuple(zip(edges[::2], edges[1::2], strict=True)))


def recorded(segments: Iterable[Segment]) -> Spans:
    return union((segment.onset, segment.end) for segment in segments)


def seconds_in(spans: Spans) -> float:
    return sum(stop - start for start, stop in spans)


def inside(spans: Spans, times: Floats) -> Flags:
    return np.asarray(np.searchsorted(np.ravel(spans), times, side="right") % 2 == 1)
