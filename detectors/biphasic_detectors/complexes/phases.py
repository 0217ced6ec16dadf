"""Fitting the prototype with each of its two phases free in length and height."""

from dataclasses import dataclass

import numpy as np

from biphasic_detectors.arrays import Floats
from biphasic_detectors.complexes.traces import Traces
from biphasic_detectors.prototype import Samples, crossing, sbc_shape

# All in lengths of the match that found the wave.
_GRID = np.linspace(-1, 1, 81)
_SHIFTS = np.linspace(-0.15, 0.15, 25)
_STRETCHES = np.geomspace(0.6, 1.45, 23)
_FLANK = 0.7


@dataclass(frozen=True, eq=False)
class Phases:
    """Seconds from each trace's centre, and heights as multiples of the prototype's."""

    start: Floats
    middle: Floats
    stop: Floats
    first: Floats
    second: Floats
    correlation: Floats


def two_phases(before: Floats, after: Floats, samples: Samples) -> tuple[Floats, Floats]:
    """The first phase as `before` runs from −1 to 0, the second as `after` runs from 0 to 1."""
    middle = crossing(samples)
    return (
        sbc_shape(middle + before * (0.5 + middle), samples) * (before < 0),
        sbc_shape(middle + after * (0.5 - middle), samples) * (after > 0),
    )


def fit_phases(traces: Traces, length: Floats, samples: Samples) -> Phases:
    """Least squares. The phases do not overlap, so for each crossing they are fitted apart."""
    pieces = np.nan_to_num(traces.at(np.outer(length, _GRID)))
    # Heights count from the line through the flanks: a high-pass gives any bump a second phase.
    early, late = (
        pieces[:, side * _GRID >= _FLANK].mean(axis=1, keepdims=True) for side in (-1, 1)
    )
    pieces -= (early + late) / 2 + (late - early) * _GRID / (1 + _FLANK)

    middle = crossing(samples)
    shifts, spans = middle + _SHIFTS, np.outer([0.5 + middle, 0.5 - middle], _STRETCHES)
    offsets = _GRID - shifts[:, None, None]
    bank = np.array(two_phases(offsets / spans[0, :, None], offsets / spans[1, :, None], samples))
    energy = np.maximum((bank**2).sum(axis=-1), 1e-12)
    product = np.einsum("mg,pskg->mpsk", pieces, bank)
    explained = product**2 / energy
    rows = np.arange(len(pieces))
    shift = explained.max(axis=3).sum(axis=1).argmax(axis=1)
    one, two = explained[rows, :, shift].argmax(axis=2).T
    total = explained[rows, 0, shift, one] + explained[rows, 1, shift, two]
    return Phases(
        start=(shifts[shift] - spans[0, one]) * length,
        middle=shifts[shift] * length,
        stop=(shifts[shift] + spans[1, two]) * length,
        first=product[rows, 0, shift, one] / energy[0, shift, one],
        second=product[rows, 1, shift, two] / energy[1, shift, two],
        correlation=np.sqrt(total / np.maximum((pieces**2).sum(axis=1), 1e-12)),
    )
