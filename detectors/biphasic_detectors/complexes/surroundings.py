"""How a wave compares with what comes before and after it."""

import numpy as np

from biphasic_detectors.arrays import Flags, Floats
from biphasic_detectors.complexes.phases import Phases
from biphasic_detectors.complexes.traces import Traces

_CYCLE = np.linspace(0, 1, 25)


def surroundings(traces: Traces, phases: Phases) -> dict[str, Floats]:
    """Ratios of the wave to its surroundings, of which any part outside the signal is left out."""
    duration = (phases.stop - phases.start)[:, None]
    span = phases.start[:, None] + duration * _CYCLE
    amplitude = np.maximum(_range(traces.at(span)), 1e-6)
    beside = [_range(traces.at(span + side * duration)) for side in (-1, 1)]
    times = (np.arange(traces.slow.shape[1]) - traces.slow.shape[1] // 2) / traces.rate
    inside = (times >= phases.start[:, None]) & (times <= phases.stop[:, None])
    fast = _mean(traces.fast**2, inside) - _mean(traces.fast**2, ~inside)
    slow = np.maximum(_mean(traces.slow**2, inside), 1e-6)
    return {
        "neighbour": np.nan_to_num(np.fmax(*beside)) / amplitude,
        "rhythm": np.nan_to_num(np.fmin(*beside)) / amplitude,
        "prominence": np.sqrt(slow)
        / np.maximum(_median(np.abs(traces.slow), ~inside) / 0.6745, 0.1),
        "fast_share": np.sqrt(np.maximum(fast, 0) / slow),
    }


def _range(pieces: Floats) -> Floats:
    return np.asarray(np.fmax.reduce(pieces, axis=1) - np.fmin.reduce(pieces, axis=1))


def _mean(values: Floats, chosen: Flags) -> Floats:
    chosen = chosen & ~np.isnan(values)
    return np.asarray(values.sum(axis=1, where=chosen) / np.maximum(chosen.sum(axis=1), 1))


def _median(values: Floats, chosen: Flags) -> Floats:
    ordered = np.sort(np.where(chosen, values, np.nan), axis=1)
    middle = (~np.isnan(ordered)).sum(axis=1) // 2
    return np.asarray(np.nan_to_num(ordered[np.arange(len(ordered)), middle]))
