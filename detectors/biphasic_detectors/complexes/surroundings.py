"""How a wave compares with what comes before and after it."""

import numpy as np

from biphasic_detectors.arrays import Flags, Floats
from biphasic_detectors.complexes.phases import Phases
from biphasic_detectors.complexes.traces import Traces, robust_rms

_CYCLE = np.linspace(0, 1, 25)
_SIMILAR = 0.55
"""The share of a wave's peak from which another wave is of similar size."""


def surroundings(traces: Traces, phases: Phases) -> dict[str, Floats]:
    """Measurements by name. Any part of the surroundings outside the signal is left out."""
    duration = (phases.stop - phases.start)[:, None]
    span = phases.start[:, None] + duration * _CYCLE
    wave = np.nan_to_num(traces.at(span))
    beside = np.fmax(*(_range(traces.at(span + side * duration)) for side in (-1, 1)))
    times = (np.arange(traces.slow.shape[1]) - traces.slow.shape[1] // 2) / traces.rate
    inside = (times >= phases.start[:, None]) & (times <= phases.stop[:, None])
    recorded = ~np.isnan(traces.slow)
    inside, outside = inside & recorded, ~inside & recorded
    size = np.sqrt(np.mean(wave**2, axis=1)) + 1e-6
    # Alpha waxes and wanes, so fast activity is added only once its power has doubled.
    fast = _mean(traces.fast**2, inside) - 2 * robust_rms(traces.fast, outside) ** 2
    own = np.where(inside, traces.lead, 0)
    peak = np.take_along_axis(own, np.abs(own).argmax(axis=1)[:, None], axis=1)
    large = traces.lead * peak > _SIMILAR * peak**2
    rises = large[:, 1:] & ~large[:, :-1] & outside[:, 1:]
    return {
        "neighbour": np.nan_to_num(beside) / (_range(wave) + 1e-6),
        "repetition": _mean(rises * traces.rate, outside[:, 1:]),
        "prominence": size / np.maximum(robust_rms(traces.slow, outside), 0.1),
        "fast_share": np.sqrt(np.maximum(fast, 0)) / size,
    }


def _range(pieces: Floats) -> Floats:
    return np.asarray(np.fmax.reduce(pieces, axis=1) - np.fmin.reduce(pieces, axis=1))


def _mean(values: Floats, chosen: Flags) -> Floats:
    return np.asarray(values.sum(axis=1, where=chosen) / np.maximum(chosen.sum(axis=1), 1))
