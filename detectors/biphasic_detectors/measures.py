"""Measurements on a short piece of one channel."""

import numpy as np

from biphasic_detectors.arrays import Floats


def rms(piece: Floats) -> float:
    return float(np.sqrt(piece @ piece / len(piece))) if len(piece) else 0.0


def share_below(piece: Floats, rate: float, frequency: float) -> float:
    """The share of the periodogram's power below a frequency, the mean left out."""
    if len(piece) < 2:
        return 1.0
    power = np.abs(np.fft.fft(piece - piece.mean())) ** 2
    total = power.sum()
    slow = np.abs(np.fft.fftfreq(len(piece), 1 / rate)) < frequency
    return float(power[slow].sum() / total) if total else 1.0


def turning_points(piece: Floats, *, min_step: float) -> int:
    """Maxima and minima; neighbours less than `min_step` apart in height count as one."""
    rising = np.diff(piece) > 0
    heights = piece[1:-1][rising[1:] != rising[:-1]]
    return int(1 + (np.abs(np.diff(heights)) >= min_step).sum()) if len(heights) else 0
