"""Power spectra, and the power in the clinic's frequency bands."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from biphasic_detectors.arrays import Floats

RHYTHMS = {"delta": (0.5, 4.0), "theta": (4.0, 8.0), "alpha": (8.0, 13.0), "beta": (13.0, 30.0)}
"""Hertz, from the first up to but not including the second."""


def power_density(samples: Floats, rate: float, window: int) -> tuple[Floats, Floats]:
    """Hertz, and µV²/Hz along the last axis: Welch's mean over half-overlapping Hann windows.

    SciPy's `welch` gives the same, several times more slowly on many short epochs.
    """
    pieces = sliding_window_view(samples, window, axis=-1)[..., :: window - window // 2, :]
    taper = np.hanning(window + 1)[:-1]
    spectra = np.fft.rfft((pieces - pieces.mean(axis=-1, keepdims=True)) * taper)
    density = (spectra.real**2 + spectra.imag**2).mean(axis=-2) / (rate * (taper**2).sum())
    density[..., 1 : (window + 1) // 2] *= 2
    return np.fft.rfftfreq(window, 1 / rate), density


def rhythm_powers(hz: Floats, density: Floats) -> dict[str, Floats]:
    """µV² in each of the `RHYTHMS`."""
    step = hz[1] - hz[0]
    return {
        name: density[..., (hz >= low) & (hz < high)].sum(axis=-1) * step
        for name, (low, high) in RHYTHMS.items()
    }
