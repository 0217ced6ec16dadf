"""Zero-phase filters for detection."""

from functools import lru_cache
from typing import Literal

import numpy as np

from biphasic_detectors.arrays import Floats
from biphasic_detectors.errors import DetectorError

EDGE_PADDING = 3.0
"""Seconds mirrored at each end; in seconds, so that every rate gives the same edge."""


def forward_and_back(data: Floats, sections: Floats, rate: float) -> Floats:
    from scipy import signal

    padding = min(round(EDGE_PADDING * rate), data.shape[-1] - 1)
    return np.asarray(signal.sosfiltfilt(sections, data, padtype="even", padlen=padding))


def butterworth(
    data: Floats, rate: float, band: Literal["lowpass", "highpass"], cutoff: float, order: int
) -> Floats:
    return forward_and_back(data, _sections("butter", rate, band, cutoff, order), rate)


def chebyshev(
    data: Floats, rate: float, band: Literal["lowpass", "highpass"], edge: float, order: int
) -> Floats:
    """Type II, whose stop band starts at `edge` and lies 20 dB down on each pass."""
    return forward_and_back(data, _sections("cheby2", rate, band, edge, order), rate)


@lru_cache(maxsize=64)
def _sections(family: str, rate: float, band: str, cutoff: float, order: int) -> Floats:
    from scipy import signal

    if cutoff >= rate / 2:
        raise DetectorError(f"a {cutoff:g} Hz filter needs more than {rate:g} samples a second")
    return np.asarray(
        signal.iirfilter(order, cutoff, rs=20, btype=band, ftype=family, output="sos", fs=rate)
    )


def fast_length(count: int) -> int:
    """A length of at least `count` that the FFT handles quickly."""
    odd = (3**threes * 5**fives for threes in range(5) for fives in range(4))
    return int(min(factor << (max(count - 1, 0) // factor).bit_length() for factor in odd))
