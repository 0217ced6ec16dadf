"""The fractal dimension of a waveform."""

import numpy as np

from biphasic_detectors.arrays import Floats


def fractal_dimension(windows: Floats) -> Floats:
    """Sevcik's estimate, from the curve's length in a unit square. The last axis is time."""
    steps = windows.shape[-1] - 1
    rise = np.diff(windows) / (np.ptp(windows, axis=-1, keepdims=True) + 1e-12)
    length = np.sqrt(rise * rise + steps**-2.0).sum(axis=-1)
    return np.asarray(1 + np.log(length) / np.log(2.0 * steps))
