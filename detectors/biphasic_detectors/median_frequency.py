"""The median power frequency (MPF)."""

import numpy as np

from biphasic_detectors.arrays import Floats
from biphasic_detectors.matching import FLAT_RMS


def median_power_frequency(windows: Floats, rate: float) -> Floats:
    """Hertz at which the periodogram, summed in order of frequency, reaches half of its total.

    The last axis is time. The mean is left out, and a flat window gives NaN.
    """
    length = windows.shape[-1]
    spectrum = np.fft.rfft(windows - windows.mean(axis=-1, keepdims=True))
    summed = np.cumsum(spectrum.real**2 + spectrum.imag**2, axis=-1)
    total = summed[..., -1]
    place = (summed < total[..., None] / 2).sum(axis=-1)
    return np.where(2 * total > (length * FLAT_RMS) ** 2, place * rate / length, np.nan)
