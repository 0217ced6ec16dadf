"""A block at the low rate that slow waves need, split into a slow and a fast band."""

import math
from dataclasses import dataclass

import numpy as np

from biphasic_detectors.arrays import Floats
from biphasic_detectors.blocks import Block
from biphasic_detectors.filters import EDGE_PADDING, fast_length

WORKING_RATE = 64.0
HIGH_PASS_HZ, LOW_PASS_HZ = 0.5, 7.5


@dataclass(frozen=True, eq=False)
class Bands:
    """Channels by samples, the first of them at `onset` seconds."""

    slow: Floats
    fast: Floats
    """All above the slow band. It is aliased, which spoils its shape but keeps its power."""
    rate: float
    onset: float


def split_bands(block: Block) -> Bands:
    """Filter and decimate in one pass through the spectrum, which spares importing SciPy.

    The gains are those of Butterworth filters run forward and back.
    """
    step = max(1, round(block.rate / WORKING_RATE))
    skip = -block.first % step  # every block keeps the same samples of the stretch
    data, rate = block.data[:, skip:], block.rate / step
    count, edge = math.ceil(data.shape[1] / step), round(EDGE_PADDING * rate)
    size = fast_length(count + 2 * edge)
    hz = np.fft.rfftfreq(size, 1 / rate)
    below = 1 / (1 + (hz / LOW_PASS_HZ) ** 12)
    gains = np.array([below * hz**4 / (hz**4 + HIGH_PASS_HZ**4), below])
    padding = edge * step, (size - edge) * step - data.shape[1]
    bands = np.zeros((2, len(data), count))
    for row, samples in enumerate(data if count else ()):
        spectrum = np.fft.rfft(np.pad(samples, padding, "reflect"))[: len(hz)] / step
        bands[:, row] = np.fft.irfft(spectrum * gains, size)[:, edge : edge + count]
    return Bands(bands[0], data[:, ::step] - bands[1], rate, block.onset + skip / block.rate)
