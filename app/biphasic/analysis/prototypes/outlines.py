"""From a rough mark to the two phases of its wave, at a common length, height and polarity."""

from dataclasses import dataclass

import numpy as np

from biphasic.analysis.prototypes.examples import Example
from biphasic_detectors.arrays import Floats
from biphasic_detectors.filters import butterworth

POINTS = 100
HEIGHT = 200.0
LOW_PASS_HZ = 7.0
LEAST_LOBE = 0.078
"""Seconds that the signal keeps one sign on each side of a true crossing."""
_QUIET_SHARE = 0.08
"""A phase has ended where it falls to this share of its height, even if it does not cross zero."""
_WEAK_SHARE = 0.7
"""Of three lobes within a mark, an outer one is dropped if it is this much smaller."""
_BASELINE = 1.0


@dataclass(frozen=True, eq=False)
class Outline:
    values: Floats
    """`POINTS` of them, `HEIGHT` from peak to peak, positive first."""
    crossing: float
    """Where the first phase gives way to the second, as a share of the length."""
    onset: float
    duration: float


def outline(example: Example) -> Outline | None:
    """None where the mark holds no two phases, or three of like size."""
    block, rate = example.block, example.block.rate
    signal = butterworth(block.data[0], rate, "lowpass", LOW_PASS_HZ, order=6)
    first = round((example.onset - block.onset) * rate)
    last, around = first + round(example.duration * rate), round(_BASELINE * rate)
    # The mean of the mark itself would lift the smaller of two unequal phases.
    signal = signal - np.median(signal[max(first - around, 0) : last + around + 1])
    edges = np.r_[0, np.flatnonzero(np.diff(signal > 0)) + 1, len(signal)]
    marked = np.zeros(len(signal))
    marked[first : last + 1] = signal[first : last + 1] ** 2
    energy = np.add.reduceat(marked, edges[:-1])
    whole = np.add.reduceat(signal**2, edges[:-1])
    lobes = np.diff(edges) >= LEAST_LOBE * rate
    # A mark on one phase alone is widened to the stronger of its neighbours.
    weight = energy + 0.1 * whole * (np.abs(np.arange(len(energy)) - energy.argmax()) <= 1)
    pairs = (weight[:-1] + weight[1:]) * (lobes[:-1] & lobes[1:])
    if not pairs.any() or not energy[pairs.argmax() : pairs.argmax() + 2].any():
        return None
    pair = int(pairs.argmax())
    others = np.delete(energy, [pair, pair + 1])
    if others.max(initial=0) > _WEAK_SHARE**2 * whole[pair : pair + 2].min():
        return None
    start, middle, stop = edges[pair : pair + 3]
    start = middle - _length(signal[start:middle][::-1])
    stop = middle + _length(signal[middle:stop])
    values = np.interp(np.linspace(start, stop - 1, POINTS), np.arange(len(signal)), signal)
    return Outline(
        values=values * HEIGHT / np.ptp(values) * np.sign(signal[middle - 1]),
        crossing=float((middle - 0.5 - start) / (stop - 1 - start)),
        onset=float(block.onset + start / rate),
        duration=float((stop - start) / rate),
    )


def _length(lobe: Floats) -> int:
    """The samples from a lobe's start until it has died away after its top."""
    size = np.abs(lobe)
    top = int(size.argmax())
    quiet = np.flatnonzero(size[top:] < _QUIET_SHARE * size[top])
    return top + int(quiet[0]) + 1 if len(quiet) else len(lobe)
